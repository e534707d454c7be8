using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace CommandRunner.Tests;

/// <summary>Random edits against the framework's collections, with a view that is kept by the events alone.</summary>
public sealed class CollectionModelTests
{
    private static readonly string[] Words = ["a", "A", "b", "B", "c", "d"];

    private readonly Random _random = new(7);
    private readonly UndoHistory _history = new();

    private string Word => Words[_random.Next(Words.Length)];

    [Fact]
    public void A_list_answers_throws_and_notifies_as_an_ObservableCollection_does()
    {
        var (list, model) = (new UndoableList<string>(), new ObservableCollection<string>());
        var (events, modelEvents) = (EventsOf(list), EventsOf(model));
        Play(list, isOrdered: true, () =>
        {
            var (word, index, other) = (Word, _random.Next(-1, model.Count + 2), _random.Next(Math.Max(1, model.Count)));
            var loose = _random.Next(3) == 0 ? (object)5 : word;
            var edit = Pick<Func<IList<string>, object?>>(
                items => Do(() => items.Add(word)),
                items => Do(() => items.Insert(index, word)),
                items => Do(() => items.RemoveAt(index)),
                items => items.Remove(word),
                items => items[index] = word,
                items => Do(items is UndoableList<string> ? () => list.Move(index, other) : () => model.Move(index, other)),
                items => Do(index == 0 ? items.Clear : () => { }),
                items => ((IList)items).Add(loose),
                items => Do(() => ((IList)items).Insert(other, loose)),
                items => Do(() => ((IList)items).Remove(loose)),
                items => ((IList)items)[other] = model.Count == 0 ? word : loose,
                items => (((IList)items).Contains(loose), ((IList)items).IndexOf(loose)));

            events.Clear();
            modelEvents.Clear();
            Assert.Equal(Outcome(() => edit(model)), Outcome(() => edit(list)));
            Assert.Equal(modelEvents, events);
            Assert.Equal(model, list);
        });
    }

