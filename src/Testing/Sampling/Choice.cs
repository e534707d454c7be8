namespace CommandRunner.Testing;

/// <summary>One way to give an argument a value. It is made anew for each runner, since that has objects of its own.</summary>
internal abstract record Choice
{
    /// <summary>Leaves the argument at the runner's value, which is its default unless the runner was set up with another.</summary>
    public static readonly Choice Current = new Unchanged();

    /// <summary>False if the argument does not accept the value.</summary>
    public abstract bool TryMake(Runner runner, CommandDefinition command, ArgumentSchema argument, out object? value);

    /// <summary>A value by its text form; null for null.</summary>
    public sealed record Text(string? Form) : Choice
    {
        public override bool TryMake(Runner runner, CommandDefinition command, ArgumentSchema argument, out object? value)
        {
            value = null;
            if (Form is null)
            {
                return argument.IsNullable;
            }

            SamplePaths.Prepare(argument);
            return runner.TryParseArgument(command, argument.Name, Form, out value, out _);
        }
    }

    /// <summary>What one of the selected objects gives.</summary>
    public sealed record Captured(int Index) : Choice
    {
        public override bool TryMake(Runner runner, CommandDefinition command, ArgumentSchema argument, out object? value)
        {
            value = null;
            return Index < runner.Selection.Count && runner.TryCapture(command, argument.Name, runner.Selection[Index], out value, out _);
        }
    }

    /// <summary>As many of the selected objects as a list of instances takes.</summary>
    public sealed record WholeSelection : Choice
    {
        public override bool TryMake(Runner runner, CommandDefinition command, ArgumentSchema argument, out object? value)
        {
            var items = runner.Selection.Where(argument.Item!.Type.IsInstanceOfType).Take(argument.MaxLength ?? int.MaxValue).ToArray();
            value = items;
            return items.Length >= Math.Max(argument.MinLength ?? 0, 1);
        }
    }

    private sealed record Unchanged : Choice
    {
        public override bool TryMake(Runner runner, CommandDefinition command, ArgumentSchema argument, out object? value)
        {
            value = runner.GetArguments(command)[argument.Name];
            if (value is null)
            {
                return argument.IsNullable && !argument.IsRequired;
            }

            var text = runner.FormatArgument(command, argument.Name, value);
            if (argument.IsRequired && text == runner.FormatArgument(command, argument.Name, argument.Default) && (text is not null || argument.IsList))
            {
                return false;
            }

            // A default may be outside its own range. An object that has no text cannot be.
            return text is null || argument.IsCaptured || runner.TryParseArgument(command, argument.Name, text, out _, out _);
        }
    }
}
