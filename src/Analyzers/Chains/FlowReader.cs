namespace CommandRunner.Analyzers;

/// <summary>Reads one function's body into its <see cref="Flow"/>. Its lambdas and local functions are functions of their own.</summary>
internal sealed class FlowReader(ProjectScope project, CancellationToken token)
{
    private readonly Flow _flow = new();

    public Flow Read(IOperation body)
    {
        var pending = new Stack<IOperation>(body.ChildOperations);
        while (pending.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var operation = pending.Pop();

            // The clauses of a query are implicit lambdas, which count as part of this body.
            if (operation is IAnonymousFunctionOperation { IsImplicit: false } or ILocalFunctionOperation or INameOfOperation)
            {
                continue;
            }

            Visit(operation);
            foreach (var child in operation.ChildOperations.Reverse())
            {
                pending.Push(child);
            }
        }

        return _flow;
    }

    /// <summary>
    /// Whether a method that we cannot look into calls a delegate before the hook ends, as LINQ and <c>Task.Run</c> do.
    /// Constructors and collections keep theirs for later, as do undo records and subscriptions.
    /// </summary>
    private static bool CallsAtOnce(IMethodSymbol method, IParameterSymbol parameter) =>
        method.MethodKind != MethodKind.Constructor && parameter.OriginalDefinition.Type.TypeKind == TypeKind.Delegate
        && !method.ContainingType.IsRuntime("UndoScope") && method.Name is not ("Register" or "UnsafeRegister" or "Subscribe" or "Post");

    private void Visit(IOperation operation)
    {
        if (operation is IInvocationOperation run && run.RunsCommand() && run.Passed(0) is { } target)
        {
            _flow.Runs.AddRange(ValuesOf(target, run));
        }

        if (operation is IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: { } callback } invocation)
        {
            foreach (var value in ValuesOf(callback, operation))
            {
                _flow.Invokes.Add(value);
                if (value is FunctionValue function)
                {
                    Pass(invocation.Arguments, function, operation);
                }
            }
        }
        else if (operation is not IMethodReferenceOperation)
        {
            foreach (var called in Bodies.CalledBy(operation))
            {
                VisitCall(called, operation);
            }
        }
    }

    private void VisitCall(Called called, IOperation call)
    {
        var arguments = call.ChildOperations.OfType<IArgumentOperation>();
        var function = ValueReader.Function(called);
        if (project.Owns(function.Method) || function.IsVirtualOnThis)
        {
            _flow.Invokes.Add(function);
            Pass(arguments, function, call);
            return;
        }

        foreach (var argument in arguments.Where(argument => argument.Parameter?.Type.TypeKind == TypeKind.Delegate))
        {
            (CallsAtOnce(called.Method, argument.Parameter!) ? _flow.Invokes : _flow.Defers).AddRange(ValuesOf(argument.Value, call));
        }
    }

    private void Pass(IEnumerable<IArgumentOperation> arguments, FunctionValue callee, IOperation call)
    {
        foreach (var argument in arguments)
        {
            if (argument.Parameter is { } parameter && ValueReader.CanCarry(parameter.OriginalDefinition.Type))
            {
                _flow.Passes.AddRange(ValuesOf(argument.Value, call).Select(value => (callee, parameter.Ordinal, value)));
            }
        }
    }

    private IEnumerable<Value> ValuesOf(IOperation expression, IOperation call) => ValueReader.Read(expression, call.Syntax, project, token);
}
