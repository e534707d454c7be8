using System.Globalization;

namespace CommandRunner.Analyzers;

/// <summary>Finds sliders over fractions whose author forgot that the step is 1.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SliderStepAnalyzer() : DocumentAnalyzer(Rules.SliderHasOnlyEnds)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var argument in document.CommandsWithMembers.SelectMany(command => command.Declared))
        {
            if (argument is not { Kind: ArgumentKind.Slider, Fault: ArgumentFault.None, Attribute: { } attribute, Range: { } range }
                || argument.ItemType!.Underlying().SpecialType is not (SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal)
                || attribute.Option(nameof(range.Step)) is not null || range.Max - range.Min is not (> 0 and < 2))
            {
                continue;
            }

            var step = Math.Pow(10, Math.Floor(Math.Log10((range.Max - range.Min) / 100) + 1e-9)).ToString("G15", CultureInfo.InvariantCulture);
            var stops = range.Max - range.Min < 1 ? Display.Constant(range.Min) : $"{Display.Constant(range.Min)} and {Display.Constant(range.Min + 1)}";
            document.Suggest(Rules.SliderHasOnlyEnds, attribute.NameLocation(), [step], argument.Name, stops, step);
        }
    }
}
