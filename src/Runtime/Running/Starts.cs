namespace CommandRunner;

/// <summary>Starts the work of a call, once it has its turn and its <see cref="Props"/>.</summary>
internal delegate ValueTask<RunResult<T>> Start<T>(Props props, ArgumentRequest request);

internal static class Starts<T>
{
    public static readonly Start<T> Typed = static (props, request) => RunPipeline.RunAsync<T>(props, request);
}

internal static class Starts
{
    public static readonly Start<object?> Untyped = static (props, request) => props.Definition.Body.RunUntypedAsync(props, request);
}
