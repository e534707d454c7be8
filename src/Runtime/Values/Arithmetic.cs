namespace CommandRunner;

/// <summary>What the number forms need of a built-in number type. Text is in the invariant culture.</summary>
internal abstract class Arithmetic<T>
    where T : struct
{
    public abstract T MinValue { get; }

    public abstract T MaxValue { get; }

    /// <summary>Neither may be NaN.</summary>
    public abstract int Compare(T first, T second);

    /// <summary>The value cut to the type's digits, or the nearest of its limits.</summary>
    public abstract T Saturate(double value);

    /// <inheritdoc cref="Saturate(double)"/>
    public abstract T Saturate(decimal value);

    public abstract double ToDouble(T value);

    public abstract decimal ToDecimal(T value);

    /// <summary>Takes a sign, a point and an exponent. A float or a double that overflows is infinite.</summary>
    public abstract bool TryParse(string? text, out T value);

    public T Parse(string text) => TryParse(text, out var value) ? value : throw new FormatException($"{text} is not a {typeof(T).Name}.");

    /// <summary>The shortest text that reads back as the value.</summary>
    public abstract string Format(T value);
}
