using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>The static methods that read and write a type's text.</summary>
/// <param name="Parse">Returns the value, or is a <c>TryParse</c>. Null if the attribute names none that fits.</param>
/// <param name="Format">Null for the type's own <c>ToString</c>.</param>
internal sealed record TextMethods(IMethodSymbol? Parse, IMethodSymbol? Format)
{
    /// <summary>The option that is missing or names nothing usable, if any.</summary>
    public string? FaultyOption { get; private init; }

    public static bool AreNamedIn(AttributeData attribute) =>
        attribute.Option<string?>(nameof(Parse), null) is not null || attribute.Option<string?>(nameof(Format), null) is not null;

    public static TextMethods Read(AttributeData attribute, ITypeSymbol declared, INamedTypeSymbol command, Compilation compilation)
    {
        var type = declared.Underlying();
        var parse = Named(nameof(Parse)) is { } parsers
            ? parsers.FirstOrDefault(method => Returns(method, type, compilation) || IsTryParse(method, type))
            : TryParseOf(type, compilation.Assembly);
        var formatters = Named(nameof(Format));
        var format = formatters?.FirstOrDefault(method => Formats(method, type, compilation));
        var canFormat = formatters is null ? OverridesToString(type) : format is not null;
        return new(parse, format) { FaultyOption = parse is null ? nameof(Parse) : canFormat ? null : nameof(Format) };

        IEnumerable<IMethodSymbol>? Named(string option) => attribute.Option<string?>(option, null) is { } name
            ? Candidates(attribute, option, name, command, compilation).OfType<IMethodSymbol>().Where(IsPlainStatic)
            : null;
    }

    /// <summary>The type's own <c>TryParse</c>; one that takes a culture is preferred.</summary>
    public static IMethodSymbol? TryParseOf(ITypeSymbol type, IAssemblySymbol? caller) => type.GetMembers("TryParse").OfType<IMethodSymbol>()
        .Where(method => IsPlainStatic(method) && IsTryParse(method, type))
        .Where(method => method.DeclaredAccessibility == Accessibility.Public
            || (method.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal && method.ContainingAssembly.IsSame(caller)))
        .OrderByDescending(method => method.Parameters.Length)
        .FirstOrDefault();

    public static bool TakesCulture(IMethodSymbol method) =>
        method.Parameters is [_, { RefKind: RefKind.None } second, ..] && second.Type.Is("System", "IFormatProvider");

    public static bool HasOutput(IMethodSymbol method) => method.Parameters is [.., { RefKind: RefKind.Out }];

    private static bool IsPlainStatic(IMethodSymbol method) =>
        method is { IsStatic: true, IsAbstract: false, Arity: 0, MethodKind: MethodKind.Ordinary } && !method.IsObsoleteAsError();

    private static bool IsTryParse(IMethodSymbol method, ITypeSymbol type) =>
        method.ReturnType.SpecialType == SpecialType.System_Boolean && TakesText(method, further: 1)
        && HasOutput(method) && method.Parameters[^1].Type.Underlying().IsSame(type);

    private static bool Returns(IMethodSymbol method, ITypeSymbol type, Compilation compilation) =>
        !method.ReturnsVoid && TakesText(method, further: 0) && compilation.ClassifyCommonConversion(method.ReturnType.Underlying(), type).IsImplicit;

    private static bool Formats(IMethodSymbol method, ITypeSymbol type, Compilation compilation) =>
        method is { ReturnType.SpecialType: SpecialType.System_String, Parameters: [{ RefKind: RefKind.None or RefKind.In } value, ..] }
        && method.Parameters.Length == (TakesCulture(method) ? 2 : 1)
        && compilation.ClassifyCommonConversion(type, value.Type).IsImplicit;

    private static bool TakesText(IMethodSymbol method, int further) =>
        method.Parameters is [{ RefKind: RefKind.None } text, ..] && IsText(text.Type) && method.Parameters.Length == (TakesCulture(method) ? 2 : 1) + further;

    private static bool IsText(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
        || (type.Is("System", "ReadOnlySpan") && type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Char }] });

    /// <summary>What a record or a tuple prints is not meant to be read back.</summary>
    private static bool OverridesToString(ITypeSymbol type) => type is INamedTypeSymbol { IsTupleType: false } named && named.SelfAndBases()
        .Where(level => level.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
        .Any(level => level.GetMembers(nameof(ToString)).Any(member => member is { IsOverride: true, IsImplicitlyDeclared: false }));

    /// <summary><c>nameof(Units.Parse)</c> gives the last name only, so what it means is read from the source.</summary>
    private static IEnumerable<ISymbol> Candidates(AttributeData attribute, string option, string name, INamedTypeSymbol command, Compilation compilation)
    {
        if (attribute.OptionExpression(option) is InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax path }] }
            && compilation.GetSemanticModel(path.SyntaxTree).GetSymbolInfo(path.Expression).Symbol is INamedTypeSymbol owner)
        {
            var members = owner.IsFileLocal ? [] : owner.SelfAndBases().SelectMany(level => level.GetMembers(name));
            return members.Where(member => compilation.IsSymbolAccessibleWithin(member, command));
        }

        return command.LookUp(name, compilation);
    }
}
