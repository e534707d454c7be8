using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

public sealed class UndoableTests
{
    [Theory]
    [InlineData(LanguageVersion.CSharp13)]
    [InlineData(LanguageVersion.CSharp14)]
    public void Undoable_properties_work_in_generic_nested_and_derived_classes(LanguageVersion language) => Assert.Equal("(a, , 0, Item field field Item)", new TestCompilation("""
        using System.ComponentModel;
        public class Observable : INotifyPropertyChanged
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            protected void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
        }
        public partial class Outer<TKey>
        {
            public partial class Cell<T> : Observable where T : class
            {
                [Undoable] public virtual required partial T? Item { get; set; }
                [Undoable] internal partial int field { get; private set; }
                public void Bump() => this.field++;
            }
        }
        public static class Scenario
        {
            public static object Play()
            {
                var cell = new Outer<int>.Cell<string> { Item = null };
                var (history, raised) = (new UndoHistory(), new List<string?>());
                cell.PropertyChanged += (_, change) => raised.Add(change.PropertyName);
                using (var scope = history.Begin("Set")) { cell.Item = "a"; cell.Bump(); scope.Commit(); }
                var set = cell.Item;
                history.Undo();
                return (set, cell.Item, cell.field, string.Join(" ", raised));
            }
        }
        """)
    { Language = language }.Evaluate("Scenario.Play()"));

    [Theory]
    [InlineData("own raiser", """
        public partial class Box : INotifyPropertyChanged
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            void RaisePropertyChanged([System.Runtime.CompilerServices.CallerMemberName] string name = "") => PropertyChanged?.Invoke(this, new($"own:{name}"));
            [Undoable] public partial int X { get; set; }
        }
        """, "own:X=1 own:X=0")]
    [InlineData("heir of a class with only the event", """
        public partial class Shape<T> : INotifyPropertyChanged { public event PropertyChangedEventHandler? PropertyChanged; [Undoable] public partial T? Y { get; set; } }
        public class Between : Shape<int>;
        public partial class Box : Between { [Undoable] public partial int X { get; set; } }
        """, "X=1 X=0")]
    [InlineData("heir of a class with a private raiser", """
        public partial class Shape : INotifyPropertyChanged
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            void OnPropertyChanged(PropertyChangedEventArgs change) => PropertyChanged?.Invoke(this, new($"base:{change.PropertyName}"));
            [Undoable] public partial int Y { get; set; }
        }
        public partial class Box : Shape { [Undoable] public partial int X { get; set; } }
        """, "base:X=1 base:X=0")]
    [InlineData("changing", """
        public partial class Box : INotifyPropertyChanged, INotifyPropertyChanging
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            public event PropertyChangingEventHandler? PropertyChanging;
            [Undoable] public partial int X { get; set; }
        }
        """, "X:0 X=1 X:1 X=0")]
    [InlineData("changed method", """
        public partial class Box : INotifyPropertyChanged
        {
            public event PropertyChangedEventHandler? PropertyChanged;
            [Undoable] public partial int X { get; set; }
            [Undoable] public partial string? Label { get; set; }
            [Undoable] public partial dynamic? Tag { get; set; }
            partial void OnXChanged(int now) => PropertyChanged?.Invoke(this, new($"Twice({now * 2})"));
            private partial void OnLabelChanged(string? value) { }
            void OnTagChanged(object value) => throw new Exception("This one is the user's own affair.");
        }
        """, "Twice(2)=1 X=1 Twice(0)=0 X=0")]
    [InlineData("override", """
        public partial class Shape : INotifyPropertyChanged { public event PropertyChangedEventHandler? PropertyChanged; [Undoable] public virtual partial int X { get; set; } = 10; }
        public class Box : Shape { public override int X { get => base.X - 10; set => base.X = value + 10; } }
        """, "X=1 X=0")]
    public void A_property_notifies_as_its_class_would_by_hand(string why, string classes, string events) =>
        Assert.Equal((why, events), (why, Notifying(classes).Evaluate("Scenario.Play()")));

    [Fact]
    public void An_heir_in_another_project_notifies()
    {
        var library = new TestCompilation("""
            public partial class Shape : System.ComponentModel.INotifyPropertyChanged
            {
                public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;
                [Undoable] public partial int Y { get; set; }
            }
            """)
        { Name = "Library" }.Generate();
        var app = Notifying("public partial class Box : Shape { [Undoable] public partial int X { get; set; } }");

        Assert.Equal("X=1 X=0", (app with { References = [MetadataReference.CreateFromImage(library.Emit())] }).Evaluate("Scenario.Play()", library));
    }

    private static TestCompilation Notifying(string classes) => new($$"""
        using System.ComponentModel;
        {{classes}}
        public static class Scenario
        {
            public static object Play()
            {
                var (box, history, raised) = (new Box(), new UndoHistory(), new List<string>());
                box.PropertyChanged += (_, change) => raised.Add($"{change.PropertyName}={box.X}");
                ((object)box as INotifyPropertyChanging)?.PropertyChanging += (_, change) => raised.Add($"{change.PropertyName}:{box.X}");
                using (var scope = history.Begin("Set")) { box.X = 1; scope.Commit(); }
                history.Undo();
                return string.Join(" ", raised);
            }
        }
        """);
}
