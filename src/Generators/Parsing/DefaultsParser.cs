using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

/// <summary>
/// Gives each argument of a command an expression for its default. A plain literal is used as it is, without binding.
/// Any other initializer is repeated in a static method, in a file with the same usings.
/// </summary>
internal sealed class DefaultsParser(CommandInfo command, SemanticModel mainModel, CancellationToken token)
{
    private readonly List<(TypeDeclarationSyntax Part, DefaultModel Default)> _repeated = [];
    private DefaultFinder? _finder;

    public EquatableArray<DefaultsFileModel> Files => _repeated.Count == 0 ? default : _repeated
        .GroupBy(entry => entry.Part, entry => entry.Default)
        .Select(part => new DefaultsFileModel(UsingScopes.Around(part.Key, ModelFor(part.Key.SyntaxTree), token), part.ToEquatableArray()))
        .ToEquatableArray();

    /// <summary>
    /// Whether the methods can go into the record, out of the class's completion list.
    /// They cannot if it may have a member that the class lacks, which could hide a name that an initializer uses.
    /// </summary>
    public bool IsInRecord =>
        command.Type.GetTypeMembers(Names.ArgumentResult, 0).IsEmpty && command.Arguments.All(argument => argument.Owner.IsSame(command.Type));

    /// <summary>The expression, null for the type's own default, and whether this class wrote it.</summary>
    public (string? Expression, bool IsOwn) Parse(ArgumentInfo argument, string type)
    {
        if (argument.Fault != ArgumentFault.None)
        {
            return ("default!", false);
        }

        _finder ??= new(command, ModelFor, token);
        var source = _finder.Find(argument);
        var known = source.IsGiven ? Given(source, argument, type) : Inherited(argument) ?? Unwritten(argument);
        if (source.Obscure is null || !_finder.CanMakeInstance || argument.IsRequired)
        {
            return (known, source.IsGiven);
        }

        return ($"{Code.Services}InstanceDefaults.Read<{type}>(static () => {ReadFromInstance(argument)}, {known ?? "default"})", true);
    }

    /// <summary>It is asked of the nearest base, since any class on the way may have replaced it.</summary>
    private string? Inherited(ArgumentInfo argument) => argument.Owner.IsSame(command.Type) && argument.Overridden is null
        ? null
        : $"{TypeNames.Of(command.Bases[0])}.{Code.DefaultMethod(argument.Name)}()";

    private string? Unwritten(ArgumentInfo argument)
    {
        var symbol = argument.Type!.Symbol;
        if (argument.IsList)
        {
            var item = TypeNames.Of(new TypeUse(argument.ItemType!, argument.Member, mainModel.Compilation));
            return FormParser.ListOf(symbol, item, $"global::System.Array.Empty<{item}>()");
        }

        return symbol.IsValueType || symbol.NullableAnnotation == NullableAnnotation.Annotated ? null
            : symbol.SpecialType == SpecialType.System_String ? "\"\""
            : "default!";
    }

    private string? Given(DefaultSource source, ArgumentInfo argument, string type)
    {
        var symbol = argument.Type!.Symbol;
        var isNothing = source.Parameter is { ExplicitDefaultValue: null } || IsNothing(source.Expression);
        if (isNothing && argument.IsList && symbol.NullableAnnotation != NullableAnnotation.Annotated)
        {
            return Unwritten(argument);
        }

        return source.Expression is { } written
            ? AsWritten(written, symbol) ?? Repeat(written, argument, type)
            : Constants.Write(source.Parameter!.ExplicitDefaultValue, symbol, symbol);
    }

    /// <summary>True for <c>null!</c> and <c>default</c>, which only quiet the compiler.</summary>
    private static bool IsNothing(ExpressionSyntax? written) => written is PostfixUnaryExpressionSyntax quieted
        ? IsNothing(quieted.Operand)
        : written?.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression;

