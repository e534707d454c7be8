namespace CommandRunner.Analyzers;

/// <summary>What an expression may stand for, as far as chains care.</summary>
internal abstract record Value;

/// <summary>A command, as named in the call at <paramref name="Site"/>.</summary>
internal sealed record CommandValue(INamedTypeSymbol Command, SyntaxNode Site) : Value;

/// <summary>Text passed in the call at <paramref name="Site"/>, which names a command if it reaches <c>RunCommand</c>.</summary>
internal sealed record TextValue(string Text, SyntaxNode Site) : Value;

/// <summary>A method, local function or lambda. On <c>this</c>, the command being walked decides which override it is.</summary>
internal sealed record FunctionValue(IMethodSymbol Method, bool IsVirtualOnThis) : Value;

/// <summary>Whatever the callers pass.</summary>
internal sealed record ParameterValue(IParameterSymbol Parameter) : Value;

/// <summary>What one function does that can lead to a command being run.</summary>
internal sealed class Flow
{
    /// <summary>What it passes to <c>RunCommand</c>.</summary>
    public List<Value> Runs { get; } = [];

    /// <summary>The functions and delegates that it calls.</summary>
    public List<Value> Invokes { get; } = [];

    /// <summary>What it passes to the project's own functions.</summary>
    public List<(FunctionValue Callee, int Ordinal, Value Value)> Passes { get; } = [];

    /// <summary>The callbacks that it leaves for later, when its command is no longer on the chain.</summary>
    public List<Value> Defers { get; } = [];
}

/// <summary>One command running another, through the call at <paramref name="Site"/>.</summary>
internal sealed record CommandCall(INamedTypeSymbol Caller, INamedTypeSymbol Callee, SyntaxNode Site);
