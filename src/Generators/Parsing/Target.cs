using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>A declaration that has one of our attributes.</summary>
internal readonly record struct Target(SyntaxNode Node, ISymbol Symbol, SemanticModel Model);