    [Fact]
    public void A_dictionary_behaves_as_a_Dictionary_does()
    {
        var (map, model) = (new UndoableDictionary<string, int>(StringComparer.OrdinalIgnoreCase), new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase));
        Play(map, isOrdered: false, () =>
        {
            var (key, value) = (Word, _random.Next(4));
            var edit = Pick<Func<IDictionary<string, int>, object?>>(
                entries => entries[key] = value,
                entries => entries[key],
                entries => Do(() => entries.Add(key, value)),
                entries => Do(() => entries.Add(null!, value)),
                entries => entries.Remove(key),
                entries => entries.Remove(new KeyValuePair<string, int>(key, value)),
                entries => Do(value == 0 ? entries.Clear : () => { }),
                entries => (entries.TryGetValue(key, out var found), found, entries.ContainsKey(key), entries.Keys.Count, entries.Values.Contains(value), entries.Values.Sum()));

            Assert.Equal(Outcome(() => edit(model)), Outcome(() => edit(map)));
            Assert.Equal(Sorted(model), Sorted(map));
        });
    }

    [Fact]
    public void A_set_behaves_as_a_HashSet_does()
    {
        var (set, model) = (new UndoableSet<string>(StringComparer.OrdinalIgnoreCase), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        Play(set, isOrdered: false, () =>
        {
            string[] words = [Word, Word, Word];
            var edit = Pick<Func<ISet<string>, object?>>(
                items => items.Add(words[0]),
                items => items.Remove(words[0]),
                items => Do(() => items.UnionWith(words)),
                items => Do(() => items.ExceptWith(words[0] == "a" ? items : words)),
                items => Do(() => items.IntersectWith(words)),
                items => Do(() => items.SymmetricExceptWith(words)),
                items => Do(words[0] == "a" ? items.Clear : () => { }),
                items => items == model ? model.RemoveWhere(words.Contains) : set.RemoveWhere(words.Contains),
                items => (items.IsSubsetOf(words), items.IsProperSubsetOf(words), items.IsSupersetOf(words), items.Overlaps(words), items.SetEquals(words)));

            Assert.Equal(Outcome(() => edit(model)), Outcome(() => edit(set)));
            Assert.Equal(Sorted(model), Sorted(set));
        });
    }

    [Fact]
    public void A_list_with_several_handlers_cannot_be_edited_by_one_of_them()
    {
        var list = new UndoableList<int>();
        list.CollectionChanged += (_, _) => list.Remove(1);
        list.Add(1);
        list.CollectionChanged += (_, _) => { };

        Assert.Throws<InvalidOperationException>(() => list.Add(1));
        Assert.Equal([1], list);
    }

    [Fact]
    public void The_indexer_stores_an_equal_but_different_object()
    {
        var (old, equal) = (new Version(1, 0), new Version(1, 0));
        var list = new UndoableList<Version>([old]);

        _history.Step("Swap", () => list[0] = equal);
        Assert.Same(equal, list[0]);
        _history.Undo();
        Assert.Same(old, list[0]);
    }

    [Fact]
    public void A_removal_does_not_hold_on_to_the_items_that_stayed()
    {
        var list = new UndoableList<object>();
        var stayed = AddUnrecorded(list);
        _history.Step("Remove", () => list.RemoveAll(item => item is string));

        list.Clear();
        GC.Collect();

        Assert.False(stayed.IsAlive);
        Assert.True(_history.Undo());
        Assert.Equal(["gone"], list);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static WeakReference AddUnrecorded(UndoableList<object> list)
    {
        list.AddRange([new object(), "gone"]);
        return new(list[0]);
    }

    private static object? Do(Action action)
    {
        action();
        return null;
    }

    private static object? Outcome(Func<object?> edit)
    {
        try
        {
            return edit();
        }
        catch (Exception error)
        {
            return error.GetType();
        }
    }

    private static string Sorted<T>(IEnumerable<T> items) => string.Join(' ', items.Select(item => $"{item}").Order(StringComparer.Ordinal));

    private static List<string> EventsOf<T>(T source)
        where T : INotifyCollectionChanged, INotifyPropertyChanged
    {
        var events = new List<string>();
        source.PropertyChanged += (_, change) => events.Add(change.PropertyName!);
        source.CollectionChanged += (_, change) =>
            events.Add($"{change.Action} {change.OldItems?[0]}@{change.OldStartingIndex} {change.NewItems?[0]}@{change.NewStartingIndex}");
        return events;
    }

    private static List<T> ViewOf<T>(IEnumerable<T> source)
    {
        var view = new List<T>();
        ((INotifyCollectionChanged)source).CollectionChanged += (_, change) =>
        {
            if (change.Action == NotifyCollectionChangedAction.Reset)
            {
                view.Clear();
                view.AddRange(source);
            }

            if (change.OldItems is [T removed])
            {
                view.RemoveAt(change.OldStartingIndex >= 0 ? change.OldStartingIndex : view.IndexOf(removed));
            }

            if (change.NewItems is [T added])
            {
                view.Insert(change.NewStartingIndex >= 0 ? change.NewStartingIndex : view.Count, added);
            }
        };
        return view;
    }

    /// <summary>Makes each edit a step, then undoes and redoes them all, through the same states in the same order of items.</summary>
    private void Play<T>(IEnumerable<T> collection, bool isOrdered, Action edit)
    {
        var view = ViewOf(collection);
        var states = new List<string> { "" };
        for (var i = 0; i < 2000; i++)
        {
            _history.Step("Edit", edit);
            states.RemoveRange(_history.UndoCount, states.Count - _history.UndoCount);
            states.Add(string.Join(' ', collection));
        }

        while (_history.Undo())
        {
            Check();
        }

        while (_history.Redo())
        {
            Check();
        }

        void Check()
        {
            Assert.Equal(states[_history.UndoCount], string.Join(' ', collection));
            Assert.Equal(isOrdered ? string.Join(' ', collection) : Sorted(collection), isOrdered ? string.Join(' ', view) : Sorted(view));
        }
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
