using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>
/// For generated code: marks a protected member through which a derived command reaches an argument or hook of its base.
/// The originals may be private, and a compiled base has neither those nor its initializers and comments on show.
/// </summary>
/// <param name="name">The name of the original.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InheritedAttribute(string name) : Attribute
{
    /// <summary>The name of the original.</summary>
    public string Name { get; } = name;

    /// <summary>An argument's or button's kind.</summary>
    public ArgumentKind Kind { get; set; }

    /// <summary>Its place among the arguments and buttons that its class declares.</summary>
    public int Position { get; set; }

    /// <summary>Its layout order.</summary>
    public int LayoutOrder { get; set; }

    /// <summary>Its description.</summary>
    public string? Description { get; set; }

    /// <summary>A button's text.</summary>
    public string? Text { get; set; }

    /// <summary>Whether the property is <c>required</c>.</summary>
    public bool IsRequired { get; set; }

    /// <summary>Whether the user gives the value.</summary>
    public bool IsInput { get; set; }

    /// <summary>Whether the value is a list.</summary>
    public bool IsList { get; set; }

    /// <summary>Its letter on a command line.</summary>
    public char ShortFlag { get; set; }

    /// <summary>Its place among a command line's operands.</summary>
    public int Operand { get; set; } = -1;
}
