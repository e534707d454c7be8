using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

/// <summary>
/// Gives each argument of a command an expression for its default. A plain literal is used as it is, without binding.
/// Any other initializer is repeated in a static method, in a file with the same usings.
/// </summary>
internal sealed class DefaultsParser(CommandInfo command, SemanticModel mainModel, CancellationToken token)
{
    private readonly List<(TypeDeclarationSyntax Part, DefaultModel Default)> _repeated = [];

    public EquatableArray<DefaultsFileModel> Files => _repeated.Count == 0 ? default : _repeated
        .GroupBy(entry => entry.Part, entry => entry.Default)
        .Select(part => new DefaultsFileModel(UsingScopes.Around(part.Key, ModelFor(part.Key), token), part.ToEquatableArray()))
        .ToEquatableArray();

    /// <summary>Null stands for the type's own default.</summary>
    public string? ExpressionFor(ArgumentInfo argument, string type)
    {
        if (argument.Fault != ArgumentFault.None)
        {
            return "default!";
        }

        var isOwn = argument.Owner.IsSame(command.Type);
        if (isOwn && Initializer.Of(argument.Member) is { } initializer)
        {
            return AsWritten(initializer.Value, argument.Type!.Symbol) ?? Repeat(initializer, argument, type);
        }

        if ((isOwn ? argument.Overridden : argument) is { } inherited)
        {
            return $"{TypeNames.Of(inherited.Owner)}.{Code.DefaultMethod(argument.Name)}()";
        }

        var symbol = argument.Type!.Symbol;
        return symbol.IsValueType || symbol.NullableAnnotation == NullableAnnotation.Annotated ? null
            : symbol.SpecialType == SpecialType.System_String ? "\"\""
            : "default!";
    }

    private static string? AsWritten(ExpressionSyntax expression, ITypeSymbol declared)
    {
        var type = declared.Underlying();
        if (expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax left, Name: IdentifierNameSyntax right }
            && type.TypeKind == TypeKind.Enum && left.Identifier.ValueText == type.Name)
        {
            return type.GetMembers(right.Identifier.ValueText) is [IFieldSymbol { HasConstantValue: true } member] && !member.IsObsoleteAsError() ? Constants.Member(member) : null;
        }

        var isNegated = expression.IsKind(SyntaxKind.UnaryMinusExpression);
        if ((isNegated ? ((PrefixUnaryExpressionSyntax)expression).Operand : expression) is not LiteralExpressionSyntax { ContainsDiagnostics: false, Token: var literal })
        {
            return null;
        }

        var fits = (literal.Value, type.SpecialType) switch
        {
            (string, SpecialType.System_String) => !isNegated && literal.IsKind(SyntaxKind.StringLiteralToken) && literal.Text[0] == '"',
            (bool, SpecialType.System_Boolean) => !isNegated,
            (int, SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal) => true,
            (double, SpecialType.System_Double) or (float, SpecialType.System_Single) or (decimal, SpecialType.System_Decimal) => true,
            _ => false,
        };
        return fits ? (isNegated ? "-" : "") + literal.Text : null;
    }

    private string Repeat(EqualsValueClauseSyntax initializer, ArgumentInfo argument, string type)
    {
        var kind = Initializer.Classify(initializer, ModelFor(initializer), token);
        if (kind is InitializerKind.NeedsInstance or InitializerKind.HasSyntaxErrors)
        {
            return "default!";
        }

        // What is stuck only for want of this generator's output will compile beside it.
        if (kind == InitializerKind.Stuck && (command is { IsRunnable: true, Constructor.Parameters: [] } || !MentionsGeneratedMember(initializer)))
        {
            return ReadFromInstance(argument);
        }

        var expression = initializer.Value is InitializerExpressionSyntax ? $"new {type.TrimEnd('?')} {initializer.Value}" : initializer.Value.ToString();
        _repeated.Add((initializer.FirstAncestorOrSelf<TypeDeclarationSyntax>()!, new(argument.Name, type, expression)));
        return $"{Code.InitializerMethod(argument.Name)}()";
    }

    private static bool MentionsGeneratedMember(SyntaxNode initializer) =>
        initializer.DescendantTokens().Any(word => word.ValueText is Names.ArgumentResult or Names.Definition);

    /// <summary>An initializer that cannot be repeated can still be run where it stands, by making an instance without its services.</summary>
    private string ReadFromInstance(ArgumentInfo argument)
    {
        if (command is not { IsRunnable: true, Constructor: { } constructor })
        {
            var message = $"The default of {command.Type.Name}.{argument.Name} uses a file-local or generated name, which a base cannot hand down. Move it into a static member of the class.";
            return $"((global::System.Func<{TypeNames.Of(argument.Type!)}>)(static () => throw new global::System.InvalidOperationException({Code.Literal(message)})))()";
        }

        var services = constructor.Parameters.Select(parameter => $"default({TypeNames.Bare(new TypeUse(parameter.Type, parameter, mainModel.Compilation))})!");
        var required = command.Arguments.Where(other => other.IsRequired).Select(other => $"{Code.Identifier(other.Name)} = default!");
        return $"new {TypeNames.Of(command.Type)}({string.Join(", ", services)}){(required.Any() ? $" {{ {string.Join(", ", required)} }}" : "")}.{Code.Identifier(argument.Name)}";
    }

    private SemanticModel ModelFor(SyntaxNode node) => node.SyntaxTree == mainModel.SyntaxTree ? mainModel : mainModel.Compilation.GetSemanticModel(node.SyntaxTree);
}
