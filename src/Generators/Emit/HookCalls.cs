using CommandRunner.Generators.Model;
using CommandRunner.Reading;

namespace CommandRunner.Generators.Emit;

/// <summary>Adapts a hook, with whichever parameters it kept, to the one shape that the runtime calls.</summary>
internal static class HookCalls
{
    private static readonly HookParameter[] AllParameters = [HookParameter.Props, HookParameter.Arguments, HookParameter.Value, HookParameter.Token];

    public static string BuilderMethod(HookModel hook) =>
        $"{hook.Kind}{(hook is { Kind: HookKind.Run, ReturnsValue: false } ? "Void" : "")}{(hook.IsAsync ? "Async" : "")}";

    public static string Lambda(HookModel hook, TypeModel command)
    {
        var parameters = string.Join(", ", AllParameters.Where(parameter => hook.Kind.Takes(parameter)).Select(parameter => NameOf(parameter, hook.Kind)));
        var isInherited = hook.Origin == Origin.CommandBase;
        var passed = (isInherited ? StandInParameters(hook) : hook.Parameters.Select(parameter => parameter.Role)).Select(parameter =>
            parameter == HookParameter.Value && hook.ValueCast is not null ? $"({hook.ValueCast}){NameOf(parameter, hook.Kind)}!"
            : parameter == HookParameter.Arguments ? $"({Names.ArgumentResult})args"
            : NameOf(parameter, hook.Kind));
        var call = $"{(hook.IsStatic ? command.FullName : $"(({command.FullName})command)")}.{(isInherited ? Code.StandIn(hook.Name) : Code.Identifier(hook.Name))}({string.Join(", ", passed)})";
        var returned = hook.Task == HookTask.None ? call : $"await {call}";
        var body = hook.Items switch
        {
            HookItems.Lazy => $"{Code.Services}Iterators.RunToEnd({returned}, token)",
            HookItems.AsyncIterator => $"await {Code.Services}Iterators.RunToEndAsync({returned}, token)",
            _ => returned,
        };
        return $"static {(hook.IsAsync ? "async " : "")}(command, {parameters}) => {body}";
    }

    /// <summary>A stand-in builds its own class's record, so it is not passed the heir's.</summary>
    public static IEnumerable<HookParameter> StandInParameters(HookModel hook) =>
        hook.Parameters.Select(parameter => parameter.Role).Where(parameter => parameter != HookParameter.Arguments);

    public static string NameOf(HookParameter parameter, HookKind hook) => (parameter, hook) switch
    {
        (HookParameter.Props, _) => "props",
        (HookParameter.Arguments, _) => "args",
        (HookParameter.Token, _) => "token",
        (_, HookKind.OnExecuted) => "result",
        (_, HookKind.OnError) => "error",
        (_, HookKind.Button) => "clickCount",
        _ => "value",
    };
}
