using System.ComponentModel;
using System.Numerics;

namespace CommandRunner.Mvvm.Tests;

public sealed class ArgumentViewModelTests : IDisposable
{
    private readonly Box _box = new();
    private readonly Runner _runner = new(Tools.All);
    private readonly RunnerViewModel _model;

    public ArgumentViewModelTests()
    {
        _runner.Selection = [_box];
        _model = new(_runner);
    }

    private CommandViewModel Form => _model[Tools.Form];

    private Form.ArgumentResult Values => _runner.GetArguments(Tools.Form);

    public void Dispose() => _model.Dispose();

    [Fact]
    public void Refused_text_stays_beside_its_error_until_a_value_is_committed()
    {
        var by = _model[Tools.Nudge]["By"];

        by.Text = "many";
        Assert.Equal(("many", (object)1), (by.Text, by.Value));
        Assert.Equal([by.Error!], ((INotifyDataErrorInfo)by).GetErrors("Text").Cast<string>());
        _runner.SetArgument(Tools.Nudge, "By", 2);

        Assert.Equal(("2", null), (by.Text, by.Error));
    }

    [Fact]
    public void A_field_is_told_when_its_text_is_clamped_to_the_value_that_it_had()
    {
        var by = _model[Tools.Nudge]["By"];
        by.Text = "10";
        var shown = "99";
        by.PropertyChanged += (_, _) => shown = by.Text;

        by.Text = shown;

        Assert.Equal("10", shown);
    }

    [Fact]
    public void A_drag_is_one_step_even_if_the_slider_writes_back_what_it_is_told()
    {
        var slider = _model[Tools.Nudge]["Preview"];
        slider.PropertyChanged += (_, _) => slider.Value = (int)slider.Value! + 0.4;
        void Drag(params double[] values) => Array.ForEach(values, value => slider.Value = value);

        Drag(18, 50.3, 82);
        Assert.Equal(["Nudge: Preview"], _runner.History.UndoNames);
        Assert.True(_runner.History.Undo() && _runner.History.Redo());
        Assert.Equal(82, _box.X);
        Drag(83, 84);
        slider.EndDrag();
        Drag(85, 86);

        Assert.Equal((3, 0), (_runner.History.UndoCount, _model.Notifications.Count));
    }

    [Fact]
    public void A_conditional_field_and_its_group_appear_and_a_button_fills_it()
    {
        var (group, raised) = (Form.Groups[1], new List<string?>());
        Form["Seed"].PropertyChanged += (_, change) => raised.Add(change.PropertyName);
        Assert.Equal(("Random", false), (group.Title, group.IsVisible));

        Form["IsFixed"].Value = true;
        Form["Reroll"].Press.Execute(null);

        Assert.Equal((true, "42"), (group.IsVisible, Form["Seed"].Text));
        Assert.Contains("IsVisible", raised);
    }

    [Fact]
    public void Rows_are_added_moved_mended_and_removed()
    {
        var sizes = Form["Sizes"];

        sizes.NewItem = "3";
        sizes.Items[2].MoveUp.Execute(null);
        sizes.Items[0].Text = "big";
        Assert.Equal([1, 3, 2], Values.Sizes);
        Assert.Equal(["big", "3", "2"], sizes.Items.Select(row => row.Text));
        Assert.NotNull(sizes.Error);
        sizes.Items[0].Remove.Execute(null);

        Assert.Equal([3, 2], Values.Sizes);
        Assert.Equal((null, false), (sizes.Error, sizes.Items[1].MoveDown.CanExecute(null)));
    }

    [Fact]
    public void A_vector_has_a_field_for_each_part()
    {
        var y = Form["Offset"].Items[1];

        y.Text = "-2.5";
        y.Text = "1,5";

        Assert.Equal(("Y", new Vector2(1, -2.5f)), (y.Label, Values.Offset));
        Assert.NotNull(Form["Offset"].Error);
    }

    [Fact]
    public void Flags_and_multiple_options_are_checkboxes()
    {
        var (sides, layers) = (Form["Sides"].Items, Form["Layers"].Items);

        sides[2].IsChecked = true;
        sides[0].IsChecked = false;
        layers[1].IsChecked = true;

        Assert.Equal(["Left False", "Right True", "Both False"], sides.Select(box => $"{box.Label} {box.IsChecked}"));
        Assert.Equal((Sides.Right, "b"), (Values.Sides, Assert.Single(Values.Layers)));
    }

    [Fact]
    public void Options_and_capturing_follow_the_selection()
    {
        var options = Form["Name"].Options;
        Form["Target"].Capture.Execute(null);
        Assert.Same(options, Form["Name"].Options);

        _runner.Selection = [];

        Assert.Equal(("the box", "the box"), (Assert.Single(options), Form["Target"].Text));
        Assert.Equal((0, false), (Form["Name"].Options.Count, Form["Target"].Capture.CanExecute(null)));
    }

    [Fact]
    public void Each_argument_names_its_control() => Assert.Equal(
        "Toggle Text Parts List Checkboxes Checkboxes Dropdown Capture Button Button", string.Join(' ', Form.Arguments.Select(argument => argument.Control)));
}
