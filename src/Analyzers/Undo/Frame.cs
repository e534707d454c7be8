namespace CommandRunner.Analyzers;

/// <summary>One call of one function, with the origins of what it was passed.</summary>
internal sealed class Frame(Origin.Function function, IReadOnlyList<Origin?> arguments, Frame? caller)
{
    /// <summary>Calls are followed this deep.</summary>
    private const int Deepest = 12;

    public Origin.Function Function => function;

    public IReadOnlyList<Origin?> Arguments => arguments;

    public Dictionary<IOperation, Origin?> Known { get; } = [];

    public bool IsDeepest => Depth == Deepest;

    private Frame? Caller => caller;

    private int Depth { get; } = (caller?.Depth ?? 0) + 1;

    /// <summary>Null for a call that is too deep, or that is recursive.</summary>
    public Frame? Call(Origin.Function callee, IReadOnlyList<Origin?> passed)
    {
        for (var frame = this; frame is not null; frame = frame.Caller)
        {
            if (frame.Function.Body.Syntax == callee.Body.Syntax && frame.Function.This == callee.This && frame.Arguments.SequenceEqual(passed))
            {
                return null;
            }
        }

        return IsDeepest ? null : new(callee, passed, this);
    }

    public Origin? OriginOf(IParameterSymbol parameter)
    {
        for (var frame = this; frame is not null; frame = frame.Function.Closure)
        {
            var method = frame.Function.Method;
            if (parameter.ContainingSymbol.IsSame((method.PartialImplementationPart ?? method).OriginalDefinition))
            {
                return frame.Arguments.ElementAtOrDefault(parameter.Ordinal);
            }
        }

        // The receiver of an extension block, or a parameter of a primary constructor.
        var isOfThis = parameter.ContainingSymbol is INamedTypeSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor };
        return !isOfThis ? null : function.This == Origin.Command ? Roots.OfService(parameter.Type) : function.This;
    }
}
