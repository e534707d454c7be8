using System.Globalization;

namespace CommandRunner.Testing;

/// <summary>Numbers. On a side that has no bound they stay near the default, since a count of two billion would never end.</summary>
internal sealed class NumberTexts : TextSource
{
    private const double Reach = 10;

    private readonly ArgumentSchema _argument;
    private readonly Func<string, bool> _isAccepted;
    private readonly Random _random;
    private readonly bool _isWhole;
    private readonly double _low;
    private readonly double _high;

    public NumberTexts(ArgumentSchema argument, Type type, Func<string, bool> isAccepted, Random random)
    {
        (_argument, _isAccepted, _random) = (argument, isAccepted, random);
        _isWhole = type != typeof(double) && type != typeof(float) && type != typeof(decimal);
        var usual = argument.Default is IConvertible number ? number.ToDouble(CultureInfo.InvariantCulture) : 0;
        usual = Finite(usual) ?? 0;
        var (min, max) = (Finite(argument.Min), Finite(argument.Max));
        _low = min ?? (usual < (max ?? double.MaxValue) ? usual : max!.Value - Reach);
        _high = max ?? Math.Max(_low, usual) + Reach;
    }

    public override IEnumerable<string> Edges() => new[] { Inside(_low, direction: 1), Inside(_high, direction: -1) }.OfType<string>();

    public override string Between()
    {
        var share = _random.NextDouble();
        var value = (_low * (1 - share)) + (_high * share);
        if (_argument.Step is { } step && (_argument.Kind == ArgumentKind.Slider || _isWhole) && Finite(value - _low) is { } offset)
        {
            return Write(Math.Round(_low + (Math.Round(offset / step) * step), 10));
        }

        return Write(_high - _low < 1 ? value : Math.Round(value, 2));
    }

    private static double? Finite(double? value) => value is { } number && !double.IsInfinity(number) && !double.IsNaN(number) ? number : null;

    /// <summary>The bound itself; or if that is excluded, or the type cannot hold it, the nearest tidy value within.</summary>
    private string? Inside(double bound, int direction)
    {
        var nudge = _isWhole ? 1 : Math.Min(0.001, (_high / 1000) - (_low / 1000));
        double[] nearest = [bound, bound + (direction * nudge), bound + (direction * Math.Abs(bound) * 1e-15), bound + (direction * Math.Abs(bound) * 1e-6)];
        return nearest.Select(Write).FirstOrDefault(_isAccepted);
    }

    private string Write(double value) =>
        _isWhole ? (Math.Round(value) + 0.0).ToString("F0", CultureInfo.InvariantCulture) : value.ToString("R", CultureInfo.InvariantCulture);
}
