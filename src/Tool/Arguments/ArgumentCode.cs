using System.Globalization;
using CommandRunner.Reading;
using CommandRunner.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static CommandRunner.Tool.ArgumentOption;

namespace CommandRunner.Tool;

/// <summary>The declaration of a new argument, as its author would have typed it.</summary>
internal sealed class ArgumentCode
{
    private readonly NewArgument _argument;
    private readonly SemanticModel _file;
    private readonly int _position;
    private readonly ArgumentKind _kind;

    /// <summary>Whether it is <c>[Argument]</c>, the only way to declare text that is parsed.</summary>
    private readonly bool _isParsed;

    /// <param name="argument">What the user asked for.</param>
    /// <param name="file">The file that gets it.</param>
    /// <param name="position">A place inside its class, where its type is looked up.</param>
    public ArgumentCode(NewArgument argument, SemanticModel file, int position)
    {
        (_argument, _file, _position) = (argument, file, position);
        Name = Words.ToIdentifier(argument.Name, "an argument");
        var shape = argument[ArgumentOption.Type] is { } type ? ArgumentKinds.ShapeOf(Resolve(type).Symbol) : (ValueShape?)null;
        _kind = argument.Kind ?? Infer(shape);
        _isParsed = _kind == ArgumentKind.String && shape is ValueShape.Uri or ValueShape.Parsable;
        if (argument.Options.Keys.FirstOrDefault(option => !option.AppliesTo(_kind) || (_isParsed && (option == Placeholder || option == ClearOnFocus))) is { } misfit)
        {
            throw new UsageException($"--{misfit.Name} is not for {(_isParsed ? "parsed text" : $"the kind {KebabCase.Of(_kind.ToString())}")}. It is for: {KindNames(misfit.Kinds)}.");
        }

        if (argument[Required] is not null && argument[Default] is not null)
        {
            throw new UsageException("A required argument has no default. Give --required or --default.");
        }
    }

    public string Name { get; }

    private string[] Choices => _argument[Options]?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static string KindNames(IEnumerable<ArgumentKind> kinds) => string.Join(", ", kinds.Select(kind => KebabCase.Of(kind.ToString())));

    public static string UsualType(ArgumentKind kind, string picked) => kind switch
    {
        ArgumentKind.Number or ArgumentKind.Slider => "double",
        ArgumentKind.Boolean or ArgumentKind.Switch => "bool",
        ArgumentKind.Color or ArgumentKind.ColorPicker => "Color3",
        ArgumentKind.PropertyPicker when picked is "Position" or "Size" => "Vector3?",
        ArgumentKind.Instance or ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker => "object?",
        _ => "string",
    };

