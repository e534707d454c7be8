namespace CommandRunner.Analyzers;

/// <summary>Finds commands that get hold of another command's instance, in place of running it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DirectUseAnalyzer() : DocumentAnalyzer(Rules.CommandUsedDirectly)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.Commands)
        {
            foreach (var parameter in command.Type.InstanceConstructors.Where(constructor => !constructor.IsImplicitlyDeclared).SelectMany(constructor => constructor.Parameters))
            {
                Check(parameter.Type, parameter.TypeLocation(), "injects", command, document);
            }

            foreach (var node in command.Type.Declarations<SyntaxNode>().Where(part => part.SyntaxTree == document.Tree)
                .SelectMany(part => part.DescendantNodes(node => node == part || node is not TypeDeclarationSyntax)))
            {
                if (node is BaseObjectCreationExpressionSyntax creation)
                {
                    var location = (creation as ObjectCreationExpressionSyntax)?.Type.GetLocation() ?? creation.NewKeyword.GetLocation();
                    Check(document.Model.GetTypeInfo(creation, document.Token).Type, location, "constructs", command, document);
                }
                else if (node is InvocationExpressionSyntax call && ServiceAskedFor(call) is { } service)
                {
                    Check(document.Model.GetTypeInfo(service, document.Token).Type, service.GetLocation(), "injects", command, document);
                }
            }
        }
    }

    private static TypeSyntax? ServiceAskedFor(InvocationExpressionSyntax call) =>
        call.CalledName() is not { Identifier.ValueText: "GetService" or "GetRequiredService" } name ? null
        : name is GenericNameSyntax { TypeArgumentList.Arguments: [var type] } ? type
        : call.ArgumentList.Arguments is [{ Expression: TypeOfExpressionSyntax typeOf }] ? typeOf.Type
        : null;

    private static void Check(ITypeSymbol? used, Location location, string verb, CommandInfo command, DocumentScope document)
    {
        if (used is INamedTypeSymbol type && !type.IsSame(command.Type) && CommandHeader.Read(type) is { IsBase: false } other)
        {
            document.Report(Rules.CommandUsedDirectly, location, command.Header.Name, verb, other.Name, Display.Of(type.WithNullableAnnotation(NullableAnnotation.None)));
        }
    }
}
