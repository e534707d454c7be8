namespace CommandRunner.Analyzers;

/// <summary>Checks the options of <c>[Command]</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CommandOptionsAnalyzer() : DocumentAnalyzer(Rules.DebugInRelease, Rules.UnknownRoutingTag)
{
    private static readonly string[] RoutingTags = [Names.ClientTag, Names.ServerTag];

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var (_, attribute, name, tags) in document.Commands.Select(command => command.Header).Where(command => command.Attribute.ApplicationSyntaxReference?.SyntaxTree == document.Tree))
        {
            if (document.Compilation.Options.OptimizationLevel == OptimizationLevel.Release && attribute.Option("Debug", false) && attribute.OptionSyntax("Debug") is { } debug)
            {
                document.Report(Rules.DebugInRelease, debug.GetLocation(), name);
            }

            if (tags.Any(IsUnknown))
            {
                ReportTags(attribute, document);
            }
        }
    }

    private static bool IsUnknown(string tag) => tag.StartsWith("@", StringComparison.Ordinal) && !RoutingTags.Contains(tag, StringComparer.OrdinalIgnoreCase);

    private static void ReportTags(AttributeData attribute, DocumentScope document)
    {
        foreach (var element in Spans.Elements(attribute.OptionSyntax("Tags")?.Expression))
        {
            if (document.Model.GetConstantValue(element, document.Token).Value is string tag && IsUnknown(tag))
            {
                var closest = Spelling.Closest(tag, RoutingTags);
                var advice = closest is null ? "Use one of those, or drop the '@'." : Suggestions.DidYouMean(closest);
                document.Suggest(Rules.UnknownRoutingTag, element.GetLocation(), closest is null ? [tag.TrimStart('@'), .. RoutingTags] : [closest], tag, advice);
            }
        }
    }
}
