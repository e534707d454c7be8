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

    public static InitializerKind Classify(EqualsValueClauseSyntax initializer, SemanticModel model, CancellationToken token)
    {
        if (initializer.ContainsDiagnostics && initializer.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return InitializerKind.HasSyntaxErrors;
        }

        if (model.GetOperation(initializer, token) is not { } operation)
        {
            return InitializerKind.Stuck;
        }

        return FindInstanceUse(operation) is not null ? InitializerKind.NeedsInstance
            : initializer.Value.DescendantTrivia(initializer.Value.Span).Any(trivia => trivia.IsDirective) || operation.Descendants().Any(IsStuck) ? InitializerKind.Stuck
            : InitializerKind.Portable;
    }

    public static IParameterReferenceOperation? FindInstanceUse(IOperation initializer) =>
        initializer.Descendants().OfType<IParameterReferenceOperation>().FirstOrDefault(
            reference => reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && reference.Parent is not INameOfOperation);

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
