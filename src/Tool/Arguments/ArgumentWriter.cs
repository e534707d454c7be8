using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Tool;

/// <summary>Puts a new argument into a command's source. Roslyn finds the place and checks the result, and the text is only added to.</summary>
internal static class ArgumentWriter
{
    /// <summary>It is only a warning, but every run with that default would be rejected.</summary>
    private const string DefaultNotAllowed = "CMDR203";

    /// <summary>The command may have errors, such as a use of the argument that it lacks, but it gets no new one.</summary>
    public static (string Name, SourceEdit Edit) Plan(Workshop workshop, NewArgument argument, CancellationToken token)
    {
        var sources = workshop.Folder.Read();
        var model = workshop.Builder.Compiler.Model(sources, token);
        var command = model.Get(argument.Command);
        var parts = command.Type.Declarations<TypeDeclarationSyntax>().OrderBy(part => part.SyntaxTree == command.Attribute.ApplicationSyntaxReference!.SyntaxTree).ToArray();
        var owner = parts.LastOrDefault(part => LastArgument(part, model) is not null) ?? parts[^1];
        var file = sources.Find(model.Paths[owner.SyntaxTree])!;
        if (owner.SyntaxTree.GetDiagnostics(token).Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            throw new InvalidDataException($"{workshop.Folder.DisplayOf(file.Path)} has a syntax error, so it is not safe to edit. 'commandrunner check' shows where.");
        }

        var inside = owner.OpenBraceToken.IsKind(SyntaxKind.None) ? owner.SemicolonToken.SpanStart : owner.OpenBraceToken.Span.End;
        var code = new ArgumentCode(argument, model.Compilation.GetSemanticModel(owner.SyntaxTree), inside);
        if (command.Type.SelfAndBases().SelectMany(type => type.GetMembers(code.Name)).Any(member => member.ContainingType.IsSame(command.Type) || member.DeclaredAccessibility != Accessibility.Private))
        {
            throw new UsageException($"{command.Name} already has a member named {code.Name}. Choose another name.");
        }

        var edit = Insert(file, owner, LastArgument(owner, model), [.. code.Lines()]);
        var (before, after) = (workshop.Builder.Get(sources, token), workshop.Builder.Get(sources.With(edit), token));
        var faults = after.ProblemsSince(before).Where(problem => problem.Id == DefaultNotAllowed || (problem.IsError && (before.Errors is [] || IsInside(problem, file, edit))));
        return faults.FirstOrDefault() is { } fault ? throw new UsageException($"{code.Name} was not added. {fault.Id}: {fault.Message}") : (code.Name, edit);
    }

    /// <summary>Mending one error can uncover another, which is not the new argument's.</summary>
    private static bool IsInside(Problem problem, SourceFile file, SourceEdit edit)
    {
        var (before, after) = (file.Text, new SourceFile(file.Path, edit.After!).Text);
        var start = before.AsSpan().CommonPrefixLength(after);
        var firstLine = after.AsSpan(0, start).Count('\n') + 1;
        return problem.Path == file.Path && problem.Line >= firstLine && problem.Line < firstLine + after.AsSpan().Count('\n') - before.AsSpan().Count('\n');
    }

    private static MemberDeclarationSyntax? LastArgument(TypeDeclarationSyntax owner, FolderModel model)
    {
        var file = model.Compilation.GetSemanticModel(owner.SyntaxTree);
        return owner.Members.LastOrDefault(member => file.GetDeclaredSymbol(member)?.GetAttributes().Any(attribute => ArgumentKinds.Of(attribute) is not null) == true);
    }

    private static SourceEdit Insert(SourceFile file, TypeDeclarationSyntax owner, MemberDeclarationSyntax? previous, string[] lines)
    {
        var (text, edited) = (file.Text, new EditedText(file));
        var outer = IndentAt(text, owner.Keyword.SpanStart);
        var indent = owner.Members.Where(member => StartsLine(text, member.SpanStart)).Select(member => IndentAt(text, member.SpanStart)).FirstOrDefault()
            ?? outer + (text.Contains("\n\t", StringComparison.Ordinal) ? "\t" : "    ");
        var block = string.Concat(lines.Select(line => $"{indent}{line}\n"));
        if (owner.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            edited.Replace(owner.SemicolonToken.SpanStart, owner.SemicolonToken.Span.End, $"\n{outer}{{\n{block}{outer}}}");
        }
        else if (owner.GetFirstDirective(directive => directive is IfDirectiveTriviaSyntax && owner.Span.Contains(directive.Span)) is not null)
        {
            // The last argument may be under #if, and the new one must not be.
            var end = owner.CloseBraceToken.SpanStart;
            var at = StartsLine(text, end) ? LineStart(text, end) : end;
            edited.Replace(at, at, $"\n{block}");
        }
        else
        {
            var at = previous?.FullSpan.End ?? owner.OpenBraceToken.FullSpan.End;
            var isFollowed = owner.Members.Any(member => member.SpanStart >= at);
            edited.Replace(at, at, text[at - 1] != '\n' ? $"\n{block}{(isFollowed ? indent : outer)}"
                : previous is not null ? $"\n{block}"
                : isFollowed && text[at] != '\n' ? $"{block}\n"
                : block);
        }

        return edited.ToEdit();
    }

    private static int LineStart(string text, int position) => text.AsSpan(0, position).LastIndexOf('\n') + 1;

    private static bool StartsLine(string text, int position) => text.AsSpan(LineStart(text, position)..position).IsWhiteSpace();

    private static string IndentAt(string text, int position) => string.Concat(text[LineStart(text, position)..position].TakeWhile(letter => letter is ' ' or '\t'));
}
