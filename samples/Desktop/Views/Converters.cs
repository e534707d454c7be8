using Avalonia;
using Avalonia.Data.Converters;
using Avalonia.Media;

namespace Desktop.Views;

public static class Converters
{
    public static IValueConverter Brush { get; } =
        new FuncValueConverter<object?, IBrush?>(value => value is Color3 color ? SolidColorBrush.Parse(color.ToHex()) : null);

    public static IValueConverter Corners { get; } = new FuncValueConverter<bool, CornerRadius>(isRound => new CornerRadius(isRound ? 1000 : 0));

    public static IValueConverter Title { get; } = new FuncValueConverter<bool, string>(isClean => isClean ? "Shapes" : "Shapes (unsaved)");
}
