using System.Text.RegularExpressions;

namespace CommandRunner.Analyzers;

/// <summary>Finds constant defaults, and constant items of a default list, that the argument itself would reject.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DefaultValueAnalyzer() : DocumentAnalyzer(Rules.DefaultNotAllowed)
{
    private static readonly TimeSpan PatternTimeout = TimeSpan.FromMilliseconds(100);

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            foreach (var argument in command.Arguments
                .Where(argument => argument is { Fault: ArgumentFault.None, IsRequired: false, Member.IsAbstract: false } && IsLimited(argument)))
            {
                foreach (var constant in ConstantsOf(argument, command, document))
                {
                    if (constant?.Value is { } value && Refuse(value, argument) is { } problem)
                    {
                        document.Report(Rules.DefaultNotAllowed, constant.Location, argument.Name, Display.Constant(value), problem);
                    }
                }
            }
        }
    }

    private static bool IsLimited(ArgumentInfo argument) => argument.Range is not null || argument.Limits != Limits.None || HasClosedOptions(argument);

    private static bool HasClosedOptions(ArgumentInfo argument) => argument.Dropdown is { AllowCustom: false, Source: null };

    private static IEnumerable<ConstantDefault?> ConstantsOf(ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        if (!argument.IsList)
        {
            return [ConstantDefault.Of(argument, command, document)];
        }

        var items = ConstantDefault.SourceOf(argument, command, document).Expression switch
        {
            InitializerExpressionSyntax braces => braces.Expressions,
            BaseObjectCreationExpressionSyntax { Initializer: { } braces } => braces.Expressions,
            var written => Spans.Elements(written),
        };
        return items.Select(item => ConstantDefault.Of(item, document));
    }

    private static string? Refuse(object value, ArgumentInfo argument) =>
        (argument.Range is { } range ? RefuseNumber(value, range, argument.ItemType!) : null)
        ?? (value is string { Length: > 0 } text ? RefuseText(text, argument.Limits) : null)
        ?? (HasClosedOptions(argument) && !IsOption(value, argument) ? "not one of the options" : null);

    private static string? RefuseNumber(object value, NumberRange range, ITypeSymbol type)
    {
        if (ConstantDefault.Number(value, type) is not { } number)
        {
            return null;
        }

        var (min, max) = (Display.Constant(range.Min), Display.Constant(range.Max));
        return number switch
        {
            double.NaN => "not a number",
            _ when IsAt(range.Min) => range.IsMinExclusive ? $"not above Min ({min})" : null,
            _ when IsAt(range.Max) => range.IsMaxExclusive ? $"not below Max ({max})" : null,
            _ when number < range.Min => $"below Min ({min})",
            _ when number > range.Max => $"above Max ({max})",
            _ => null,
        };

        bool IsAt(double bound) => number == ConstantDefault.Number(bound, type) || (range.HasFloatBound && number == (float)bound);
    }

    /// <summary>Empty text is left alone: it stands for a value that the user has yet to fill in.</summary>
    private static string? RefuseText(string text, Limits limits)
    {
        if (text.Length < limits.Characters.Min?.Value || text.Length > limits.Characters.Max?.Value)
        {
            return text.Length < limits.Characters.Min?.Value ? "too short" : "too long";
        }

        try
        {
            var matches = limits.Pattern is null || Regex.IsMatch(text, $@"\A(?:{limits.Pattern})\z", RegexOptions.CultureInvariant, PatternTimeout);
            return matches ? null : "no match for its pattern";
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
    }

    private static bool IsOption(object value, ArgumentInfo argument)
    {
        var type = argument.ItemType!.Underlying();
        var listed = argument.Dropdown!.Values;
        var options = listed.IsEmpty ? DropdownInfo.EnumMembers(type).Select(member => member.ConstantValue) : listed.Select(option => option.Value);
        return (listed.IsEmpty && type.FindAttribute("System", "FlagsAttribute") is not null)
            || options.Any(option => ConstantDefault.AreEqual(value, option, type));
    }
}
