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
}

/// <summary>An argument whose kind follows from its type: a number, a switch, a dropdown, a colour, or text that is parsed.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ArgumentAttribute : CommandArgumentAttribute;
