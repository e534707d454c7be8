using System.Numerics;
using System.Text;
using CommandRunner;
using CommandRunner.Roblox;
using CommandRunner.Testing;

namespace PlaceTools.Tests;

public sealed class CommandTests
{
    private readonly Place _place = Place.Load(Path.Combine(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx"));
    private readonly Runner _runner;

    public CommandTests() => _runner = new(Tools.All, new() { Workspace = _place });

    [Fact]
    public void Recolor_paints_each_part_of_a_model_once_though_one_is_selected_as_well()
    {
        Select("Workspace.Trees.Oak", "Workspace.Trees.Oak.Trunk");

        Assert.Equal(2, _runner.Execute(new Recolor.ArgumentResult { Color = Color3.Parse("#00FF00") }).Value);
        Assert.Equal(["Workspace.Trees.Oak.Trunk.Color: #6B4F3A -> #00FF00", "Workspace.Trees.Oak.Crown.Color: #3E8948 -> #00FF00"], Changes());
    }

    [Fact]
    public void SetMaterial_leaves_transparency_alone_unless_it_is_given()
    {
        Select("Workspace.Pond");

        _runner.Execute(new SetMaterial.ArgumentResult { Material = Material.Ice });

        Assert.Equal(["Workspace.Pond.Material: Glass -> Ice"], Changes());
    }

    [Fact]
    public void DuplicateAlong_moves_whole_models_and_selects_the_copies()
    {
        Select("Workspace.Trees.Oak");

        var copies = _runner.Execute(new DuplicateAlong.ArgumentResult { Count = 2, Spacing = -10, Direction = DuplicateAlong.Axis.Z }).Value;

        Assert.Equal([-24f, -34f], copies.Select(copy => ((BasePart)copy.FindFirstChild("Crown")!).Position.Z));
        Assert.Equal(copies, _runner.Selection);
    }

    [Fact]
    public void Scatter_keeps_a_model_together_and_within_the_radius()
    {
        Select("Workspace.Trees");

        _runner.Execute(new Scatter.ArgumentResult { Radius = 3 });

        Assert.InRange(Vector3.Distance(new(25, 2, -14), PositionOf("Workspace.Trees.Oak.Trunk")), 0.01, 3);
        Assert.InRange(Vector3.Distance(PositionOf("Workspace.Trees.Oak.Trunk") + new Vector3(0, 5.5f, 0), PositionOf("Workspace.Trees.Oak.Crown")), 0, 0.001);
    }

    [Fact]
    public void SnapToGrid_rounds_from_its_origin()
    {
        Select("Workspace.Props.Post");

        _runner.Execute(new SnapToGrid.ArgumentResult { Grid = 8, Origin = new(1, 0, 0) });

        Assert.Equal(new Vector3(-7, 1.5f, 8), PositionOf("Workspace.Props.Post"));
    }

    [Theory]
    [InlineData("2.5", SetAttributeValue.ValueKind.Guess, "100 -> 2.5")]
    [InlineData("2.5", SetAttributeValue.ValueKind.Text, "100 -> \"2.5\"")]
    [InlineData("", SetAttributeValue.ValueKind.Remove, "100 -> nil")]
    public void SetAttribute_reads_its_value_as_asked(string value, SetAttributeValue.ValueKind kind, string change)
    {
        Select("Workspace.Inn.Door");

        _runner.Execute(new SetAttributeValue.ArgumentResult { Value = value, As = kind });

        Assert.Equal([$"Workspace.Inn.Door.Attributes.Health: {change}"], Changes());
    }

    [Fact]
    public void SelectByClass_offers_the_place_s_classes_and_LogTree_lists_what_it_found()
    {
        _runner.Execute(new SelectByClass.ArgumentResult { Class = "Model", Within = _place.Find("Workspace.Trees") });
        _runner.Execute(new LogTree.ArgumentResult { Depth = 1 });

        Assert.Equal(["BasePart", "Folder", "Model", "Part", "Workspace"], _runner.GetOptions(Tools.SelectByClass, "Class"));
        Assert.StartsWith("Oak (Model)\n  Trunk (Part)\n  Crown (Part)\nBirch (Model)", _runner.GetArguments(Tools.LogTree).Tree, StringComparison.Ordinal);
    }

    [Fact]
    public void Decorate_is_one_step_and_frames_its_copies()
    {
        ViewFocus? focus = null;
        _runner.ViewFocused += asked => focus = asked;
        Select("Workspace.Props.Crate");

        _runner.Execute(new Decorate.ArgumentResult { Count = 3, Color = Color3.Parse("White") });

        Assert.Equal(["#F2F3F3", "#F2F3F3", "#F2F3F3"], focus!.Objects.Cast<BasePart>().Select(part => part.Color.ToHex()));
        Assert.True(_runner.History.Undo());
        Assert.Empty(Changes());
    }

    [Fact]
    public void Insert_adds_to_each_selected_instance_and_suggests_a_class()
    {
        Select("**.Door");

        _runner.Execute(new Insert.ArgumentResult { Class = "ClickDetector", Name = "Knob" });

        Assert.Equal(["Workspace.Bakery.Door.Knob: created (ClickDetector)", "Workspace.Inn.Door.Knob: created (ClickDetector)"], Changes());
        Assert.EndsWith("Did you mean 'Sound'?", _runner.Execute(new Insert.ArgumentResult { Class = "Suond" }).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Material", "Neon", "Material: Glass -> Neon")]
    [InlineData("reflectance", "0.5", "Reflectance: 0 -> 0.5")]
    [InlineData("AssemblyLinearVelocity", "1, 2, 3", "AssemblyLinearVelocity: 0, 0, 0 -> 1, 2, 3")]
    [InlineData("CustomPhysicalProperties", "1, 0.5, 0", "CustomPhysicalProperties: nil -> 1, 0.5, 0, 1, 1, 1")]
    public void SetProperty_reads_its_value_as_the_property_s_type_and_passes_over_what_lacks_it(string property, string value, string change)
    {
        Select("Workspace.Trees", "Workspace.Pond");

        _runner.Execute(new SetProperty.ArgumentResult { Property = property, Value = value });

        Assert.Equal([$"Workspace.Pond.{change}"], Changes());
    }

    [Fact]
    public void Scale_multiplies_the_size_that_a_model_has_now()
    {
        Select("Workspace.Trees.Oak");
        var oak = (Model)_place.Find("Workspace.Trees.Oak")!;
        var size = oak.GetBoundingBox().Size;

        _runner.Execute(new Scale.ArgumentResult { Factor = 2 });
        _runner.Execute(new Scale.ArgumentResult { Factor = 1.5f });

        Assert.InRange(Vector3.Distance(size * 3, oak.GetBoundingBox().Size), 0, 0.001);
    }

    [Fact]
    public void DropToGround_lands_a_stack_on_itself_and_leaves_what_has_no_ground()
    {
        float[] heights = [900, 700, 500, -500];
        var parts = heights.Select(_ => _place.CreatePart(_place.Find("Workspace"))).ToList();
        foreach (var (part, height) in parts.Zip(heights))
        {
            (part.Position, part.Size) = (new(5000, height, 0), new(2));
        }

        _runner.Selection = parts;
        _runner.Execute(new DropToGround.ArgumentResult { MaxDrop = 500 });

        Assert.Equal([504, 502, 500, -500], parts.Select(part => MathF.Round(part.Position.Y, 2)));
    }

    [Theory]
    [InlineData("wait(", "$0(", false, "$0(1) -- é")]
    [InlineData(@"wait\((\d)\)", "task.wait($1)", true, "task.wait(1) -- é")]
    public void ReplaceInScripts_keeps_the_rest_of_a_script_in_any_encoding(string find, string with, bool isRegex, string expected)
    {
        var (script, old) = (_place.Create("Script", _place.Roots[0]), _place.Create("ModuleScript", _place.Roots[0]));
        (script["Source"], old["Source"]) = ("wait(1) -- é", Encoding.Latin1.GetBytes("wait(1) -- é"));

        _runner.Execute(new ReplaceInScripts.ArgumentResult { Find = find, With = with, Regex = isRegex });

        Assert.Equal([expected, Encoding.Latin1.GetBytes(expected)], [script["Source"], old["Source"]]);
    }

    private void Select(params string[] paths) => _runner.Selection = [.. paths.SelectMany(_place.Select)];

    private Vector3 PositionOf(string path) => ((BasePart)_place.Find(path)!).Position;

    private IEnumerable<string> Changes() => _place.GetChanges().Select(change => change.ToString());
}
