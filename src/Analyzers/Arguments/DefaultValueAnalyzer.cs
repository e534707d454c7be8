using System.Globalization;

namespace CommandRunner.Analyzers;

/// <summary>Finds constant defaults that the argument itself would reject.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DefaultValueAnalyzer() : DocumentAnalyzer(Rules.DefaultNotAllowed)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var argument in document.CommandsWithMembers.SelectMany(command => command.Declared))
        {
            if (argument is not { Fault: ArgumentFault.None, IsRequired: false, Member.IsAbstract: false } || argument is { Range: null, Dropdown: null or { AllowCustom: true } or { Source: not null } })
            {
                continue;
            }

            var written = Initializer.Of(argument.Member)?.Value;
            var value = written is null ? ImplicitDefault(argument) : written.SyntaxTree == document.Tree ? ConstantOf(written, document) : null;
            if (value is not null && Refuse(value, argument) is { } problem)
            {
                document.Report(Rules.DefaultNotAllowed, written?.GetLocation() ?? argument.Member.NameLocation(), argument.Name, Display.Constant(value), problem);
            }
        }
    }

    private static object? ConstantOf(ExpressionSyntax written, DocumentScope document) =>
        document.Model.GetConversion(written, document.Token) is { IsImplicit: true, IsUserDefined: false } ? document.Model.GetConstantValue(written, document.Token).Value : null;

    private static object? ImplicitDefault(ArgumentInfo argument) =>
        argument.Overridden is not null || ArgumentKinds.AllowsNull(argument.Type!.Symbol) ? null
        : argument.Shape is ValueShape.Number or ValueShape.Enum ? 0
        : argument.Shape == ValueShape.Text ? ""
        : null;

    private static string? Refuse(object value, ArgumentInfo argument)
    {
        var type = argument.Type!.Symbol.Underlying();
        if (argument.Range is { } range)
        {
            return Number(value, type) is not { } number ? null
                : double.IsNaN(number) ? "not a number"
                : number < Number(range.Min, type) ? $"below Min ({Display.Constant(range.Min)})"
                : number > Number(range.Max, type) ? $"above Max ({Display.Constant(range.Max)})"
                : null;
        }

        var listed = argument.Dropdown!.Values;
        var options = listed.IsEmpty ? DropdownInfo.EnumMembers(type).Select(member => member.ConstantValue) : listed.Select(option => option.Value);
        var isAllowed = (listed.IsEmpty && type.FindAttribute("System", "FlagsAttribute") is not null)
            || options.Any(option => value.Equals(option) || (Number(value, type) is { } number && number == Number(option, type)));
        return isAllowed ? null : "not one of the options";
    }

    /// <summary>A float argument compares as floats, where 0.1f is not above 0.1.</summary>
    private static double? Number(object? value, ITypeSymbol type)
    {
        if (value is null or string or bool or char or not IConvertible)
        {
            return null;
        }

        var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return type.SpecialType == SpecialType.System_Single ? (float)number : number;
    }
}
