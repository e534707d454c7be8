using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

// How a [Range] narrows an argument's own range.
internal sealed partial record NumberRange
{
    private static readonly NumberRange Open = new(double.NegativeInfinity, double.PositiveInfinity, 1);

    /// <summary>Null if its bounds are no numbers.</summary>
    public static NumberRange? OfAnnotation(AttributeData annotation, Compilation compilation)
    {
        if (annotation.ConstructorArguments is not [.., var low, var high] || NumberIn(low) is not { } min || NumberIn(high) is not { } max)
        {
            return null;
        }

        var written = (annotation.SyntaxIn(compilation)?.ArgumentList?.Arguments ?? default).Where(argument => argument.NameEquals is null).ToList();
        var (meantMin, meantMax) = (AsMeant(min, () => Written(0, "minimum"), compilation), AsMeant(max, () => Written(1, "maximum"), compilation));
        return new(meantMin, meantMax, 1)
        {
            IsMinExclusive = annotation.Option("MinimumIsExclusive", false),
            IsMaxExclusive = annotation.Option("MaximumIsExclusive", false),
            HasFloatBound = meantMin != min || meantMax != max,
        };

        ExpressionSyntax? Written(int index, string name) =>
            (written.Find(argument => argument.NameColon?.Name.Identifier.ValueText == name) ?? written.ElementAtOrDefault(index))?.Expression;
    }

    /// <summary>What this annotation leaves of an argument's own range, or null if that is nothing.</summary>
    public NumberRange? Within(NumberRange? own, ArgumentInfo argument)
    {
        var type = argument.ItemType!.Underlying().SpecialType;
        var fitted = type is SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal ? this : InWholeNumbers();
        var (lowest, highest) = LimitsOf(type);
        var narrowed = (own ?? Open) with { HasFloatBound = HasFloatBound || own?.HasFloatBound == true };

        // A slider's usual ends give way, and a bound past the type's own is none.
        var isSlider = argument.Kind == ArgumentKind.Slider;
        var isMinOwn = !isSlider || argument.Attribute!.Option(nameof(Min)) is not null;
        if (fitted.Min >= lowest && (fitted.Min >= narrowed.Min || !isMinOwn))
        {
            var min = isSlider && isMinOwn ? narrowed.FirstStepFrom(fitted.Min) : fitted.Min;
            narrowed = narrowed with { Min = min, IsMinExclusive = fitted.IsMinExclusive && min == fitted.Min };
        }

        var isMaxOwn = !isSlider || argument.Attribute!.Option(nameof(Max)) is not null;
        var standsForOpenEnd = fitted.Max > highest || fitted.Max == double.MaxValue || (isSlider && fitted.Max >= int.MaxValue);
        if (!standsForOpenEnd && (fitted.Max <= narrowed.Max || !isMaxOwn))
        {
            narrowed = narrowed with { Max = fitted.Max, IsMaxExclusive = fitted.IsMaxExclusive };
        }

        var isEmpty = narrowed.Min == narrowed.Max && (narrowed.IsMinExclusive || narrowed.IsMaxExclusive);
        var kind = isSlider ? ArgumentKind.Slider : ArgumentKind.Number;
        return isEmpty || narrowed.Check(type, kind).Fault != ArgumentFault.None ? null : narrowed;
    }

    private static double? NumberIn(TypedConstant bound) => bound.Kind != TypedConstantKind.Primitive ? null : bound.Value switch
    {
        int whole => whole,
        double number when !double.IsNaN(number) => number,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) && !double.IsNaN(parsed) => parsed,
        _ => null,
    };

    private NumberRange InWholeNumbers() => new(
        IsMinExclusive ? Math.Floor(Min) + 1 : Math.Ceiling(Min),
        IsMaxExclusive ? Math.Ceiling(Max) - 1 : Math.Floor(Max),
        Step);

    /// <summary>A slider's steps start at its Min, so a higher one must be among them.</summary>
    private double FirstStepFrom(double bound)
    {
        var steps = Math.Round((bound - Min) / Step, 9);
        return steps == Math.Floor(steps) ? bound : Math.Round(Min + (Math.Ceiling(steps) * Step), 12);
    }
}
