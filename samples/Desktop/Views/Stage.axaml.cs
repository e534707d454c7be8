using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace Desktop.Views;

/// <summary>The canvas: a click selects, Shift adds, a drag moves the selection, and Escape takes the drag back.</summary>
public sealed partial class Stage : UserControl
{
    private Drag? _drag;

    public Stage() => InitializeComponent();

    private Runner Runner => ((Editor)DataContext!).Model.Runner;

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (_drag is not null || !e.Properties.IsLeftButtonPressed)
        {
            return;
        }

        var hit = (e.Source as Control)?.DataContext as Shape;
        Select(hit, adds: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (hit is not null)
        {
            var starts = Runner.Selection.OfType<Shape>().ToDictionary(shape => shape, shape => new Point(shape.X, shape.Y));
            _drag = new Drag(Runner.History.Begin("Move"), e.GetPosition(this), starts);
            e.Pointer.Capture(this);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_drag is null)
        {
            return;
        }

        var offset = e.GetPosition(this) - _drag.From;
        foreach (var (shape, start) in _drag.Starts)
        {
            shape.X = start.X + Math.Round(offset.X);
            shape.Y = start.Y + Math.Round(offset.Y);
        }
    }

    // Releasing the button ends the capture, and so does losing the window's focus.
    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e)
    {
        _drag?.Step.Commit();
        _drag = null;
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Escape)
        {
            _drag?.Step.Dispose();
            _drag = null;
        }
    }

    private void Select(Shape? hit, bool adds)
    {
        if (hit is null)
        {
            Runner.Selection = [];
        }
        else if (!Runner.Selection.Contains(hit))
        {
            Runner.Selection = adds ? [.. Runner.Selection, hit] : [hit];
        }
    }

    private sealed record Drag(UndoScope Step, Point From, Dictionary<Shape, Point> Starts);
}
