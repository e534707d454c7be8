namespace CommandRunner.CodeFixes;

/// <summary>Adds an empty <c>Run</c>, or turns the Execute button off.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MissingRunFix() : TextFix(Rules.NoRun)
{
    private const string Option = nameof(CommandHeader.DisableExecuteButton);

    internal static TextChange AddRun(TypeDeclarationSyntax type, FixSite site) =>
        site.Layout.AddMember(type, $"private void Run({site.NameOf($"{Names.Runtime}.Props")} props, {Names.ArgumentResult} args)", "{", "}");

    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Command is not { Header.Attribute: var marked } command || marked.Syntax() is not { } attribute)
        {
            yield break;
        }

        if (command.Type.GetMembers(nameof(HookKind.Run)).IsEmpty && command.Type.Name != nameof(HookKind.Run))
        {
            yield return new("Add a 'Run' method", "Run", [AddRun(site.Around<TypeDeclarationSyntax>()!, site)]);
        }

        var disable = (marked.OptionSyntax(Option), attribute.ArgumentList) switch
        {
            ({ } written, _) => Change.Replace(written.Expression, "true"),
            (_, { Arguments: [.., var last] }) => Change.Insert(last.Span.End, $", {Option} = true"),
            (_, { } empty) => Change.Insert(empty.OpenParenToken.Span.End, $"{Option} = true"),
            _ => Change.Insert(attribute.Span.End, $"({Option} = true)"),
        };
        yield return new($"Set {Option} = true", "Disable", [disable]);
    }
}
