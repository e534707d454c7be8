using System.Globalization;

namespace CommandRunner.Analyzers;

/// <summary>An argument's default, where the compiler knows it.</summary>
/// <param name="Value">The constant; an enum's is its number.</param>
/// <param name="Location">What to underline.</param>
/// <param name="IsWritten">False for the type's own default.</param>
internal sealed record ConstantDefault(object? Value, Location Location, bool IsWritten = true)
{
    public static DefaultSource SourceOf(ArgumentInfo argument, CommandInfo command, DocumentScope document) =>
        new DefaultFinder(command, document.Project.ModelOf, document.Token).Find(argument);

    public static ConstantDefault? Of(ArgumentInfo argument, CommandInfo command, DocumentScope document) => SourceOf(argument, command, document) switch
    {
        { Obscure: not null } => null,
        { Expression: { } written } => Of(written, document),
        { Parameter: { } parameter } => new(parameter.ExplicitDefaultValue ?? Unwritten(argument), LocationOfDefault(parameter)),
        _ when argument.Overridden is not null || !argument.Owner.IsSame(command.Type) => null,
        _ => new(Unwritten(argument), argument.Member.NameLocation(), IsWritten: false),
    };

    public static ConstantDefault? Of(ExpressionSyntax written, DocumentScope document)
    {
        var model = document.Project.ModelOf(written.SyntaxTree);
        return model.GetConversion(written, document.Token) is { IsImplicit: true, IsUserDefined: false }
            && model.GetConstantValue(written, document.Token) is { HasValue: true } constant
            ? new(constant.Value, written.GetLocation())
            : null;
    }

    public static bool AreEqual(object? one, object? other, ITypeSymbol type) =>
        Equals(one, other) || (Number(one, type) is { } number && number == Number(other, type));

    /// <summary>A float argument compares as floats, where 0.1f is not above 0.1.</summary>
    public static double? Number(object? value, ITypeSymbol type)
    {
        if (value is null or string or bool or char or not IConvertible)
        {
            return null;
        }

        var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return type.Underlying().SpecialType == SpecialType.System_Single ? (float)number : number;
    }

    private static Location LocationOfDefault(IParameterSymbol parameter) =>
        parameter.Declarations<ParameterSyntax>().FirstOrDefault()?.Default?.Value.GetLocation() ?? parameter.NameLocation();

    private static object? Unwritten(ArgumentInfo argument) => argument.IsList || ArgumentKinds.AllowsNull(argument.Type!.Symbol) ? null : argument.Shape switch
    {
        ValueShape.Number or ValueShape.Enum => 0,
        ValueShape.Boolean => false,
        ValueShape.Text => "",
        _ => null,
    };
}
