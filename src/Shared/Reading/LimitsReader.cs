using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Reads an argument's validation annotations. Each either narrows the argument, or is listed with the reason why it cannot.</summary>
internal sealed class LimitsReader
{
    /// <summary>The annotation's own default.</summary>
    private const int UsualTimeout = 2000;
    private const string CheckByHand = "Remove it, and check the value in Validate";
    private const string MendIt = "Correct it, or remove it";

    private readonly ArgumentInfo _argument;
    private readonly Compilation _compilation;
    private readonly List<Unobeyed> _unobeyed = [];
    private Limits _limits = Limits.None;
    private NumberRange? _range;

    private LimitsReader(ArgumentInfo argument, Compilation compilation) => (_argument, _compilation, _range) = (argument, compilation, argument.Range);

    public static ArgumentInfo Apply(ArgumentInfo argument, Annotations annotations, Compilation compilation)
    {
        if (annotations.All.Count == 0)
        {
            return argument;
        }

        var reader = new LimitsReader(argument, compilation);
        foreach (var annotation in annotations.All.Where(Annotations.IsValidation))
        {
            reader.Read(annotation);
        }

        return argument with { Limits = reader._limits, Range = reader._range, Unobeyed = reader._unobeyed };
    }

    private static int Number(AttributeData annotation, int index, int fallback) =>
        annotation.ConstructorArguments.ElementAtOrDefault(index) is { Kind: TypedConstantKind.Primitive, Value: int number } ? number : fallback;

    private void Read(AttributeData annotation)
    {
        if (!_argument.IsInput)
        {
            Refuse(annotation, "the user gives this argument no value", "Remove it");
            return;
        }

        switch (annotation.AttributeClass!.ContainingNamespace.Is(Annotations.Validation) ? annotation.AttributeClass.Name : null)
        {
            case "RequiredAttribute":
                var refusesBlank = !_argument.IsList && _argument.Shape == ValueShape.Text && !annotation.Option("AllowEmptyStrings", false);
                _limits = _limits with { NeedsValue = true, RefusesBlankText = refusesBlank, RequiredMessage = MessageOf(annotation) };
                break;
            case "RangeAttribute":
                ReadRange(annotation);
                break;
            case "StringLengthAttribute":
                var (shortest, longest) = (annotation.Option("MinimumLength", 0), Number(annotation, 0, 0));
                ReadLength(annotation, shortest, longest, countsItems: false, MessageOf(annotation, longest, shortest));
                break;
            case "MinLengthAttribute":
                ReadLength(annotation, Number(annotation, 0, 0), int.MaxValue, _argument.IsList, MessageOf(annotation, Number(annotation, 0, 0)));
                break;
            case "MaxLengthAttribute":
                var most = Number(annotation, 0, -1) is var written and not -1 ? written : int.MaxValue;
                ReadLength(annotation, 0, most, _argument.IsList, MessageOf(annotation, most));
                break;
            case "LengthAttribute":
                var (min, max) = (Number(annotation, 0, 0), Number(annotation, 1, 0));
                ReadLength(annotation, min, max, _argument.IsList, MessageOf(annotation, min, max));
                break;
            case "RegularExpressionAttribute":
                ReadPattern(annotation);
                break;
            default:
                Refuse(annotation, "only Range, StringLength, MinLength, MaxLength, Length, RegularExpression and Required are checked", CheckByHand);
                break;
        }
    }

    private void ReadRange(AttributeData annotation)
    {
        if (_argument.Shape != ValueShape.Number)
        {
            Refuse(annotation, "only a number has a range", CheckByHand);
        }
        else if (NumberRange.OfAnnotation(annotation, _compilation) is not { } written)
        {
            Refuse(annotation, "its bounds are not numbers, written with a decimal point", MendIt);
        }
        else if (written.Within(_range, _argument) is { } narrowed)
        {
            _range = narrowed;
            _limits = _limits with { RangeMessage = MessageOf(annotation, written.Min, written.Max) };
        }
        else
        {
            Refuse(annotation, "no value is within both it and the argument's own range", MendIt);
        }
    }

    private void ReadLength(AttributeData annotation, int min, int max, bool countsItems, string? message)
    {
        var narrowed = (countsItems ? _limits.Items : _limits.Characters).Narrow(min, max, message);
        if (!countsItems && _argument.Shape != ValueShape.Text)
        {
            Refuse(annotation, "only a string or a list has a length", CheckByHand);
        }
        else if (max < 0 || !narrowed.IsPossible)
        {
            Refuse(annotation, "no value has such a length", MendIt);
        }
        else
        {
            _limits = countsItems ? _limits with { Items = narrowed } : _limits with { Characters = narrowed };
        }
    }

    private void ReadPattern(AttributeData annotation)
    {
        if (_argument.Shape != ValueShape.Text)
        {
            Refuse(annotation, "only a string is matched against a pattern", CheckByHand);
            return;
        }

        var pattern = annotation.FirstText() ?? "";
        try
        {
            // The runtime matches the whole text, so the pattern must be sound inside a group too.
            _ = (new Regex(pattern), new Regex($"(?:{pattern})"));
        }
        catch (ArgumentException error)
        {
            Refuse(annotation, $"the pattern is malformed ({error.Message.TrimEnd('.')})", MendIt);
            return;
        }

        var timeout = annotation.Option("MatchTimeoutInMilliseconds", UsualTimeout);
        if (timeout is <= 0 or int.MaxValue)
        {
            _unobeyed.Add(new(annotation, "MatchTimeoutInMilliseconds", "a pattern always has a timeout", "Give a positive one, or remove it"));
            timeout = UsualTimeout;
        }

        _limits = _limits with { Pattern = pattern, PatternTimeout = timeout, PatternMessage = MessageOf(annotation, pattern) };
    }

    /// <summary>The author's own message, with the argument's name and the annotation's values in its places.</summary>
    private string? MessageOf(AttributeData annotation, params object[] values)
    {
        const string Resource = "ErrorMessageResourceName";
        if (annotation.Option(Resource) is not null)
        {
            _unobeyed.Add(new(annotation, Resource, "resources are not read", "Use ErrorMessage"));
        }

        if (annotation.Option<string?>("ErrorMessage", null) is not { } template)
        {
            return null;
        }

        try
        {
            return string.Format(CultureInfo.InvariantCulture, template, [_argument.Placement.Label ?? _argument.Name, .. values]);
        }
        catch (FormatException)
        {
            _unobeyed.Add(new(annotation, "ErrorMessage", "it has a place in braces that nothing fills", MendIt));
            return null;
        }
    }

    private void Refuse(AttributeData annotation, string reason, string remedy) => _unobeyed.Add(new(annotation, null, reason, remedy));
}
