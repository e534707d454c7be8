namespace CommandRunner.Analyzers;

/// <summary>Checks what the compiler cannot in a by-name call: the command's name, and the names and types of its values.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ByNameCallAnalyzer() : DocumentAnalyzer(Rules.UnknownCommand, Rules.BadNamedValue, Rules.CallCanBeTyped)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var call in document.Summary.CallsOnProps(name => TreeSummary.IsRunName(name) || name == "ViewCommand", document.Model, document.Token))
        {
            var target = call.Passed(0);
            if (target?.ThroughLocal() is { } written && written.ConstantText() is { } name && document.Project.Index.Named(name, document.Token).Count == 0)
            {
                var closest = Spelling.Closest(name, document.Project.Index.AllNames(document.Token));
                var advice = closest is null ? "Correct the name, or reference the project that has it." : Suggestions.DidYouMean(closest);
                document.Suggest(Rules.UnknownCommand, written.Syntax.GetLocation(), closest is null ? [] : [closest], name, advice);
            }
            else if (call.RunsCommand() && Callee.Of(call, document.Project, document.Token) is { } callee && callee.Parameters(document.Project) is { } parameters)
            {
                var entries = NamedValues.PassedTo(call) is { } dictionary ? NamedValues.In(dictionary) : [];
                var problems = entries.Count(entry => ReportsProblem(entry, callee, parameters, document));
                if (problems == 0 && CanBeTyped(call, callee, document))
                {
                    document.Report(Rules.CallCanBeTyped, target!.Syntax.GetLocation(), callee.Header.Name, Display.Of(callee.Header.Type));
                }
            }
        }
    }

    private static bool ReportsProblem(NamedValue entry, Callee callee, IReadOnlyList<Callee.Parameter> parameters, DocumentScope document)
    {
        if (entry.Key.ConstantText() is not { } key)
        {
            return false;
        }

        var command = callee.Header.Name;
        switch (parameters.FirstOrDefault(parameter => parameter.Name.Equals(key, StringComparison.OrdinalIgnoreCase)))
        {
            case null:
                var (names, advice) = Suggestions.For(key, [.. parameters.Where(parameter => parameter.IsInput).Select(parameter => parameter.Name)], "Remove the entry, or name one of its arguments.");
                document.Suggest(Rules.BadNamedValue, entry.Key.Syntax.GetLocation(), names, $"'{command}' has no argument '{key}'", advice);
                return true;
            case { IsInput: false } label:
                document.Report(Rules.BadNamedValue, entry.Key.Syntax.GetLocation(), $"'{label.Name}' is written by '{command}' itself, and takes no value", "Remove the entry.");
                return true;
            case { Type: { } type } parameter when PassedConstants.IsRefused(entry.Value, type, document.Compilation):
                var rewritten = PassedConstants.Rewrite(entry.Value, type);
                var problem = $"The argument '{parameter.Name}' of '{command}' is of type '{Display.Of(type)}', which {entry.Value.Syntax} is not";
                var remedy = rewritten is null ? "Pass a value of that type." : $"Pass {rewritten}.";
                document.Report(Diagnostic.Create(Rules.BadNamedValue, entry.Value.Syntax.GetLocation(), Suggestions.PackCode(rewritten), problem, remedy));
                return true;
            default:
                return false;
        }
    }

    private static bool CanBeTyped(IInvocationOperation call, Callee callee, DocumentScope document) =>
        call.Passed(0)!.ConstantText() is not null && !(callee.IsAsync && call.TargetMethod.Name == "RunCommand")
        && callee.Header.Type.GetMembers(Names.Definition) is [var definition] && document.Model.IsAccessible(call.Syntax.SpanStart, definition)
        && (NamedValues.PassedTo(call) is not { } dictionary || (NamedValues.IsWrittenOut(dictionary) && NamedValues.In(dictionary).All(entry => IsAssignable(entry, callee, document))));

    private static bool IsAssignable(NamedValue entry, Callee callee, DocumentScope document) =>
        callee.PropertyFor(entry) is { } property && entry.Value.Syntax is ExpressionSyntax value && document.Model.ClassifyConversion(value, property.Type).IsImplicit;
}
