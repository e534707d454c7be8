namespace CommandRunner.CodeFixes;

/// <summary>Gives a slider the step that its analyzer suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SliderStepFix() : TextFix(Rules.SliderHasOnlyEnds)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<AttributeSyntax>() is not { } attribute || site.Suggested is not [var step])
        {
            yield break;
        }

        var option = $"Step = {step}";
        var change = attribute.ArgumentList switch
        {
            null => Change.Insert(attribute.Span.End, $"({option})"),
            { Arguments: [.., var last] } => Change.Insert(last.Span.End, $", {option}"),
            var empty => Change.Insert(empty.OpenParenToken.Span.End, option),
        };
        yield return new($"Set {option}", "Step", [change]);
    }
}
