using System.Collections.Immutable;

namespace CommandRunner.Analyzers;

/// <summary>Some annotations warn a trimmed app that they use reflection. On an argument they are read while compiling, and never run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AnnotationTrimSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor NoReflection = new("CMDRS20", "IL2026", "An argument's annotations are obeyed through generated code.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(NoReflection);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics.Where(diagnostic => IsOnObeyedAnnotation(diagnostic.Location, context)))
        {
            context.ReportSuppression(Suppression.Create(NoReflection, diagnostic));
        }
    }

    private static bool IsOnObeyedAnnotation(Location location, SuppressionAnalysisContext context)
    {
        var token = context.CancellationToken;
        if (location.SourceTree?.GetRoot(token).FindNode(location.SourceSpan).FirstAncestorOrSelf<AttributeSyntax>() is not { } written
            || written.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } declaration
            || context.GetSemanticModel(written.SyntaxTree).GetDeclaredSymbol(declaration, token) is not { } type
            || ProjectScope.Of(context.Compilation).Read(type, token) is not { } command)
        {
            return false;
        }

        return command.Declared.Any(argument => Annotations.OwnOf(argument.Member).Any(annotation =>
            annotation.Syntax() == written && Annotations.IsValidation(annotation) && !argument.Unobeyed.Any(unobeyed => unobeyed.Attribute == annotation)));
    }
}
