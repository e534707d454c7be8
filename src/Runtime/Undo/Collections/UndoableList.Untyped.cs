using System.Collections;

namespace CommandRunner;

// Item controls read and edit their source through the non-generic interface.
public sealed partial class UndoableList<T> : IList
{
    bool IList.IsFixedSize => false;

    bool IList.IsReadOnly => false;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    object? IList.this[int index]
    {
        get => this[index];
        set => this[index] = AsItem(value);
    }

    int IList.Add(object? value) => Append(AsItem(value));

    void IList.Insert(int index, object? value) => Insert(index, AsItem(value));

    void IList.Remove(object? value)
    {
        if (IsItem(value))
        {
            Remove((T)value!);
        }
    }

    bool IList.Contains(object? value) => ((IList)_items).Contains(value);

    int IList.IndexOf(object? value) => ((IList)_items).IndexOf(value);

    void ICollection.CopyTo(Array array, int index) => ((IList)_items).CopyTo(array, index);

    private static bool IsItem(object? value) => value is T || (value is null && default(T) is null);

    private static T AsItem(object? value)
    {
        if (IsItem(value))
        {
            return (T)value!;
        }

        ArgumentNullException.ThrowIfNull(value);
        throw new ArgumentException($"A list of {typeof(T).Name} cannot hold a {value.GetType().Name}.", nameof(value));
    }
}
