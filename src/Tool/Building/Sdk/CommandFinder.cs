using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using CommandRunner.Reading;

namespace CommandRunner.Tool;

/// <summary>Finds the commands in an assembly's metadata, with neither the compiler loaded nor any of their code.</summary>
internal static class CommandFinder
{
    /// <summary>In name order. Null if the generator skipped one, or the sources do not plainly show which file has its attribute.</summary>
    public static BuiltCommand[]? TryFind(byte[] image, SourceSet sources)
    {
        using var assembly = new PEReader(ImmutableCollectionsMarshal.AsImmutableArray(image));
        var metadata = assembly.GetMetadataReader();
        List<BuiltCommand> commands = [];
        foreach (var handle in metadata.TypeDefinitions)
        {
            var type = metadata.GetTypeDefinition(handle);
            if (type.Attributes.HasFlag(TypeAttributes.Abstract) || AttributeOf(type, metadata) is not { } attribute)
            {
                continue;
            }

            var className = metadata.GetString(type.Name);
            var isGenerated = type.GetProperties().Any(each => metadata.StringComparer.Equals(metadata.GetPropertyDefinition(each).Name, Names.Definition));
            if (!isGenerated || FileOf(className, sources) is not { } path)
            {
                return null;
            }

            var name = attribute.FixedArguments is [{ Value: string given }, ..] && !string.IsNullOrWhiteSpace(given) ? given : className;
            var isDebug = attribute.NamedArguments.Any(option => option is { Name: nameof(CommandAttribute.Debug), Value: true });
            commands.Add(new(name, ReflectionName(type, metadata), path, isDebug));
        }

        return BuiltCommand.InOrder(commands);
    }

    private static CustomAttributeValue<string>? AttributeOf(TypeDefinition type, MetadataReader metadata)
    {
        foreach (var handle in type.GetCustomAttributes())
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (attribute.Constructor.Kind == HandleKind.MemberReference
                && metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent is { Kind: HandleKind.TypeReference } parent
                && TypeNames.Of(metadata, (TypeReferenceHandle)parent) == typeof(CommandAttribute).FullName)
            {
                return attribute.DecodeValue(new TypeNames());
            }
        }

        return null;
    }

    private static string ReflectionName(TypeDefinition type, MetadataReader metadata) => type.IsNested
        ? $"{ReflectionName(metadata.GetTypeDefinition(type.GetDeclaringType()), metadata)}+{metadata.GetString(type.Name)}"
        : $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}".TrimStart('.');

    private static string? FileOf(string className, SourceSet sources)
    {
        var declaring = sources.Files.Where(file => Declares(file.Text, className)).ToList();
        var marked = declaring.Count == 1 ? declaring : declaring.FindAll(file => HasWord(file.Text, "Command", _ => true));
        return marked is [var only] ? only.Path : null;
    }

    private static bool Declares(string text, string className) =>
        HasWord(text, className, at => text.AsSpan(0, at).TrimEnd() is [.., 'c', 'l', 'a', 's', 's'] or [.., 'r', 'e', 'c', 'o', 'r', 'd']);

    private static bool HasWord(string text, string word, Func<int, bool> fitsAt)
    {
        bool IsLetterAt(int index) => index >= 0 && index < text.Length && (char.IsLetterOrDigit(text[index]) || text[index] == '_');

        for (var at = text.IndexOf(word, StringComparison.Ordinal); at >= 0; at = text.IndexOf(word, at + 1, StringComparison.Ordinal))
        {
            if (!IsLetterAt(at - 1) && !IsLetterAt(at + word.Length) && fitsAt(at))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The attribute's options are texts, switches and enums of ours, so a type's name is all there is to know of it.</summary>
    private sealed class TypeNames : ICustomAttributeTypeProvider<string>
    {
        public static string Of(MetadataReader reader, TypeReferenceHandle handle)
        {
            var type = reader.GetTypeReference(handle);
            return $"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}";
        }

        public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) => Of(reader, handle);

        public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) => "";

        public string GetPrimitiveType(PrimitiveTypeCode typeCode) => "";

        public string GetSZArrayType(string elementType) => "";

        public string GetTypeFromSerializedName(string name) => name;

        public string GetSystemType() => "System.Type";

        public bool IsSystemType(string type) => type == GetSystemType();

        public PrimitiveTypeCode GetUnderlyingEnumType(string type) => PrimitiveTypeCode.Int32;
    }
}
