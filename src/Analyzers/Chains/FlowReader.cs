namespace CommandRunner.Analyzers;

/// <summary>Reads one function's body into its <see cref="Flow"/>. Its lambdas and local functions are functions of their own.</summary>
internal sealed class FlowReader(ProjectScope project, CancellationToken token)
{
    private readonly Flow _flow = new();

    public Flow Read(IOperation body)
    {
        var functions = new Queue<IOperation>([body]);
        while (functions.Count > 0)
        {
            var function = functions.Dequeue();
            foreach (var operation in function.OwnOperations())
            {
                token.ThrowIfCancellationRequested();

                // The clauses of a query are implicit lambdas, which count as part of this body.
                if (operation is IAnonymousFunctionOperation { IsImplicit: true })
                {
                    functions.Enqueue(operation);
                }
                else if (operation is IReturnOperation { ReturnedValue: { Type: { } type } returned } && function == body && ValueReader.CanHold(type))
                {
                    _flow.Returns.AddRange(ValuesOf(returned, operation)
                        .Select(lead => lead.With(operation.Kind == OperationKind.YieldReturn ? Doubt.Item : default)));
                }
                else
                {
                    Visit(operation);
                }
            }
        }

        return _flow;
    }

    /// <summary>
    /// Whether a method that we cannot look into calls a delegate before the hook ends, as LINQ and <c>Task.Run</c> do.
    /// Constructors and collections keep theirs for later, as do undo records and subscriptions.
    /// </summary>
    public static bool CallsAtOnce(IMethodSymbol method, IParameterSymbol parameter) =>
        method.MethodKind != MethodKind.Constructor && parameter.OriginalDefinition.Type.TypeKind == TypeKind.Delegate
        && !method.ContainingType.IsRuntime("UndoScope") && method.Name is not ("Register" or "UnsafeRegister" or "Subscribe" or "Post");

    private static bool AlwaysCalls(IMethodSymbol method) => method.Name is "Run" or "StartNew" && method.ContainingNamespace.Is("System.Threading.Tasks");

    private void Visit(IOperation operation)
    {
        if (operation is IInvocationOperation run && run.RunsCommand() && run.Passed(0) is { } target)
        {
            _flow.Runs.AddRange(ValuesOf(target, run));
        }

        if (operation is IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: { } callback } invocation)
        {
            foreach (var lead in ValuesOf(callback, operation))
            {
                _flow.Invokes.Add(lead);
                if (lead.Value is FunctionValue function)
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
            _flow.Invokes.Add(new(function, Guards.Of(call)));
            Pass(arguments, function, call);
            return;
        }

        foreach (var argument in arguments.Where(argument => argument.Parameter?.Type.TypeKind == TypeKind.Delegate))
        {
            var callbacks = ValuesOf(argument.Value, call).ToList();
            if (!CallsAtOnce(called.Method, argument.Parameter!))
            {
                _flow.Defers.AddRange(callbacks);
                continue;
            }

            var byCallee = AlwaysCalls(called.Method) ? default : Doubt.Under($"'{called.Method.Name}' calling its callback");
            _flow.Invokes.AddRange(callbacks.Select(callback => callback.With(byCallee)));
            PassItems(call, callbacks);
        }
    }

    private void Pass(IEnumerable<IArgumentOperation> arguments, FunctionValue callee, IOperation call)
    {
        foreach (var argument in arguments)
        {
            if (argument.Parameter is { OriginalDefinition.Type: var type } parameter && ValueReader.CanHold(type))
            {
                var byType = ValueReader.CanCarry(type) ? default : Doubt.Item;
                _flow.Passes.AddRange(ValuesOf(argument.Value, call).Select(lead => (callee, parameter.Ordinal, lead.With(byType))));
            }
        }
    }

    /// <summary>As in <c>steps.ForEach(step => ...)</c>.</summary>
    private void PassItems(IOperation call, List<Lead> callbacks)
    {
        if (call is IInvocationOperation { TargetMethod.Name: "ForEach" or "ForEachAsync" or "Select" or "ConvertAll" } each
            && Sequences.SourceOf(each) is { Type: { } type } source && ValueReader.CanHold(type))
        {
            foreach (var callback in callbacks.Select(lead => lead.Value).OfType<FunctionValue>())
            {
                _flow.Passes.AddRange(ValuesOf(source, call).Select(item => (callback, 0, item.With(Doubt.Item))));
            }
        }
    }

    private List<Lead> ValuesOf(IOperation expression, IOperation call)
    {
        var leads = new ValueReader(call.Syntax, project, token).Read(expression);
        var guard = leads.Count > 0 ? Guards.Of(call, expression) : default;
        return leads.ConvertAll(lead => lead.With(guard));
    }
}
