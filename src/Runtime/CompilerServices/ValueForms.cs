using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: a type's own <c>TryParse</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool TextParser<T>(string text, IFormatProvider culture, [MaybeNullWhen(false)] out T value);

/// <summary>For generated code: the form of each type that an argument can have.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueForms
{
    /// <summary>Text.</summary>
    public static ValueForm<string> Text() => new TextForm();

    /// <summary>True or false.</summary>
    public static ValueForm<bool> Boolean() => new BooleanForm();

    /// <summary>A colour.</summary>
    public static ValueForm<Color3> Color() => new ColorForm();

    /// <summary>An absolute or relative address.</summary>
    public static ValueForm<Uri> Uri() => new UriForm();

    /// <summary>A type that parses itself.</summary>
    public static ValueForm<T> Parsable<T>(TextParser<T> parser) => new ParsableForm<T>(parser);

    /// <summary>A type that is read and written by these methods.</summary>
    public static ValueForm<T> Custom<T>(TextParser<T> parse, Func<T, string?> format) => new CustomForm<T>(parse, format);

    /// <summary>A file's path.</summary>
    public static ValueForm<FileInfo> File() => new PathForm<FileInfo>(path => new(path));

    /// <summary>A folder's path.</summary>
    public static ValueForm<DirectoryInfo> Folder() => new PathForm<DirectoryInfo>(path => new(path));

    /// <summary>A vector of this many floats.</summary>
    public static ValueForm<T> Vector<T>(int size, Func<float[], T> create, Func<T, float[]> partsOf) => new VectorForm<T>(size, create, partsOf);

    /// <summary>An enum with these members.</summary>
    public static ValueForm<T> Enum<T>(bool isFlags, params DropdownOption<T>[] members)
        where T : struct, Enum => new EnumForm<T>(isFlags, members);

    /// <summary>A type with no text of its own.</summary>
    public static ValueForm<T> Opaque<T>() => new OpaqueForm<T>();

    /// <summary>A value type that may be null.</summary>
    public static ValueForm<T?> Nullable<T>(ValueForm<T> form)
        where T : struct => new NullableForm<T>(form);

    /// <summary>A built-in number type.</summary>
    public static ValueForm<T> Number<T>()
        where T : struct
    {
        // No INumber constraint here: it would put static abstract members into the public API.
        object form =
            typeof(T) == typeof(int) ? new ExactNumberForm<int>(Numbers.Of<int>())
            : typeof(T) == typeof(double) ? new FloatForm<double>(Numbers.Of<double>())
            : typeof(T) == typeof(float) ? new FloatForm<float>(Numbers.Of<float>())
            : typeof(T) == typeof(long) ? new ExactNumberForm<long>(Numbers.Of<long>())
            : typeof(T) == typeof(decimal) ? new ExactNumberForm<decimal>(Numbers.Of<decimal>())
            : typeof(T) == typeof(byte) ? new ExactNumberForm<byte>(Numbers.Of<byte>())
            : typeof(T) == typeof(sbyte) ? new ExactNumberForm<sbyte>(Numbers.Of<sbyte>())
            : typeof(T) == typeof(short) ? new ExactNumberForm<short>(Numbers.Of<short>())
            : typeof(T) == typeof(ushort) ? new ExactNumberForm<ushort>(Numbers.Of<ushort>())
            : typeof(T) == typeof(uint) ? new ExactNumberForm<uint>(Numbers.Of<uint>())
            : typeof(T) == typeof(ulong) ? new ExactNumberForm<ulong>(Numbers.Of<ulong>())
            : typeof(T) == typeof(nint) ? new ExactNumberForm<nint>(Numbers.Of<nint>())
            : typeof(T) == typeof(nuint) ? new ExactNumberForm<nuint>(Numbers.Of<nuint>())
            : throw new NotSupportedException($"{typeof(T).Name} is not a built-in number type.");
        return (ValueForm<T>)form;
    }
}
