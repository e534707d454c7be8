using System.Collections.Specialized;

namespace CommandRunner;

public sealed partial class UndoableList<T>
{
    private abstract class Edit(UndoableList<T> list) : CollectionEdit(list._editor)
    {
        protected List<T> Items => list._items;

        protected bool IsAt(int index, T item) => index < Items.Count && Sameness.AreEqual(Items[index], item);

        /// <summary>Where the item is now. An edit that was not recorded, or was reverted out of order, may have shifted it.</summary>
        protected int Locate(T item, int expected)
        {
            var index = IsAt(expected, item) ? expected : Items.IndexOf(item);
            return index >= 0 ? index : throw new InvalidOperationException("The list no longer holds the item that this step edited: something else has removed it.");
        }
    }

    private sealed class Membership(UndoableList<T> list, int index, T item, bool isAdded) : Edit(list)
    {
        public override bool CanApply(bool forward) => forward == isAdded || Items.Contains(item);

        public override void Make(bool forward)
        {
            if (forward == isAdded)
            {
                Items.Insert(index = Math.Min(index, Items.Count), item);
            }
            else
            {
                item = Items[index = Locate(item, index)];
                Items.RemoveAt(index);
            }
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(forward == isAdded ? NotifyCollectionChangedAction.Add : NotifyCollectionChangedAction.Remove, (object?)item, index);
    }

    private sealed class Replacement(UndoableList<T> list, int index, T before, T after) : Edit(list)
    {
        public override bool AltersCount => false;

        public override bool IsIdle => Sameness.AreIdentical(before, after);

        public override bool CanApply(bool forward) => Items.Contains(forward ? before : after);

        public override void Make(bool forward) => Items[index = Locate(forward ? before : after, index)] = forward ? after : before;

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(NotifyCollectionChangedAction.Replace, (object?)(forward ? after : before), forward ? before : after, index);
    }

    private sealed class Movement(UndoableList<T> list, int from, int to, T item) : Edit(list)
    {
        public override bool AltersCount => false;

        public override bool IsIdle => from == to;

        public override bool CanApply(bool forward) => Items.Contains(item);

        public override void Make(bool forward)
        {
            var source = Locate(item, forward ? from : to);
            var target = Math.Min(forward ? to : from, Items.Count - 1);
            item = Items[source];
            Items.RemoveAt(source);
            Items.Insert(target, item);
            (from, to) = forward ? (source, target) : (target, source);
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(NotifyCollectionChangedAction.Move, (object?)item, forward ? to : from, forward ? from : to);
    }

    /// <summary>Removes many items in one pass, and holds only those.</summary>
    private sealed class Removal(UndoableList<T> list, int[] indexes) : Edit(list)
    {
        private T[] _removed = Array.ConvertAll(indexes, index => list[index]);

        public override bool IsIdle => indexes.Length == 0;

        public override void Make(bool forward)
        {
            if (forward)
            {
                TakeOut();
            }
            else
            {
                PutBack();
            }
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) => new(NotifyCollectionChangedAction.Reset);

        private void TakeOut()
        {
            if (!Enumerable.Range(0, indexes.Length).All(i => IsAt(indexes[i], _removed[i])))
            {
                // Something else has edited the list since. What it added is kept.
                var wanted = _removed.ToList();
                indexes = [.. Enumerable.Range(0, Items.Count).Where(index => wanted.Remove(Items[index]))];
                _removed = Array.ConvertAll(indexes, index => Items[index]);
            }

            var (kept, next) = (0, 0);
            for (var index = 0; index < Items.Count; index++)
            {
                if (next < indexes.Length && indexes[next] == index)
                {
                    next++;
                }
                else
                {
                    Items[kept++] = Items[index];
                }
            }

            Items.RemoveRange(kept, Items.Count - kept);
        }

        private void PutBack()
        {
            var others = Items.ToArray();
            var (places, next) = (new int[indexes.Length], 0);
            Items.Clear();
            for (var i = 0; i < indexes.Length; i++)
            {
                while (Items.Count < indexes[i] && next < others.Length)
                {
                    Items.Add(others[next++]);
                }

                places[i] = Items.Count;
                Items.Add(_removed[i]);
            }

            Items.AddRange(others.Skip(next));
            indexes = places;
        }
    }
}