    private static string? AsWritten(ExpressionSyntax expression, ITypeSymbol declared)
    {
        var type = declared.Underlying();
        if (expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax left, Name: IdentifierNameSyntax right }
            && type.TypeKind == TypeKind.Enum && left.Identifier.ValueText == type.Name)
        {
            return type.GetMembers(right.Identifier.ValueText) is [IFieldSymbol { HasConstantValue: true } member] && !member.IsObsoleteAsError() ? Constants.Member(member) : null;
        }

        var isNegated = expression.IsKind(SyntaxKind.UnaryMinusExpression);
        if ((isNegated ? ((PrefixUnaryExpressionSyntax)expression).Operand : expression) is not LiteralExpressionSyntax { ContainsDiagnostics: false, Token: var literal })
        {
            return null;
        }

        var fits = (literal.Value, type.SpecialType) switch
        {
            (string, SpecialType.System_String) => !isNegated && literal.IsKind(SyntaxKind.StringLiteralToken) && literal.Text[0] == '"',
            (bool, SpecialType.System_Boolean) => !isNegated,
            (int, SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal) => true,
            (double, SpecialType.System_Double) or (float, SpecialType.System_Single) or (decimal, SpecialType.System_Decimal) => true,
            _ => false,
        };
        return fits ? (isNegated ? "-" : "") + literal.Text : null;
    }

    private string Repeat(ExpressionSyntax initializer, ArgumentInfo argument, string type)
    {
        var kind = Initializer.Classify(initializer, ModelFor(initializer.SyntaxTree), token);
        if (kind is InitializerKind.NeedsInstance or InitializerKind.HasSyntaxErrors)
        {
            return "default!";
        }

        // What is stuck only for want of this generator's output will compile beside it.
        if (kind == InitializerKind.Stuck && (command is { IsRunnable: true, Constructor.Parameters: [] } || !Initializer.MentionsGeneratedMember(initializer)))
        {
            return ReadFromInstance(argument);
        }

        var expression = initializer is InitializerExpressionSyntax ? $"new {type.TrimEnd('?')} {initializer}" : initializer.ToString();
        _repeated.Add((initializer.FirstAncestorOrSelf<TypeDeclarationSyntax>()!, new(argument.Name, type, expression)));
        return $"{(IsInRecord ? Code.Plumbing : "")}{Code.InitializerMethod(argument.Name)}()";
    }

    /// <summary>An initializer that cannot be repeated can still be run where it stands, by making an instance without its services.</summary>
    private string ReadFromInstance(ArgumentInfo argument)
    {
        if (command is not { IsRunnable: true, Constructor: { } constructor })
        {
            var message = $"The default of {command.Type.Name}.{argument.Name} uses a file-local or generated name, which a base cannot hand down. Move it into a static member of the class.";
            return $"((global::System.Func<{TypeNames.Of(argument.Type!)}>)(static () => throw new global::System.InvalidOperationException({Code.Literal(message)})))()";
        }

        var required = command.Arguments.Where(other => other.IsRequired).Select(other => $"{Code.Identifier(other.Name)} = default!").ToList();
        var initializer = required.Count > 0 ? $" {{ {string.Join(", ", required)} }}" : "";
        var member = argument.Owner.IsSame(command.Type) ? Code.Identifier(argument.Name) : Code.StandIn(argument.Name);
        return $"new {TypeNames.Of(command.Type)}({string.Join(", ", constructor.Parameters.Select(WithoutService))}){initializer}.{member}";
    }

    private string WithoutService(IParameterSymbol parameter)
    {
        var type = TypeNames.Of(new TypeUse(parameter.Type, parameter, mainModel.Compilation));
        var value = parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;
        return value is null ? $"default({type})!" : Constants.Write(value, parameter.Type, parameter.Type);
    }

    private SemanticModel ModelFor(SyntaxTree tree) => tree == mainModel.SyntaxTree ? mainModel : mainModel.Compilation.GetSemanticModel(tree);
}
