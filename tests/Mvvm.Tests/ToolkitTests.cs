using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CommandRunner.Mvvm.Tests;

/// <summary>Built beside the MVVM Toolkit's own generator, whose output ours cannot see.</summary>
public sealed partial class ToolkitTests
{
    private readonly UndoHistory _history = new();

    [Fact]
    public void An_undoable_property_notifies_through_the_Toolkits_base_and_its_attributes()
    {
        var (derived, marked, bare) = (new Derived(), new Marked(), new Bare());

        Assert.Equal("-X +X -X +X", EventsOf(derived, () => derived.X = 1));
        Assert.Equal("-X +X -X +X", EventsOf(marked, () => marked.X = 1));
        Assert.Equal("+X +X", EventsOf(bare, () => bare.X = 1));
    }

    [Fact]
    public void An_observable_property_is_undone_through_Set()
    {
        var layer = new Derived();

        Assert.Equal("-Name +Name -Name +Name", EventsOf(layer, () => UndoScope.Set(layer, layer.Name, "new", static (owner, name) => owner.Name = name)));
        Assert.Equal(("old", "Name"), (layer.Name, _history.RedoNames[0]));
    }

    private string EventsOf(INotifyPropertyChanged owner, Action edit)
    {
        var events = new List<string>();
        (owner as INotifyPropertyChanging)?.PropertyChanging += (_, change) => events.Add($"-{change.PropertyName}");
        owner.PropertyChanged += (_, change) => events.Add($"+{change.PropertyName}");
        using var attached = _history.Attach();
        edit();
        _history.Undo();
        return string.Join(' ', events);
    }

    public class Entity;

    public sealed partial class Derived : ObservableObject
    {
        [Undoable] public partial int X { get; set; }

        [ObservableProperty] public partial string Name { get; set; } = "old";
    }

    [ObservableObject]
    public sealed partial class Marked : Entity
    {
        [Undoable] public partial int X { get; set; }
    }

    [INotifyPropertyChanged]
    public sealed partial class Bare : Entity
    {
        [Undoable] public partial int X { get; set; }
    }
}