    /// <summary>Its lines, without indentation.</summary>
    public IEnumerable<string> Lines()
    {
        if (_argument[ArgumentOption.Summary] is { } summary)
        {
            var words = string.Concat(summary.Select(letter => char.IsControl(letter) ? ' ' : letter)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            yield return $"/// <summary>{new System.Xml.Linq.XText(string.Join(' ', words))}</summary>";
        }

        if (_kind == ArgumentKind.Button)
        {
            yield return AttributeCode([ValueCode.Text(_argument[ArgumentOption.Text] ?? _argument.Name)]);
            yield return $"void {Name}(Props props, int clickCount)";
            yield return "{";
            yield return "}";
        }
        else
        {
            yield return PropertyCode();
        }
    }

    private ArgumentKind Infer(ValueShape? shape) =>
        All.FirstOrDefault(option => option.Kinds.Length is 1 or 2 && _argument[option] is not null)?.Kinds[0] ?? shape switch
        {
            ValueShape.Number => ArgumentKind.Number,
            ValueShape.Boolean => ArgumentKind.Switch,
            ValueShape.Enum => ArgumentKind.Dropdown,
            ValueShape.Color => ArgumentKind.Color,
            ValueShape.Opaque => ArgumentKind.Instance,
            _ => ArgumentKind.String,
        };

    private string PropertyCode()
    {
        var (name, type) = Resolve(_argument[ArgumentOption.Type] ?? UsualType(_kind, PickedName()));
        var (values, isRequired) = (new ValueCode(type.Underlying(), name.TrimEnd('?')), _argument[Required] is not null);
        if (_kind == ArgumentKind.Dropdown && Choices.Length == 0 && type.Underlying().TypeKind != TypeKind.Enum)
        {
            throw new UsageException("A dropdown needs its values, as in --options Small,Large, or an enum as its --type.");
        }

        string[] leading = _kind switch
        {
            ArgumentKind.Dropdown => [.. Choices.Select(choice => values.Of(choice, "Each of --options"))],
            ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.ColorPicker => [ValueCode.Text(PickedName())],
            _ => [],
        };
        var initializer = isRequired ? null : (_argument[Default] ?? (name.EndsWith('?') ? null : UsualDefault(type))) is { } text ? values.Of(text, "--default") : null;
        var needsNull = initializer is null && !isRequired && !name.EndsWith('?') && (type.IsReferenceType || _kind == ArgumentKind.AttributePicker);
        return $"{AttributeCode(leading)} public {(isRequired ? "required " : "")}{name}{(needsNull ? "?" : "")} {Name} {{ get; init; }}{(initializer is null ? "" : $" = {initializer};")}";
    }

    private string PickedName() => _argument[Property] ?? _argument[ArgumentOption.Attribute] ?? (_kind == ArgumentKind.ColorPicker ? "Color" : Name);

    /// <summary>One that a run accepts, where the type's own would be outside the range or the options.</summary>
    private string? UsualDefault(ITypeSymbol type) =>
        Choices is [var first, ..] ? first
        : type.SpecialType == SpecialType.System_String ? ""
        : Bound(Min) is > 0 ? _argument[Min]
        : Bound(Max) is < 0 ? _argument[Max]
        : null;

    private double? Bound(ArgumentOption option) => _argument[option] is { } text ? double.Parse(ValueCode.Number(text, $"--{option.Name}"), CultureInfo.InvariantCulture) : null;

    private string AttributeCode(string[] leading)
    {
        string?[] parts =
        [
            .. leading,
            Named(Min, text => $"Min = {ValueCode.Number(text, "--min")}"),
            Named(Max, text => $"Max = {ValueCode.Number(text, "--max")}"),
            Named(Step, text => $"Step = {ValueCode.Number(text, "--step")}"),
            Named(Placeholder, text => $"PlaceholderText = {ValueCode.Text(text)}"),
            Named(ClearOnFocus, _ => "ClearTextOnFocus = true"),
            Named(ReadOnly, _ => "IsEditable = false"),
            Named(NoTimestamp, _ => "Timestamp = false"),
            Named(NoCustom, _ => "AllowCustom = false"),
            Named(FullPath, _ => "ShowFullPath = true"),
            Named(LayoutOrder, text => $"LayoutOrder = {new ValueCode(_file.Compilation.GetSpecialType(SpecialType.System_Int32), "int").Of(text, "--layout-order")}"),
        ];
        var list = string.Join(", ", parts.OfType<string>());
        return $"[{(_isParsed ? "" : _kind)}Argument{(list.Length == 0 ? "" : $"({list})")}]";

        string? Named(ArgumentOption option, Func<string, string> write) => _argument[option] is { } text ? write(text) : null;
    }

    private (string Name, ITypeSymbol Symbol) Resolve(string text)
    {
        var syntax = SyntaxFactory.ParseTypeName(text.Trim());
        var isPlain = !syntax.ContainsDiagnostics && syntax.DescendantTrivia().All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        var symbol = isPlain ? _file.GetSpeculativeTypeInfo(_position, (syntax as NullableTypeSyntax)?.ElementType ?? syntax, SpeculativeBindingOption.BindAsTypeOrNamespace).Type : null;
        return symbol is null or { TypeKind: TypeKind.Error } ? throw new UsageException($"'{text}' is not a type that this command can see.") : (syntax.ToString(), symbol);
    }
}
