using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CommandRunner;

/// <summary>The argument checks of later .NET.</summary>
internal static class Guards
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull([NotNull] object? argument, [CallerArgumentExpression(nameof(argument))] string? paramName = null) =>
            _ = argument ?? throw new ArgumentNullException(paramName);
    }

    extension(ArgumentOutOfRangeException)
    {
        public static void ThrowIfNegative(long value, [CallerArgumentExpression(nameof(value))] string? paramName = null) =>
            Require(value >= 0, value, paramName, "must not be negative");

        public static void ThrowIfGreaterThan(long value, long other, [CallerArgumentExpression(nameof(value))] string? paramName = null) =>
            Require(value <= other, value, paramName, $"must be at most {other}");

        public static void ThrowIfGreaterThanOrEqual(long value, long other, [CallerArgumentExpression(nameof(value))] string? paramName = null) =>
            Require(value < other, value, paramName, $"must be less than {other}");
    }

    private static void Require(bool holds, long value, string? name, string rule)
    {
        if (!holds)
        {
            throw new ArgumentOutOfRangeException(name, value, $"{name} {rule}.");
        }
    }
}
