using System.Globalization;
using CommandRunner.Colors;

namespace CommandRunner.Roblox;

/// <summary>One of Roblox's numbered colours. A number that is not listed is kept, and looks grey.</summary>
/// <param name="Number">Its number.</param>
public readonly record struct BrickColor(int Number)
{
    private static readonly Dictionary<int, (string Name, Color3 Color)> Known =
        BrickColors.All.ToDictionary(brick => brick.Number, brick => (brick.Name, Color3.FromRgb(brick.Rgb >> 16, (brick.Rgb >> 8) & 0xFF, brick.Rgb & 0xFF)));

    /// <summary>Its name, or its number if it has none.</summary>
    public string Name => Known.TryGetValue(Number, out var known) ? known.Name : Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Its colour.</summary>
    public Color3 Color => (Known.TryGetValue(Number, out var known) ? known : Known[Default.Number]).Color;

    internal static BrickColor Default => new(194);

    /// <summary>The same as <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal static BrickColor Nearest(Color3 color) => new(Known.MinBy(
        brick => Math.Abs(brick.Value.Color.R - color.R) + Math.Abs(brick.Value.Color.G - color.G) + Math.Abs(brick.Value.Color.B - color.B)).Key);
}
