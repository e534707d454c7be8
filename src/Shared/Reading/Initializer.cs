using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.Reading;

internal enum InitializerKind
{
    /// <summary>It means the same in a static method of the class, under the same usings.</summary>
    Portable,

    /// <summary>It reads a primary constructor's parameter, so it has no value without an instance.</summary>
    NeedsInstance,

    /// <summary>It uses what is not generated yet, does not exist, or is seen in its own file only.</summary>
    Stuck,

    HasSyntaxErrors,
}

/// <summary>Finds an argument's initializer, and whether generated code can repeat it.</summary>
internal static class Initializer
{
    public static EqualsValueClauseSyntax? Of(ISymbol property)
    {
        if (property.DeclaringSyntaxReferences is not [var reference, ..] || reference.GetSyntax() is not PropertyDeclarationSyntax declaration)
        {
            return null;
        }

        // Either part of a partial property may have it.
        return declaration.Initializer is not null || !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? declaration.Initializer
            : PartsOf(property).Select(part => part.Initializer).FirstOrDefault(initializer => initializer is not null);
    }

    /// <summary>The user's declarations of a property. The oldest supported compiler has no symbols for partial ones.</summary>
    public static IEnumerable<PropertyDeclarationSyntax> PartsOf(ISymbol property) =>
        property.ContainingType.Declarations<TypeDeclarationSyntax>().SelectMany(type => type.Members).OfType<PropertyDeclarationSyntax>()
            .Where(part => part.ExplicitInterfaceSpecifier is null && part.Identifier.ValueText == property.Name);

    /// <summary>Classifies the value of an initializer, of an assignment, or of what is passed to a base.</summary>
    public static InitializerKind Classify(ExpressionSyntax value, SemanticModel model, CancellationToken token)
    {
        if (value.Parent!.ContainsDiagnostics && value.Parent.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return InitializerKind.HasSyntaxErrors;
        }

        // The conversion to the target's type is a part of what must compile.
        var whole = model.GetOperation(value.Parent, token);
        if ((whole is IAssignmentOperation assignment ? assignment.Value : whole) is not { } operation)
        {
            return InitializerKind.Stuck;
        }

        if (FindInstanceUse(operation) is not null)
        {
            return InitializerKind.NeedsInstance;
        }

        var isStuck = value.DescendantTrivia(value.Span).Any(trivia => trivia.IsDirective)
            || operation.DescendantsAndSelf().Any(part => IsStuck(part) || IsDeclaredOutside(part, value));
        return isStuck ? InitializerKind.Stuck : InitializerKind.Portable;
    }

    public static bool MentionsGeneratedMember(SyntaxNode value) =>
        value.DescendantTokens().Any(word => word.ValueText is Names.ArgumentResult or Names.Definition);

    public static IParameterReferenceOperation? FindInstanceUse(IOperation initializer) =>
        initializer.DescendantsAndSelf().OfType<IParameterReferenceOperation>().FirstOrDefault(
            reference => reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && reference.Parent is not INameOfOperation);

    /// <summary>Whether it is a constructor's local variable or function.</summary>
    private static bool IsDeclaredOutside(IOperation operation, ExpressionSyntax value)
    {
        ISymbol? local = operation switch
        {
            ILocalReferenceOperation variable => variable.Local,
            IInvocationOperation { TargetMethod: { MethodKind: MethodKind.LocalFunction } function } => function,
            IMethodReferenceOperation { Method: { MethodKind: MethodKind.LocalFunction } function } => function,
            _ => null,
        };
        return local is { Locations: [var declared, ..] } && !value.Span.Contains(declared.SourceSpan);
    }

    private static bool IsStuck(IOperation operation) =>
        operation is IInvalidOperation or IConversionOperation { Conversion.Exists: false } or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
        || IsOutOfSight(operation.Type)
        || IsOutOfSight(operation switch
        {
            IMemberReferenceOperation reference => reference.Member.ContainingType,
            IInvocationOperation invocation => invocation.TargetMethod.ContainingType,
            ITypeOfOperation typeOf => typeOf.TypeOperand,
            _ => null,
        })
        || (operation is IInvocationOperation call && call.TargetMethod.TypeArguments.Any(IsOutOfSight));

    private static bool IsOutOfSight(ITypeSymbol? type) => type switch
    {
        { TypeKind: TypeKind.Error } => true,
        IArrayTypeSymbol array => IsOutOfSight(array.ElementType),
        INamedTypeSymbol { IsUnboundGenericType: false } named => named.IsFileLocal || IsOutOfSight(named.ContainingType) || named.TypeArguments.Any(IsOutOfSight),
        _ => false,
    };
}
