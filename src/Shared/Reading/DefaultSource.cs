using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Where one class gives an argument its default. With nothing set, it gives none.</summary>
internal sealed record DefaultSource
{
    public static readonly DefaultSource None = new();

    /// <summary>An expression to repeat.</summary>
    public ExpressionSyntax? Expression { get; init; }

    /// <summary>A constructor's parameter, whose own default it is.</summary>
    public IParameterSymbol? Parameter { get; init; }

    /// <summary>Code that decides the default in a way that only an instance shows. The others then hold what is known without one.</summary>
    public SyntaxNode? Obscure { get; init; }

    public bool IsGiven => Expression is not null || Parameter is not null;
}
