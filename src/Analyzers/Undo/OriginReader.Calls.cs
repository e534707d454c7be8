namespace CommandRunner.Analyzers;

// Calls: the project's own functions are looked into, and LINQ is known by name.
internal sealed partial class OriginReader
{
    /// <summary>The code that a call runs; null if that is not the project's, or may be an override's.</summary>
    public Origin.Function? FunctionOf(Called called, IOperation call, Frame frame)
    {
        var method = called.Method;
        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return Of(called.Instance, frame) as Origin.Function;
        }

        if (method.MethodKind == MethodKind.LocalFunction)
        {
            var local = call.Root().Descendants().OfType<ILocalFunctionOperation>()
                .FirstOrDefault(declared => declared.Symbol.IsSame(method.OriginalDefinition));
            return local is null ? null : new(local.Symbol, local, frame.Function.This, frame);
        }

        var instance = Of(called.Instance, frame);
        if (called.IsVirtual && instance == Origin.Command)
        {
            method = Bodies.Dispatch(method, command.Type);
        }
        else if (called.IsVirtual && project.Owns(method) && IsOverridden(method))
        {
            return null;
        }

        return Bodies.Of(method, project, token) is { } body ? new(method, body, instance, Closure: null) : null;
    }

    public List<Origin?> Passed(IEnumerable<IArgumentOperation> arguments, Frame frame) =>
        [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => Of(argument.Value, frame))];

    /// <summary>What a library passes to a callback: an item of the collection that it was given, if the callback takes one.</summary>
    public List<Origin?> PassedToCallback(IInvocationOperation call, Origin.Function callback, Frame frame)
    {
        var source = Sequences.SourceOf(call);
        var takesItem = call.TargetMethod.Name != "Aggregate" && callback.Method.Parameters is [var first, ..] && Sequences.ItemType(source?.Type) is { } item
            && project.Compilation.HasImplicitConversion(item, first.Type);
        return takesItem ? [Looped(source!, frame)] : [];
    }

    private bool IsOverridden(IMethodSymbol method) =>
        method.CanBeOverridden() && project.HeirsOf(method.ContainingType, token).Any(heir => !Bodies.Dispatch(method, heir).IsSame(method));

    private Origin? OfCall(IInvocationOperation call, Frame frame)
    {
        var method = call.TargetMethod;
        if (Roots.OfWorkspaceCall(method) is { } found && Of(call.Instance, frame) == Origin.Shared)
        {
            return found;
        }

        if (FunctionOf(new(method, call.Instance, call.IsVirtual), call, frame) is { } function)
        {
            return Returned(function, Passed(call.Arguments, frame), frame);
        }

        var source = Sequences.SourceOf(call);
        if (Sequences.PicksItem(method))
        {
            return PickedFrom(source, frame);
        }

        return Sequences.IsOfBaseLibrary(method) && Origin.ItemOf(Of(source, frame)) is { } item ? Origin.Holding(ItemAfter(call, item, frame)) : null;
    }

    /// <summary>The item of the sequence that a LINQ method gives.</summary>
    private Origin? ItemAfter(IInvocationOperation call, Origin item, Frame frame)
    {
        var method = call.TargetMethod;
        var last = call.Arguments.LastOrDefault()?.Value;
        return (method.Name, call.Arguments.Length) switch
        {
            ("Concat" or "Union", _) => Origin.Common([item, Origin.ItemOf(Of(call.Passed(1), frame))]),
            ("Append" or "Prepend", _) => Origin.Common([item, Of(last, frame)]),
            ("Select" or "ConvertAll", _) or ("ToDictionary", 3) => Mapped(last, [item]),
            ("ToDictionary", 2) => item,
            ("SelectMany", 2) => Origin.ItemOf(Mapped(last, [item])),
            ("SelectMany", 3) => Mapped(last, [item, Origin.ItemOf(Mapped(call.Passed(1), [item]))]),
            ("GroupBy" or "ToLookup" or "Chunk", 2) => Origin.Holding(item),
            ("Zip", 2) => new Origin.Parts([item, Origin.ItemOf(Of(last, frame))]),
            ("Index", 1) => new Origin.Parts([null, item]),
            _ => Sequences.KeepsItems(method) || Sequences.FiltersItems(method) ? item : null,
        };

        Origin? Mapped(IOperation? selector, List<Origin?> passed) =>
            Of(selector, frame) is Origin.Function function ? Returned(function, passed, frame) : null;
    }

    private Origin? Returned(Origin.Function function, List<Origin?> arguments, Frame caller)
    {
        if (caller.Call(function, arguments) is not { } frame)
        {
            // Recursion gives nothing that the other branches do not.
            return caller.IsDeepest ? null : Origin.Nothing;
        }

        var exits = function.Body.OwnOperations().OfType<IReturnOperation>().Where(exit => exit.ReturnedValue is not null).ToList();
        var value = Origin.Common(exits.Select(exit => Of(exit.ReturnedValue, frame)));
        return exits.Exists(exit => exit.Kind == OperationKind.YieldReturn) ? Origin.Holding(value) : value;
    }
}
