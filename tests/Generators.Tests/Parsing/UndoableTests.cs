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
}
