namespace CommandRunner.Analyzers;

/// <summary>Follows a command's recorded hooks through the project's functions, and collects the edits that undo will miss.</summary>
internal sealed class EditWalk
{
    private readonly CommandInfo _command;
    private readonly ProjectScope _project;
    private readonly CancellationToken _token;
    private readonly OriginReader _origins;
    private readonly EditReader _edits;
    private readonly Dictionary<SyntaxNode, MissedEdit> _found = [];
    private readonly HashSet<(SyntaxNode Call, SyntaxNode Callee, SyntaxNode? Site, string Origins)> _followed = [];

    private EditWalk(CommandInfo command, ProjectScope project, CancellationToken token)
    {
        (_command, _project, _token) = (command, project, token);
        _origins = new(command, project, token);
        _edits = new(_origins, project, token);
    }

    /// <summary>One edit for each place in the class's own code; what lies wholly in a base is that base's.</summary>
    public static IReadOnlyCollection<MissedEdit> In(CommandInfo command, ProjectScope project, CancellationToken token)
    {
        var walk = new EditWalk(command, project, token);
        foreach (var hook in command.HooksAndButtons().Where(hook => hook.Fault == HookFault.None && IsRecorded(hook.Kind)))
        {
            walk.Start(hook);
        }

        return walk._found.Values;
    }

    private static bool IsRecorded(HookKind hook) => hook is not (HookKind.Validate or HookKind.OnSelected or HookKind.OnDeselected);

    /// <summary>What an object keeps for its own sake, and works out again after an undo.</summary>
    private static bool IsBookkeeping(MissedEdit edit) =>
        edit.Operation.Parent is ICoalesceAssignmentOperation
        || Array.Exists(["cache", "dirty", "stale", "version"], word => edit.Member?.Name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    private void Start(HookInfo hook)
    {
        var method = Bodies.Dispatch(hook.Method, _command.Type);
        if (Bodies.Of(method, _project, _token) is { } body)
        {
            var changed = hook.Kind == HookKind.Changed ? Roots.OfArgument(Hooks.ChangedArgument(hook.Name), _command) : null;
            var arguments = hook.Parameters.Select(parameter => parameter == HookParameter.Value ? changed : null).ToList();
            Walk(new(new(method, body, Origin.Command, Closure: null), arguments, caller: null), site: null, []);
        }
    }

    /// <param name="frame">The call to look through.</param>
    /// <param name="site">The last place in the command's own code on the way here.</param>
    /// <param name="callers">The functions on the way here.</param>
    private void Walk(Frame frame, SyntaxNode? site, List<Origin.Function> callers)
    {
        var function = frame.Function;
        List<Origin.Function> path = [.. callers, function];
        var isOwn = IsOwn(function.Body.Syntax);
        foreach (var operation in function.Body.OwnOperations().TakeWhile(_ => !_origins.IsSpent))
        {
            var here = isOwn ? operation.Syntax : site;
            if (_edits.Read(operation, frame) is { } edit && here is not null && !_found.ContainsKey(here) && !IsExcused(edit, path))
            {
                _found.Add(here, edit with { Site = here });
            }

            foreach (var callee in CalleesOf(operation, frame))
            {
                var origins = string.Join(",", callee.Arguments.Prepend(callee.Function.This).Select(origin => origin?.GetHashCode()));
                if (_followed.Add((operation.Syntax, callee.Function.Body.Syntax, here, origins)))
                {
                    Walk(callee, here, path);
                }
            }
        }
    }

    private bool IsOwn(SyntaxNode code) => _command.Type.Declarations<SyntaxNode>().Any(part => part == code.FirstAncestorOrSelf<TypeDeclarationSyntax>());

    /// <summary>A shared object's method that records something is trusted with the rest of what it does.</summary>
    private bool IsExcused(MissedEdit edit, List<Origin.Function> path)
    {
        var ofShared = path.FindAll(function => function is { Closure: null } && function.This == Origin.Shared);
        return (ofShared.Count > 0 && IsBookkeeping(edit))
            || ofShared.Exists(function => _project.Recording.IsReachedFrom(function.Method, _token))
            || path.Exists(function => _project.Recording.IsDoneByHand(function.Body, _token));
    }

    private IEnumerable<Frame> CalleesOf(IOperation operation, Frame frame)
    {
        if (operation is IObjectCreationOperation creation && creation.Type.IsRuntime("NotificationButton"))
        {
            return _origins.Passed(creation.Arguments, frame).OfType<Origin.Function>().Select(callback => frame.Call(callback, [])).OfType<Frame>();
        }

        if (operation is not IInvocationOperation call)
        {
            return [];
        }

        if (_origins.FunctionOf(new(call.TargetMethod, call.Instance, call.IsVirtual), call, frame) is not { } function)
        {
            return CallbacksOf(call, frame);
        }

        // A shared object's method that is asked for a value may fill a cache, or count.
        var isQuery = function is { Closure: null } && function.This == Origin.Shared && !IsStatement(call);
        var arguments = _origins.Passed(call.Arguments, frame);
        var mayGetShared = function.This is not null || function.Closure is not null || arguments.Exists(argument => argument is not null)
            || call.Arguments.Any(argument => argument.Value.Type.IsRuntime("Props") || ValueReader.CommandOf(argument.Value.Type) is not null);
        return mayGetShared && !isQuery && frame.Call(function, arguments) is { } callee ? [callee] : [];
    }

    private static bool IsStatement(IOperation call) =>
        call.Ancestors().FirstOrDefault(outer => outer is not (IAwaitOperation or IConditionalAccessOperation)) is IExpressionStatementOperation;

    private IEnumerable<Frame> CallbacksOf(IInvocationOperation call, Frame frame) => call.Arguments
        .Where(argument =>
            argument.Parameter is { } parameter && Sequences.IsOfBaseLibrary(call.TargetMethod) && FlowReader.CallsAtOnce(call.TargetMethod, parameter))
        .Select(argument => _origins.Of(argument.Value, frame))
        .OfType<Origin.Function>()
        .Select(callback => frame.Call(callback, _origins.PassedToCallback(call, callback, frame)))
        .OfType<Frame>();
}
