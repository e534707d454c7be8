using System.Collections.Specialized;

namespace CommandRunner;

public sealed partial class UndoableDictionary<TKey, TValue>
{
    /// <summary>Swaps the entry under a key for the one that it holds, where null is none. So it is its own inverse, whatever it finds there.</summary>
    private sealed class Exchange(UndoableDictionary<TKey, TValue> dictionary, TKey key, KeyValuePair<TKey, TValue>? held) : CollectionEdit(dictionary._editor)
    {
        private KeyValuePair<TKey, TValue>? _placed;

        public override bool AltersCount => held is null != _placed is null;

        public override void Make(bool forward)
        {
            var entries = dictionary._entries;
            (_placed, held) = (held, entries.TryGetValue(key, out var found) ? found : null);
            if (_placed is { } placed)
            {
                var storedKey = held is null ? placed.Key : found.Key;
                _placed = entries[storedKey] = new(storedKey, placed.Value);
            }
            else
            {
                entries.Remove(key);
            }
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward) => (held, _placed) switch
        {
            ({ } old, { } placed) => new(NotifyCollectionChangedAction.Replace, newItem: placed, oldItem: old),
            ({ } old, null) => new(NotifyCollectionChangedAction.Remove, changedItem: old),
            (null, { } placed) => new(NotifyCollectionChangedAction.Add, changedItem: placed),
            _ => new(NotifyCollectionChangedAction.Reset),
        };
    }

    /// <summary>Entries go one by one, last first, so that undo puts each back in its old slot and the order stays.</summary>
    private sealed class Clearing(UndoableDictionary<TKey, TValue> dictionary) : CollectionEdit(dictionary._editor)
    {
        private Exchange[] _exchanges = [.. dictionary.Keys.Reverse().Select(key => new Exchange(dictionary, key, null))];

        public override void Make(bool forward)
        {
            foreach (var exchange in forward ? _exchanges : Enumerable.Reverse(_exchanges))
            {
                exchange.Make(forward);
            }
        }

        public override Change Copy() => new Clearing(dictionary) { _exchanges = Array.ConvertAll(_exchanges, exchange => (Exchange)exchange.Copy()) };

        public override NotifyCollectionChangedEventArgs Describe(bool forward) => new(NotifyCollectionChangedAction.Reset);
    }
}
