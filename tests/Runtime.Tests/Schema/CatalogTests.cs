namespace CommandRunner.Tests;

public sealed class CatalogTests
{
    [Fact]
    public void A_catalog_is_in_name_order_and_finds_names_in_any_case()
    {
        Assert.Equal(["A", "B", "C", "Careful"], Tools.All.Take(4).Select(command => command.Name));
        Assert.Same(Tools.SlowCareful, Tools.All.Find("SLOWCAREFUL"));
        Assert.Null(Tools.All.Find("Scripted"));
    }

    [Fact]
    public void Tags_route_commands_to_the_client_the_server_or_both()
    {
        Assert.Equal(["Kinds", "Needy"], Tools.Client.Names);
        Assert.Equal(Tools.All.Names.Except(["Kinds"]), Tools.Server.Names);
    }

    [Theory]
    [InlineData("care SLOW", "SlowCareful")]
    [InlineData("#client", "Kinds Needy")]
    [InlineData("  n   #GEOMETRY #@client ", "Kinds")]
    [InlineData("#geo", "")]
    [InlineData("need #", "Needy")]
    [InlineData("geometry", "")]
    public void Search_needs_every_word_to_match(string query, string found) => Assert.Equal(found, string.Join(' ', Tools.All.Search(query)));

    [Fact]
    public void Concat_merges_in_order_lists_a_shared_command_once_and_refuses_a_shared_name()
    {
        var both = Tools.Client.Concat(Tools.Server);

        Assert.Equal(Tools.All.ToList(), both);
        Assert.Equal([Kinds.Definition], both.Search("#geometry"));
        var impostor = new CommandCatalog(["a"], () => [[]], _ => B.Definition);
        Assert.Contains("'A'", Assert.Throws<ArgumentException>(() => both.Concat(impostor)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_commands_asked_for_are_built()
    {
        var built = new List<int>();
        var catalog = new CommandCatalog(["One", "Three", "Two"], () => [[], ["odd"], []], index =>
        {
            built.Add(index);
            return A.Definition;
        }).Concat(new CommandCatalog(C.Definition));

        Assert.Equal(4, catalog.Count);
        catalog.Find("two");
        catalog.Search("#odd");

        Assert.Equal([2, 1], built);
    }
}
