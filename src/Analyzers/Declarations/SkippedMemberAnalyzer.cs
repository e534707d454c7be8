namespace CommandRunner.Analyzers;

/// <summary>Finds the arguments and hooks that were skipped because they name what another generator makes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SkippedMemberAnalyzer() : DocumentAnalyzer(Rules.KindDoesNotFit, Rules.HookSignature)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.Commands.Where(command => command.Fault == CommandFault.None))
        {
            // A command that got no definition at all has its one message.
            if (!command.Header.IsBase && command.Type.GetMembers(Names.Definition).IsEmpty)
            {
                continue;
            }

            var emitted = new HashSet<string>(OtherGenerators.OurOutputFor(command.Type, document.Token).SelectMany(part => part.DescendantNodes()).Select(EmittedName).OfType<string>());
            var arguments = command.Declared.Where(argument => argument is { Fault: ArgumentFault.None, Type: not null } && !emitted.Contains(argument.Name)).ToList();
            foreach (var argument in arguments)
            {
                if (OtherGenerators.FindName(argument.Member, document) is { } name)
                {
                    document.Report(
                        Rules.KindDoesNotFit, name.GetLocation(), ArgumentAnalyzer.AttributeName(argument), argument.Name, Display.Of(argument.Type!.Symbol), OtherGenerators.Problem(name.Identifier.ValueText), OtherGenerators.Remedy);
                }
            }

            foreach (var hook in command.HooksAndButtons().Where(hook => hook.Fault == HookFault.None && hook.Owner.IsSame(command.Type) && !emitted.Contains(hook.Name)))
            {
                if (!arguments.Exists(argument => Hooks.ChangedHookOf(argument.Name) == hook.Name) && OtherGenerators.FindName(hook.Method, document) is { } name)
                {
                    var signature = HookSignature.Describe(hook, command, document.Compilation).Replace($" {name.Identifier.ValueText} ", " object ");
                    document.Report(Rules.HookSignature, name.GetLocation(), hook.Name, $"is skipped: {OtherGenerators.Problem(name.Identifier.ValueText)}", signature);
                }
            }
        }
    }

    /// <summary>An argument's schema is made with its name, and a hook is called on the command or its class.</summary>
    private static string? EmittedName(SyntaxNode node) => node switch
    {
        ObjectCreationExpressionSyntax { Type: QualifiedNameSyntax { Right: GenericNameSyntax }, ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax name }, ..] } => name.Token.ValueText,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: not (InvocationExpressionSyntax or ObjectCreationExpressionSyntax) } called } => called.Name.Identifier.ValueText,
        _ => null,
    };
}
