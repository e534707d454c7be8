namespace CommandRunner;

/// <summary>How a run ended.</summary>
public enum RunStatus
{
    /// <summary><c>Run</c> returned.</summary>
    Succeeded,

    /// <summary><c>Run</c> was not called. <see cref="RunResult.Rejection"/> says why.</summary>
    Rejected,

    /// <summary><c>Run</c> threw, or the command could not be created.</summary>
    Failed,

    /// <summary>The caller's own token was cancelled.</summary>
    Canceled,
}

/// <summary>Why a run was rejected.</summary>
public enum Rejection
{
    /// <summary>It was not rejected.</summary>
    None,

    /// <summary>The command cannot be run this way: it is unknown, async, or has no Execute.</summary>
    Call,

    /// <summary>A value is missing, or is not one that its argument accepts.</summary>
    Value,

    /// <summary><c>Validate</c> said no, or threw.</summary>
    Validate,
}

/// <summary>How a run or a press ended.</summary>
public class RunResult
{
    private readonly Setback? _setback;

    internal RunResult(Setback? setback) => _setback = setback;

    private protected RunResult(RunResult other) => _setback = other._setback;

    /// <summary>How it ended.</summary>
    public RunStatus Status => _setback?.Status ?? RunStatus.Succeeded;

    /// <summary>Why it did not succeed; null if it did.</summary>
    public string? Message => _setback?.Message;

    /// <summary>What was thrown, if anything.</summary>
    public Exception? Error => _setback?.Error;

    /// <summary>Why it was rejected.</summary>
    public Rejection Rejection => _setback?.Rejection ?? Rejection.None;

    /// <inheritdoc/>
    public override string ToString() => Message is null ? $"{Status}" : $"{Status}: {Message}";
}

/// <summary>How a run ended, and what it returned.</summary>
public sealed class RunResult<T> : RunResult
{
    internal RunResult(T value)
        : base((Setback?)null) => Value = value;

    internal RunResult(Setback setback)
        : base(setback) => Value = default!;

    internal RunResult(RunResult other, T value)
        : base(other) => Value = value;

    /// <summary>What <c>Run</c> returned. It is the type's default unless the run succeeded.</summary>
    public T Value { get; }
}

/// <summary>Any ending but success.</summary>
internal sealed record Setback(RunStatus Status, string Message, Exception? Error = null, Rejection Rejection = Rejection.None)
{
    public static Setback Rejected(Rejection why, string message, Exception? error = null) => new(RunStatus.Rejected, message, error, why);

    public static Setback Failed(Exception error) => new(RunStatus.Failed, Quoting.Cause(error), error);

    public static Setback Canceled(string name, Exception? error = null) => new(RunStatus.Canceled, $"{name} was canceled.", error);
}
