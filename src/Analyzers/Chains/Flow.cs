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

/// <summary>Whatever a function of the project returns to the call at <paramref name="Site"/>, given these values for its parameters.</summary>
internal sealed record ReturnValue(FunctionValue Function, ILookup<int, Lead> Arguments, SyntaxNode Site) : Value;

/// <summary>A value, and why it may not be used after all.</summary>
internal readonly record struct Lead(Value Value, Doubt Doubt)
{
    public Lead With(Doubt further) => new(Value, Doubt.And(further));
}

/// <summary>What one function does that can lead to a command being run.</summary>
internal sealed class Flow
{
    /// <summary>What it passes to <c>RunCommand</c>.</summary>
    public List<Lead> Runs { get; } = [];

    /// <summary>The functions and delegates that it calls.</summary>
    public List<Lead> Invokes { get; } = [];

    /// <summary>What it passes to the project's own functions.</summary>
    public List<(FunctionValue Callee, int Ordinal, Lead Lead)> Passes { get; } = [];

    /// <summary>The callbacks that it leaves for later, when its command is no longer on the chain.</summary>
    public List<Lead> Defers { get; } = [];

    public List<Lead> Returns { get; } = [];
}

/// <summary>One command running another, through the call at <paramref name="Site"/>.</summary>
internal sealed record CommandCall(INamedTypeSymbol Caller, INamedTypeSymbol Callee, SyntaxNode Site, Doubt Doubt);
