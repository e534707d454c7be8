using System.Text.Json;
using Json.Schema;

namespace CommandRunner.Tests;

public sealed class AnnotationTests
{
    private readonly Runner _runner = new Rig().Runner;

    [Theory]
    [InlineData("Count", "5", null)]
    [InlineData("Count", "6", "Count must be a whole number from 1 to 5, not 6.")]
    [InlineData("Share", "0.001", null)]
    [InlineData("Share", "0", "Share must be a number above 0 and of at most 1, not 0.")]
    [InlineData("Price", "9.99", null)]
    [InlineData("Price", "10", "Price is from 0.01 to 9.99.")]
    [InlineData("Width", "100", "Width must be a whole number from 200 to 300, not 100.")]
    [InlineData("Code", "\"abcd\"", null)]
    [InlineData("Code", "\"a\"", "Code must have 2 to 4 characters, but 'a' has 1.")]
    [InlineData("Word", "\"\"", null)]
    [InlineData("Word", "\"ab1\"", "Word must match [a-z]+, and 'ab1' does not.")]
    [InlineData("Tags", "[\"abc\", \"\"]", null)]
    [InlineData("Tags", "[]", "Tags must have 1 to 2 items, not 0.")]
    [InlineData("Tags", "[\"a\", \"b\", \"c\"]", "Tags must have 1 to 2 items, not 3.")]
    [InlineData("Tags", "[\"a\", \"long\"]", "Item 2 of Tags must have at most 3 characters, but 'long' has 4.")]
    [InlineData("Name", "\" \"", "Name is required, and must be text.")]
    public void The_runner_and_a_validator_agree_on_each_annotation(string name, string json, string? refusal)
    {
        var value = JsonElement.Parse(json);
        var document = new Dictionary<string, object> { ["$schema"] = "annotated.json", ["Name"] = "Ada", [name] = value };

        _runner.TryParseArgument(Limited.Definition, name, value.ToString(), out _, out var error);

        Assert.Equal(refusal, error);
        Assert.Equal(refusal is null, IsValid(Limited.Definition, JsonSerializer.SerializeToElement(document)));
    }

    [Theory]
    [InlineData("Lists", """{"Names":["a"],"Ids":[1,9],"Votes":[true,null],"Colors":null,"Axes":["Back"],"Points":["1.5, -2e3"]}""", true)]
    [InlineData("Lists", """{"Names":"a"}""", false)]
    [InlineData("Lists", """{"Ids":[10]}""", false)]
    [InlineData("Lists", """{"Axes":["W"]}""", false)]
    [InlineData("Shapes", """{"Offset":"1, 2, 3","Origin":"Workspace.Part","Output":"a.txt","Since":null}""", true)]
    [InlineData("Shapes", """{"Offset":"1, 2"}""", false)]
    [InlineData("Shapes", """{"$other":1}""", false)]
    [InlineData("Limited", "{}", false)]
    public void A_validator_knows_lists_vectors_and_what_is_required(string command, string json, bool isValid) =>
        Assert.Equal(isValid, IsValid(Tools.All.Find(command)!, JsonElement.Parse(json)));

    [Fact]
    public void A_required_value_that_is_not_given_rejects_the_run()
    {
        Assert.Equal("Name is required, and must be text.", _runner.Execute(Limited.Definition).Message);
        Assert.Equal(RunStatus.Succeeded, _runner.Execute(new Limited.ArgumentResult { Name = "Ada" }).Status);
    }

    [Fact]
    public void A_pattern_that_takes_too_long_refuses_the_text() =>
        Assert.EndsWith("timed out.", _runner.SetArgument(Limited.Definition, "Slow", new string('a', 50) + "cb").Message);

    [Fact]
    public void Display_and_Description_give_the_texts_and_the_order()
    {
        var (name, count) = (Limited.Definition.Schema.Arguments[0], Limited.Definition.Schema.Arguments[1]);

        Assert.Equal(("Full name", "Who", "Ada", true, "How many."), (name.Label, name.Group, name.PlaceholderText, name.IsRequired, count.Description));
    }

    private static bool IsValid(CommandDefinition command, JsonElement values) => JsonSchema.FromText(command.Schema.ToJsonSchema()).Evaluate(values).IsValid;
}
