namespace CommandRunner;

/// <summary>The values that a call asks for, in any of its forms. The default asks for the saved ones.</summary>
internal readonly struct ArgumentRequest
{
    private readonly object? _exact;
    private readonly Func<object, object>? _change;
    private readonly IReadOnlyDictionary<string, object?>? _named;

    private ArgumentRequest(object? exact, Func<object, object>? change, IReadOnlyDictionary<string, object?>? named)
    {
        _exact = exact;
        _change = change;
        _named = named;
    }

    public static ArgumentRequest Exactly(object values) => new(values, null, null);

    public static ArgumentRequest Named(IReadOnlyDictionary<string, object?>? values) => new(null, null, values);

    public static ArgumentRequest Changed<TArguments>(Func<TArguments, TArguments> change)
        where TArguments : class
    {
        ArgumentNullException.ThrowIfNull(change);
        return new(null, values => change((TArguments)values) ?? throw new InvalidOperationException("The function that changes the values returned null."), null);
    }

    /// <summary>Sets <see cref="Props.Values"/>, and returns why a run cannot have them, or null.</summary>
    public string? ApplyTo(Props props)
    {
        if (_exact is not null)
        {
            props.Values = _exact;
        }
        else if (_change is not null)
        {
            props.Values = _change(props.Values);
        }
        else if (_named is not null && ApplyNamed(props, _named) is { } refusal)
        {
            return refusal;
        }

        var values = props.Values;
        foreach (var argument in props.Definition.Body.Checked)
        {
            if (argument.Check(values, props) is { } problem)
            {
                return problem;
            }
        }

        // The caller's record, or a default that is a static list, would be changed for the next run too.
        foreach (var argument in props.Definition.Body.Mutable)
        {
            props.Values = argument.With(props.Values, argument.Get(values));
        }

        return null;
    }

    private static string? ApplyNamed(Props props, IReadOnlyDictionary<string, object?> named)
    {
        var body = props.Definition.Body;
        var given = new HashSet<ArgumentBinding>();
        props.Runner.StateOf(props.Definition).ReadInto(props, named);
        foreach (var (name, input) in named)
        {
            if (body.FindArgument(name) is not { } argument)
            {
                return body.DescribeMissing(name);
            }

            var passed = !argument.Schema.IsInput ? NotAnInput(argument)
                : !given.Add(argument) ? new(null, $"{argument.Schema.Name} is given twice.")
                : argument.Pass(input);
            if (passed.Error is not null)
            {
                return passed.Error;
            }

            props.Values = argument.With(props.Values, passed.Value);
        }

        return null;
    }

    public static ValueOutcome NotAnInput(ArgumentBinding argument) => new(null, $"{argument.Schema.Name} is written by the command, and cannot be given a value.");
}
