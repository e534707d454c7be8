namespace CommandRunner.Tool.Tests;

public sealed class FolderServiceTests : ReloadBench
{
    [Fact]
    public void A_command_gets_what_the_folder_registers_which_is_disposed_at_the_end()
    {
        WriteVersion("one");
        Assert.Equal("one", Result("ask"));
        Assert.Equal("one;", Box.Read("disposed"));
    }

    [Fact]
    public async Task A_reload_disposes_the_old_services_unless_a_broken_command_still_needs_them()
    {
        WriteVersion("one");
        Start();
        Assert.Equal("one", Execute("Ask"));

        WriteVersion("two");
        await Reload();
        Assert.Equal(("one;", "two"), (Box.Read("disposed"), Execute("Ask")));

        WriteVersion("\"broken");
        await Reload();
        Assert.Equal(("one;", "two"), (Box.Read("disposed"), Execute("Ask")));

        WriteVersion("three");
        await Reload();
        Assert.Equal(("one;two;", "three"), (Box.Read("disposed"), Execute("Ask")));
    }

    [Fact]
    public void A_registration_that_throws_is_named_with_its_line()
    {
        WriteVersion("one", registration: """throw new Exception("No key.")""");
        AssertFails(Run("ask"), 1, "Services.ConfigureServices threw: No key.");
        AssertFails(Run("ask"), 1, "Services.cs:4");
    }

    private void WriteVersion(string word, string registration = "services.AddSingleton<Oracle>()")
    {
        Write("Ask.cs", "[Command] partial class Ask(Oracle oracle) { string Run() => oracle.Word; }");
        Write("Services.cs", $$"""
            using Microsoft.Extensions.DependencyInjection;
            static class Services
            {
                static void ConfigureServices(IServiceCollection services) => {{registration}};
            }

            sealed class Oracle(HttpClient http) : IDisposable
            {
                public string Word => http is null ? "" : "{{word}}";
                public void Dispose() => File.AppendAllText(@"{{Box["disposed"]}}", Word + ";");
            }
            """);
    }
}
