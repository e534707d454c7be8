using System.Text.Json;
using Json.Schema;

namespace CommandRunner.Tests;

public sealed class SchemaTests
{
    private static readonly CommandSchema Schema = Kinds.Definition.Schema;

    [Fact]
    public void Arguments_are_in_layout_order_and_cover_every_kind()
    {
        Assert.Equal(["Count", "Title", "Notes"], Schema.Arguments.Take(3).Select(argument => argument.Name));
        Assert.Equal(Enum.GetValues<ArgumentKind>(), Schema.Arguments.Concat(Shapes.Definition.Schema.Arguments)
            .Select(argument => argument.Kind).Distinct().Order());
        Assert.Equal("Every kind of argument.", Schema.Description);
    }

    [Fact]
    public void An_argument_shows_its_type_default_and_options()
    {
        var title = Argument("Title");

        Assert.Equal((typeof(string), "untitled", "A name.", "Type here", true), (title.Type, (string?)title.Default, title.Description, title.PlaceholderText, title.ClearTextOnFocus));
        Assert.Equal((0, 1, 0.1), (Argument("Mix").Min, Argument("Mix").Max, Argument("Mix").Step));
        Assert.Equal((null, null, 1), (Argument("Free").Min, Argument("Free").Max, Argument("Free").Step));
        Assert.Equal(["X", "Y", "Z", "Back"], Argument("Direction").Options);
        Assert.Equal((true, false, true), (Argument("Material").AllowCustom, Argument("Direction").AllowCustom, Argument("Sides").AllowMultiple));
        Assert.Equal(("Act", "Health", true), (Argument("Act").Text, Argument("Health").PickedName, Argument("Target").ShowFullPath));
        Assert.Equal(["Report", "Log", "Plain", "Status", "Act"], Schema.Arguments.Where(argument => !argument.IsInput).Select(argument => argument.Name));
    }

    [Fact]
    public void Every_JSON_Schema_is_valid_against_the_2020_12_meta_schema()
    {
        Assert.All(Tools.All, command => Assert.True(MetaSchemas.Draft202012.Evaluate(JsonElement.Parse(command.Schema.ToJsonSchema())).IsValid));
    }

    [Theory]
    [InlineData("Kinds", "{}", true)]
    [InlineData("Kinds", """{"Count":50,"Mix":0.25,"Direction":"Back","Ground":null,"Material":"Glass","Scale":4,"Sides":"Top, Left","Tick":true,"Notes":null}""", true)]
    [InlineData("Kinds", """{"Large":9223372036854775807,"Color":"#FF7A00","Delay":"00:00:01"}""", true)]
    [InlineData("Kinds", """{"Count":51}""", false)]
    [InlineData("Kinds", """{"Count":1.5}""", false)]
    [InlineData("Kinds", """{"Level":256}""", false)]
    [InlineData("Kinds", """{"Title":null}""", false)]
    [InlineData("Kinds", """{"Ground":"Y"}""", false)]
    [InlineData("Kinds", """{"Scale":3}""", false)]
    [InlineData("Kinds", """{"Status":"a label is no input"}""", false)]
    [InlineData("Needy", """{"Name":"a"}""", false)]
    [InlineData("Needy", """{"Name":"a","Size":0}""", true)]
    public void A_validator_accepts_what_a_run_does(string command, string json, bool isValid)
    {
        Assert.Equal(isValid, JsonSchema.FromText(Tools.All.Find(command)!.Schema.ToJsonSchema()).Evaluate(JsonElement.Parse(json)).IsValid);
    }

    [Fact]
    public void The_defaults_in_a_JSON_Schema_satisfy_it()
    {
        var text = Schema.ToJsonSchema();
        var defaults = JsonElement.Parse(text).GetProperty("properties").EnumerateObject()
            .Where(property => property.Value.TryGetProperty("default", out _))
            .ToDictionary(property => property.Name, property => property.Value.GetProperty("default"));

        Assert.Equal(("9223372036854775807", "1.10", "\"X\""), (defaults["Large"].GetRawText(), defaults["Price"].GetRawText(), defaults["Direction"].GetRawText()));
        Assert.True(JsonSchema.FromText(text).Evaluate(JsonSerializer.SerializeToElement(defaults)).IsValid);
    }

    private static ArgumentSchema Argument(string name) => Schema.Arguments.Single(argument => argument.Name == name);
}
