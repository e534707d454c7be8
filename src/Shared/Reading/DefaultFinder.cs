using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Follows a default from where it is written last back to where it is written first: constructor, initializer, backing field.</summary>
internal sealed class DefaultFinder(CommandInfo command, Func<SyntaxTree, SemanticModel> modelOf, CancellationToken token)
{
    private readonly ConstructorWrites _writes = new(command, modelOf, token);

    /// <summary>Whether an instance can be made with no service.</summary>
    public bool CanMakeInstance => command is { IsRunnable: true, Constructor: { } constructor }
        && constructor.Parameters.All(parameter => parameter.HasExplicitDefaultValue || command.ArgumentPassedAs(parameter) is not null);

    public DefaultSource Find(ArgumentInfo argument)
    {
        var field = BackingField.Of(argument.Member);
        var declared = argument.Owner.IsSame(command.Type) ? FindDeclared(argument, field) : FindPassedToBase(argument);
        if (_writes.LastTo(argument, field) is not { } write)
        {
            return declared;
        }

        return _writes.PlainValueOf(write) is { } value && Repeatable(value, argument) is { } assigned ? assigned : declared with { Obscure = write };
    }

    private DefaultSource FindDeclared(ArgumentInfo argument, IFieldSymbol? field)
    {
        if (Annotations.ParameterOf(argument.Member) is { } positional)
        {
            return positional.HasExplicitDefaultValue ? new() { Parameter = positional } : DefaultSource.None;
        }

        if (Initializer.Of(argument.Member) is { Value: var initial })
        {
            return OfParameter(initial, argument) ?? new() { Expression = initial };
        }

        if (field is null)
        {
            return BackingField.ComputedGetterOf(argument.Member) is { } getter ? new() { Obscure = getter } : DefaultSource.None;
        }

        if (field.Declarations<VariableDeclaratorSyntax>().FirstOrDefault()?.Initializer is not { Value: var value })
        {
            return DefaultSource.None;
        }

        return Repeatable(value, argument) ?? new() { Obscure = value };
    }

    /// <summary><c>record Dense() : Sow(Count: 9)</c> gives the base's parameter another default.</summary>
    private DefaultSource FindPassedToBase(ArgumentInfo argument)
    {
        foreach (var call in _writes.BaseCalls)
        {
            if (modelOf(call.SyntaxTree).GetSymbolInfo(call.Parent!, token).Symbol is not IMethodSymbol constructor
                || constructor.Parameters.FirstOrDefault(parameter => StandsFor(parameter, argument)) is not { } wanted)
            {
                continue;
            }

            var passed = call.Arguments.FirstOrDefault(one => one.NameColon?.Name.Identifier.ValueText == wanted.Name)
                ?? call.Arguments.Where(one => one.NameColon is null).ElementAtOrDefault(wanted.Ordinal);
            if (passed is not null)
            {
                return Repeatable(passed.Expression, argument) ?? new() { Obscure = passed };
            }
        }

        return DefaultSource.None;
    }

    private static bool StandsFor(IParameterSymbol parameter, ArgumentInfo argument) =>
        parameter.Name.Equals(argument.Name, StringComparison.OrdinalIgnoreCase) && parameter.Type.IsSame(argument.Type!.Symbol)
        && (parameter.HasExplicitDefaultValue || parameter.ContainingType.IsRecord);

    /// <summary>Null unless the value means the same without an instance.</summary>
    private DefaultSource? Repeatable(ExpressionSyntax value, ArgumentInfo argument)
    {
        if (OfParameter(value, argument) is { } fromParameter)
        {
            return fromParameter;
        }

        var kind = Initializer.Classify(value, modelOf(value.SyntaxTree), token);
        var isRepeatable = kind == InitializerKind.Portable || (kind == InitializerKind.Stuck && Initializer.MentionsGeneratedMember(value));
        return isRepeatable ? new() { Expression = value } : null;
    }

    /// <summary>Null unless the value is just a parameter that stands for the argument, and not a service.</summary>
    private DefaultSource? OfParameter(ExpressionSyntax value, ArgumentInfo argument)
    {
        if (value is not IdentifierNameSyntax || modelOf(value.SyntaxTree).GetSymbolInfo(value, token).Symbol is not IParameterSymbol parameter
            || !parameter.Type.IsSame(argument.Type!.Symbol))
        {
            return null;
        }

        var isPositional = command.ArgumentPassedAs(parameter)?.Name == argument.Name;
        if (!parameter.HasExplicitDefaultValue)
        {
            return isPositional ? DefaultSource.None : null;
        }

        var isConstant = parameter.Type.IsValueType || parameter.Type.SpecialType == SpecialType.System_String;
        return isPositional || isConstant ? new() { Parameter = parameter } : null;
    }
}
