using CommandRunner.Text;

namespace CommandRunner;

internal delegate ValueTask<TOut> Hook<in TIn, TOut>(object command, Props props, TIn input, CancellationToken token);

internal delegate ValueTask Hook<in TIn>(object command, Props props, TIn input, CancellationToken token);

internal sealed record ButtonBinding(ArgumentSchema Schema, Hook<int> Press, bool IsAsync);

/// <summary>A command's code, as the runner calls it.</summary>
internal abstract class CommandBody(string name, Func<object> createDefaults, Func<object, IServiceProvider, object> createCommand)
{
    public Func<object> CreateDefaults => createDefaults;

    public Func<object, IServiceProvider, object> CreateCommand => createCommand;

    public List<ArgumentBinding> Arguments { get; } = [];

    /// <summary>The arguments that can have a value which a run must refuse.</summary>
    public ArgumentBinding[] Checked { get; set; } = [];

    /// <summary>The arguments that each run gets its own copy of.</summary>
    public ArgumentBinding[] Mutable { get; set; } = [];

    public bool HasComputedOptions { get; set; }

    public List<ButtonBinding> Buttons { get; } = [];

    public Hook<NoResult, Verdict>? Validate { get; set; }

    public bool IsValidateAsync { get; set; }

    public Hook<Exception>? OnError { get; set; }

    public Action<object, Props>? OnSelected { get; set; }

    public Action<object, Props>? OnDeselected { get; set; }

    public abstract ValueTask<RunResult<object?>> RunUntypedAsync(Props props, ArgumentRequest request);

    public ArgumentBinding? FindArgument(string argument) =>
        Arguments.Find(binding => binding.Schema.Name.Equals(argument, StringComparison.OrdinalIgnoreCase));

    public ArgumentBinding GetArgument(string argument)
    {
        ArgumentNullException.ThrowIfNull(argument);
        return FindArgument(argument) ?? throw new ArgumentException(DescribeMissing(argument));
    }

    public ButtonBinding GetButton(string button)
    {
        ArgumentNullException.ThrowIfNull(button);
        return Buttons.Find(binding => binding.Schema.Name.Equals(button, StringComparison.OrdinalIgnoreCase))
            ?? Buttons.Find(binding => button.Equals(binding.Schema.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException(DescribeMissing("button", button, Buttons.Select(binding => binding.Schema.Name)));
    }

    public string DescribeMissing(string argument) => DescribeMissing("argument", argument, Arguments.Select(binding => binding.Schema.Name));

    private string DescribeMissing(string noun, string wanted, IEnumerable<string> known)
    {
        var hint = Spelling.DidYouMean(wanted, known) is { Length: > 0 } suggestion ? suggestion
            : known.Any() ? $" It has {Quoting.List(known)}."
            : "";
        return $"{name} has no {noun} named {Quoting.Quote(wanted)}.{hint}";
    }
}

internal sealed class CommandBody<TResult>(string name, Func<object> createDefaults, Func<object, IServiceProvider, object> createCommand)
    : CommandBody(name, createDefaults, createCommand)
{
    public Hook<NoResult, TResult>? Run { get; set; }

    public Hook<TResult>? OnExecuted { get; set; }

    public override async ValueTask<RunResult<object?>> RunUntypedAsync(Props props, ArgumentRequest request)
    {
        var result = await RunPipeline.RunAsync<TResult>(props, request);
        var hasValue = result.Status == RunStatus.Succeeded && typeof(TResult) != typeof(NoResult);
        return new(result, hasValue ? result.Value : null);
    }
}
