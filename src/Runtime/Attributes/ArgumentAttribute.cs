using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>The options that every kind of argument has.</summary>
public abstract class CommandArgumentAttribute : Attribute
{
    private protected CommandArgumentAttribute()
    {
    }

    /// <summary>What the argument is for. Defaults to the member's summary.</summary>
    public string? Description { get; set; }

    /// <summary>The argument's place in the form: lower first, ties in declaration order.</summary>
    public int LayoutOrder { get; set; }

    /// <summary>What a form calls the argument. Defaults to its name in words.</summary>
    public string? Label { get; set; }

    /// <summary>The title of the section that it is in, in a form and in help.</summary>
    public string? Group { get; set; }

    /// <summary>A bool argument, or a static method from <c>ArgumentResult</c> to bool, that says when a form shows this one.</summary>
    public string? VisibleWhen { get; set; }

    /// <summary>A letter that names it on a command line, as in <c>-v</c>.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the usual word for such a flag.")]
    public char Short { get; set; }

    /// <summary>Its place among a command line's operands, from 0. It can still be given by name.</summary>
    public int Position { get; set; } = -1;
}

/// <summary>An argument whose kind follows from its type: a number, switch, dropdown, colour, path, vector or parsed text, or a list of them.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>A static method that reads a value from text. An exception from it refuses the text.</summary>
    public string? Parse { get; set; }

    /// <summary>A static method that writes a value as text which <see cref="Parse"/> reads back.</summary>
    public string? Format { get; set; }
}
