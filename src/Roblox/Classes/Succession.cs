using System.Globalization;

namespace CommandRunner.Roblox;

/// <summary>Translates between an old property and the one that has replaced it. Null means that there is no counterpart.</summary>
internal static class Succession
{
    private const string AssetPrefix = "rbxassetid://";
    private const uint DeviceSafeInsets = 1;
    private const uint CoreUISafeInsets = 2;

    // A weld's state has one bit for enabled, and one for active.
    private const int WeldEnabled = 1;
    private const int WeldEnabledAndActive = 3;

    public static object? ToNew(PropertyInfo old, object? value) => (old.Name, value) switch
    {
        (_, BrickColor brick) => brick.Color,
        (_, string or UDim) => value,
        (_, long asset) => asset > 0 ? AssetPrefix + asset.ToString(CultureInfo.InvariantCulture) : "",
        (_, int asset) => ToNew(old, (long)asset),
        ("Font", uint item) => old.Enum!.NameOf(item) is { } name ? FontFaces.Of(name) : null,
        ("FontSize", uint item) => old.Enum!.NameOf(item) is { } name ? PointsOf(name) : null,
        ("IgnoreGuiInset", bool ignores) => ignores ? DeviceSafeInsets : CoreUISafeInsets,
        ("Enabled", bool isEnabled) => isEnabled ? WeldEnabledAndActive : 0,
        _ => null,
    };

    /// <summary>The nearest value that the old property can have.</summary>
    public static object? ToOld(PropertyInfo old, object? value) => (old.Name, value) switch
    {
        (_, Color3 color) => BrickColor.Nearest(color),
        (_, string address) when old.Type == PropertyType.Int64 => AssetIn(address),
        (_, string or UDim) => value,
        (_, Instance) => old.Type == PropertyType.Int64 ? 0L : "",
        ("Font", Font face) => old.Enum!.ValueOf(FontFaces.NameOf(face, old.Enum)),
        ("FontSize", float points) => old.Enum!.Items.MinBy(item => Math.Abs(PointsOf(item.Name) - points)).Value,
        ("IgnoreGuiInset", uint insets) => insets != CoreUISafeInsets,
        ("Enabled", int state) => (state & WeldEnabled) != 0,
        _ => null,
    };

    /// <summary>The old property's value, if that says all that the new one does.</summary>
    public static object? ToOldExactly(PropertyInfo old, object? value) =>
        old.Successors.Length == 1 && ToOld(old, value) is { } nearest && Equals(ToNew(old, nearest), value) ? nearest : null;

    private static float PointsOf(string fontSize) => float.Parse(fontSize.AsSpan("Size".Length), CultureInfo.InvariantCulture);

    private static long AssetIn(string address) =>
        long.TryParse(address.AsSpan(address.LastIndexOfAny(['/', '=']) + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var asset) ? asset : 0;
}
