using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>What a command's attribute says, which costs less to read than its members.</summary>
internal sealed record CommandHeader(INamedTypeSymbol Type, AttributeData Attribute, string Name, ImmutableArray<string> Tags)
{
    public bool IsBase => Type.IsAbstract;

    public bool DisableExecuteButton => Attribute.Option(nameof(DisableExecuteButton), false);

    public static CommandHeader? Read(INamedTypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Class || type.CommandAttribute() is not { } attribute)
        {
            return null;
        }

        var tags = attribute.Option("Tags") is { Kind: TypedConstantKind.Array, IsNull: false } list
            ? list.Values.Where(tag => tag.Kind == TypedConstantKind.Primitive).Select(tag => tag.Value).OfType<string>().ToImmutableArray()
            : ImmutableArray<string>.Empty;
        return new(type, attribute, attribute.FirstText() is { } name && !string.IsNullOrWhiteSpace(name) ? name : type.Name, tags);
    }
}
