using System.Xml.Linq;

namespace CommandRunner.Benchmarks;

/// <summary>Writes the programs whose start-up is timed. Each has the same four-argument command, Job0.</summary>
internal static class StartupApps
{
    public const string Expected = "wall 3 True";

    private const string ByHand = """
        using System.CommandLine;

        var count = new Option<int>("--count") { Description = "How many.", DefaultValueFactory = _ => 5 };
        count.Validators.Add(result => { if (result.GetValueOrDefault<int>() is < 1 or > 50) result.AddError("Count must be from 1 to 50."); });
        var spacing = new Option<double>("--spacing") { DefaultValueFactory = _ => 4 };
        spacing.Validators.Add(result => { if (result.GetValueOrDefault<double>() is < 0 or > 100) result.AddError("Spacing must be from 0 to 100."); });
        var name = new Option<string>("--name") { DefaultValueFactory = _ => "part" };
        var anchor = new Option<bool>("--anchor");
        var job = new Command("job0", "Does a job.") { count, spacing, name, anchor };
        job.SetAction(line => Console.WriteLine($"{line.GetValue(name)} {(int)(line.GetValue(count) * line.GetValue(spacing))} {line.GetValue(anchor)}"));
        return await new RootCommand { job }.Parse(args).InvokeAsync();
        """;

    public static string[] Arguments { get; } = ["job0", "--count", "2", "--spacing", "1.5", "--name", "wall", "--anchor"];

    /// <summary>Returns the project's folder. With no commands, it is the program written by hand.</summary>
    public static string Write(string parent, string name, int commands)
    {
        var folder = Directory.CreateDirectory(Path.Combine(parent, name)).FullName;
        var version = XDocument.Load(Path.Combine(Checkout.Root, "Directory.Packages.props")).Descendants("PackageVersion")
            .Single(package => (string?)package.Attribute("Include") == "System.CommandLine").Attribute("Version")!.Value;
        var references = commands == 0
            ? $"""<ItemGroup><PackageReference Include="System.CommandLine" Version="{version}" /></ItemGroup>"""
            : $"""<Import Project="{Checkout.Root}/CommandRunner.props" /><ItemGroup><ProjectReference Include="{Checkout.Root}/src/Cli/CommandRunner.Cli.csproj" /></ItemGroup>""";
        File.WriteAllText(Path.Combine(folder, $"{name}.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <PublishAot>$(Aot)</PublishAot>
              </PropertyGroup>
              {references}
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), commands == 0 ? ByHand : $"""
            using CommandRunner;

            return await new CommandRunner.Cli.CommandHost(Tools.All).RunAsync(args);

            [CommandCatalog] static partial class Tools;
            {string.Concat(Enumerable.Range(0, commands).Select(Command))}
            """);
        return folder;
    }

    private static string Command(int index) => $$"""

        /// <summary>Does a job.</summary>
        [Command] partial class Job{{index}}
        {
            /// <summary>How many.</summary>
            [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;
            [SliderArgument(Step = 0.5)] public double Spacing { get; init; } = 4;
            [StringArgument] public string Name { get; init; } = "part";
            [SwitchArgument] public bool Anchor { get; init; }

            void Run(ArgumentResult args) => Console.WriteLine($"{args.Name} {(int)(args.Count * args.Spacing)} {args.Anchor}");
        }
        """;
}
