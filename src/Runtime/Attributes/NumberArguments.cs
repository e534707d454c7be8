namespace CommandRunner;

/// <summary>A number of any built-in type, typed into a field.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NumberArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>The lowest value allowed.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The highest value allowed.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>How far the field's steppers move the value. 1 by default.</summary>
    public double Step { get; set; } = 1;
}

/// <summary>A number of any built-in type, dragged along a range in steps.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SliderArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>The lowest value allowed. 0 by default.</summary>
    public double Min { get; set; }

    /// <summary>The highest value allowed. 100 by default.</summary>
    public double Max { get; set; } = 100;

    /// <summary>A committed value snaps to <see cref="Min"/> plus a multiple of this. 1 by default.</summary>
    public double Step { get; set; } = 1;
}
