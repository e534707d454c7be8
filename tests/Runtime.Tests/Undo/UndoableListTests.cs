using System.Collections.Specialized;

namespace CommandRunner.Tests;

public sealed class UndoableListTests
{
    private readonly UndoHistory _history = new();
    private readonly UndoableList<char> _letters = new("abca");

    public static TheoryData<Action<UndoableList<char>>, string> Edits => new()
    {
        { list => list.Add('z'), "abcaz" },
        { list => list.AddRange(list), "abcaabca" },
        { list => list.Insert(1, 'z'), "azbca" },
        { list => list.Remove('a'), "bca" },
        { list => list.RemoveAt(3), "abc" },
        { list => list.RemoveAll(letter => letter == 'a'), "bc" },
        { list => list.Move(1, 3), "acab" },
        { list => list[3] = 'z', "abcz" },
        { list => list.Clear(), "" },
    };

    [Theory]
    [MemberData(nameof(Edits), DisableDiscoveryEnumeration = true)]
    public void Each_edit_is_undone_and_redone_and_a_listener_can_mirror_it(Action<UndoableList<char>> edit, string expected)
    {
        var mirror = _letters.ToList();
        _letters.CollectionChanged += (_, change) => Mirror(mirror, change);
        Step(() => edit(_letters));

        Assert.Equal((expected, expected), (string.Concat(_letters), string.Concat(mirror)));
        _history.Undo();
        Assert.Equal(("abca", "abca"), (string.Concat(_letters), string.Concat(mirror)));
        _history.Redo();
        Assert.Equal((expected, expected), (string.Concat(_letters), string.Concat(mirror)));
    }

    [Fact]
    public void An_edit_that_does_nothing_or_is_refused_leaves_no_step()
    {
        Step(() =>
        {
            Assert.False(_letters.Remove('z'));
            _letters.Move(1, 1);
            _letters[0] = 'a';
            Assert.Throws<ArgumentOutOfRangeException>(() => _letters.Insert(5, 'z'));
            Assert.Throws<ArgumentOutOfRangeException>(() => _letters.Move(0, 4));
        });

        Assert.Equal(("abca", 0), (string.Concat(_letters), _history.UndoCount));
    }

    [Fact]
    public void Undo_finds_its_item_after_an_edit_that_was_not_recorded()
    {
        Step(() => _letters.Add('z'));
        _letters.Insert(0, '!');

        _history.Undo();

        Assert.Equal("!abca", string.Concat(_letters));
    }

    private void Mirror(List<char> mirror, NotifyCollectionChangedEventArgs change)
    {
        if (change.Action == NotifyCollectionChangedAction.Reset)
        {
            mirror.Clear();
            mirror.AddRange(_letters);
        }

        if (change.OldItems is not null)
        {
            mirror.RemoveAt(change.OldStartingIndex);
        }

        if (change.NewItems is [char added])
        {
            mirror.Insert(change.NewStartingIndex, added);
        }
    }

    private void Step(Action change) => _history.Step("Edit", change);
}
