namespace CommandRunner;

/// <summary>A checked cast, which spares a Unity project one more copy of a much-duplicated assembly.</summary>
internal static class Unsafe
{
    public static T As<T>(object? value)
        where T : class? => (T)value!;
}
