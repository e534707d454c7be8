using System.Collections.Specialized;

namespace CommandRunner;

public sealed partial class UndoableList<T>
{
    private abstract class Edit(UndoableList<T> list) : Change
    {
        protected List<T> Items => list._items;

        public abstract void Make(bool forward);

        public abstract NotifyCollectionChangedEventArgs Describe(bool forward);

        public sealed override void Apply(bool forward)
        {
            MakeLocked(forward);
            try
            {
                list.CollectionChanged?.Invoke(list, Describe(forward));
            }
            catch
            {
                MakeLocked(!forward);
                throw;
            }
        }

        /// <summary>Where the item is now. An edit that was not recorded, or was reverted out of order, may have shifted it.</summary>
        protected int Locate(T item, int expected)
        {
            var index = expected < Items.Count && EqualityComparer<T>.Default.Equals(Items[expected], item) ? expected : Items.IndexOf(item);
            return index >= 0 ? index : throw new InvalidOperationException("The list no longer holds the item that this step edited: it was removed outside the undo history.");
        }

        private void MakeLocked(bool forward)
        {
            lock (Items)
            {
                Make(forward);
            }
        }
    }

    private sealed class Membership(UndoableList<T> list, int index, T item, bool isAdded) : Edit(list)
    {
        public override void Make(bool forward)
        {
            if (forward == isAdded)
            {
                Items.Insert(index = Math.Min(index, Items.Count), item);
            }
            else
            {
                Items.RemoveAt(index = Locate(item, index));
            }
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(forward == isAdded ? NotifyCollectionChangedAction.Add : NotifyCollectionChangedAction.Remove, (object?)item, index);
    }

    private sealed class Replacement(UndoableList<T> list, int index, T before, T after) : Edit(list)
    {
        public override void Make(bool forward) => Items[index = Locate(forward ? before : after, index)] = forward ? after : before;

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(NotifyCollectionChangedAction.Replace, (object?)(forward ? after : before), forward ? before : after, index);
    }

    private sealed class Movement(UndoableList<T> list, int from, int to, T item) : Edit(list)
    {
        public override void Make(bool forward)
        {
            Items.RemoveAt(Locate(item, forward ? from : to));
            Items.Insert(Math.Min(forward ? to : from, Items.Count), item);
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) =>
            new(NotifyCollectionChangedAction.Move, (object?)item, forward ? to : from, forward ? from : to);
    }

    private sealed class Reset(UndoableList<T> list, T[] before, T[] after) : Edit(list)
    {
        public override void Make(bool forward)
        {
            // Items added outside the history since are kept.
            var added = Items.FindAll(Unmatched(forward ? before : after));
            Items.Clear();
            Items.AddRange(forward ? after : before);
            Items.AddRange(added);
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) => new(NotifyCollectionChangedAction.Reset);

        private static Predicate<T> Unmatched(T[] expected)
        {
            var known = new HashSet<T>(expected);
            return item => !known.Contains(item);
        }
    }
}
