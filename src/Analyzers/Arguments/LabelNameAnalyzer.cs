namespace CommandRunner.Analyzers;

/// <summary>Checks the constant names that a command passes to <c>SetLabelText</c>, <c>Output</c> and their kin.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LabelNameAnalyzer() : DocumentAnalyzer(Rules.UnknownLabelOrOutput)
{
    internal static ArgumentKind? KindTakenBy(string method) => method switch
    {
        "SetLabelText" or "GetLabelText" => ArgumentKind.Label,
        "Output" or "AppendOutput" or "ClearOutput" => ArgumentKind.Output,
        _ => null,
    };

    private protected override void Analyze(DocumentScope document)
    {
        if (!document.Commands.Any())
        {
            return;
        }

        foreach (var call in document.Summary.CallsOnProps(name => KindTakenBy(name) is not null, document.Model, document.Token))
        {
            if (document.CommandAround(call.Syntax) is { } command && document.Project.IsFullyKnown(command) && HasOwnProps(call, command, document) && call.Passed(0) is { } name)
            {
                Check(call, name, command, document);
            }
        }
    }

    /// <summary>A static method that other classes can call may be handed another command's props.</summary>
    private static bool HasOwnProps(IOperation call, CommandInfo command, DocumentScope document) =>
        call.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration && document.Model.GetDeclaredSymbol(declaration, document.Token) is { } member
        && (member is not { IsStatic: true, DeclaredAccessibility: not Accessibility.Private } || command.HooksAndButtons().Any(hook => hook.Method.IsSame(member)));

    private static void Check(IInvocationOperation call, IOperation passed, CommandInfo command, DocumentScope document)
    {
        var kind = KindTakenBy(call.TargetMethod.Name)!.Value;
        var (noun, attribute) = (kind.ToString().ToLowerInvariant(), ArgumentKinds.AttributeName(kind));
        var fitting = command.Arguments.Where(argument => Fits(argument, kind)).Select(argument => argument.Name).ToList();
        var declare = $"Declare a string property with [{attribute}].";
        if (passed.ConstantText() is not { } name)
        {
            if (passed.IsNull() && kind == ArgumentKind.Output && fitting.Count == 0 && !command.Header.IsBase)
            {
                document.Report(Rules.UnknownLabelOrOutput, ((InvocationExpressionSyntax)call.Syntax).CalledName()!.GetLocation(), $"'{command.Type.Name}' has no output", declare);
            }

            return;
        }

        // A base may write to what its heirs declare.
        var found = command.Arguments.FirstOrDefault(argument => argument.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is null ? !command.Header.IsBase : found.Fault == ArgumentFault.None && !Fits(found, kind))
        {
            var (names, advice) = Suggestions.For(name, fitting, declare);
            var problem = found is null ? $"'{command.Type.Name}' has no {noun} named '{name}'" : $"'{found.Name}' is no {noun}: its kind is {found.Kind}";
            document.Suggest(Rules.UnknownLabelOrOutput, passed.Syntax.GetLocation(), names, problem, advice);
        }
    }

    private static bool Fits(ArgumentInfo argument, ArgumentKind kind) =>
        argument.Kind == kind || (kind == ArgumentKind.Label && argument is { Kind: ArgumentKind.Paragraph, IsInput: false });
}
