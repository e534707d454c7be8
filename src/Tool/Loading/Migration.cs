using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace CommandRunner.Tool;

/// <summary>
/// Copies a value of old code's types into the new code's types of the same names. To the new code the old value would be of an
/// unknown type, and it would keep the old code loaded. What is of nobody's own type, such as a workspace's object, stays itself.
/// </summary>
/// <param name="findType">Finds a type of the new code by its full name.</param>
internal sealed class Migration(Func<string, Type?> findType)
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<object, object> _copies = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="InvalidCastException">The new code has no place for it.</exception>
    public object? Convert(object? value)
    {
        if (value is null || !value.GetType().IsCollectible)
        {
            return value;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        try
        {
            return _copies.GetValueOrDefault(value) ?? Copy(value, Map(value.GetType()));
        }
        catch
        {
            // Another value may share the half-made copy.
            _copies.Remove(value);
            throw;
        }
    }

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) => type is null ? [] : type.GetFields(Own).Concat(FieldsOf(type.BaseType));

    /// <summary>A key's hash may differ in the new code.</summary>
    private static void Rehash(object copy)
    {
        if (copy.GetType().GetInterface(typeof(IDictionary<,>).Name) is not null || copy.GetType().GetInterface(typeof(ISet<>).Name) is not null)
        {
            var collection = copy.GetType().GetInterface(typeof(ICollection<>).Name)!;
            if (collection.GetProperty(nameof(IList.IsReadOnly))!.GetValue(copy) is false)
            {
                object[] items = [.. (IEnumerable)copy];
                collection.GetMethod(nameof(IList.Clear))!.Invoke(copy, null);
                Array.ForEach(items, item => collection.GetMethod(nameof(IList.Add))!.Invoke(copy, [item]));
            }
        }
    }

    private Type Map(Type old) =>
        !old.IsCollectible ? old
        : old.IsArray ? (old.IsSZArray ? Map(old.GetElementType()!).MakeArrayType() : Map(old.GetElementType()!).MakeArrayType(old.GetArrayRank()))
        : old.IsConstructedGenericType ? Map(old.GetGenericTypeDefinition()).MakeGenericType(Array.ConvertAll(old.GenericTypeArguments, Map))
        : findType(old.FullName!) ?? throw new InvalidCastException($"The type {old.Name} is gone.");

    private object Copy(object value, Type type) => value switch
    {
        Delegate => throw new InvalidCastException("It holds a delegate of the old code."),
        Enum => type.IsEnum && Enum.TryParse(type, value.ToString(), out var member) ? member : throw new InvalidCastException($"{type.Name}.{value} is gone."),
        Array array => CopyItems(array, type),
        _ => CopyFields(value, type),
    };

    private Array CopyItems(Array array, Type type)
    {
        int[] lengths = [.. Enumerable.Range(0, array.Rank).Select(array.GetLength)];
        var (copy, index) = (Array.CreateInstanceFromArrayType(type, lengths), new int[array.Rank]);
        _copies[array] = copy;
        foreach (var item in array)
        {
            copy.SetValue(Convert(item), index);
            for (var axis = array.Rank - 1; axis >= 0 && ++index[axis] == lengths[axis]; axis--)
            {
                index[axis] = 0;
            }
        }

        return copy;
    }

    /// <summary>A field that is new gets its initializer's value, which takes a constructor without parameters.</summary>
    private object CopyFields(object value, Type type)
    {
        var old = FieldsOf(value.GetType()).ToLookup(field => (field.DeclaringType!.Name, field.Name));
        var fields = FieldsOf(type).Select(field => (New: field, Old: old[(field.DeclaringType!.Name, field.Name)].FirstOrDefault())).ToArray();
        var copy = _copies[value] = Array.TrueForAll(fields, field => field.Old is not null) ? RuntimeHelpers.GetUninitializedObject(type)
            : type.GetConstructor(Own, []) is { } constructor ? constructor.Invoke(null)
            : throw new InvalidCastException($"{type.Name} has new members, and no constructor without parameters.");
        foreach (var (target, source) in fields.Where(field => field.Old is not null))
        {
            // A framework collection must not share its tables with the old one, which an undo step may still use.
            var item = source!.GetValue(value) is var held && held is Array table && !source.Module.Assembly.IsCollectible && !table.GetType().IsCollectible ? table.Clone() : Convert(held);
            target.SetValue(copy, item is null || target.FieldType.IsInstanceOfType(item) ? item : throw new InvalidCastException($"A member of {type.Name} has another type now."));
        }

        Rehash(copy);
        return copy;
    }
}
