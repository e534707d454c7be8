using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Reading;

/// <summary>The property that is generated for an <c>[Undoable]</c> field, in a language without partial properties.</summary>
internal static class UndoableField
{
    /// <summary><c>Height</c> for <c>_height</c>, <c>m_height</c> and <c>height</c>; null if the name gives no other.</summary>
    public static string? PropertyName(string field)
    {
        var bare = (field.StartsWith("m_", StringComparison.Ordinal) ? field[2..] : field).TrimStart('_');
        var name = bare.Length == 0 ? "" : char.ToUpperInvariant(bare[0]) + bare[1..];
        return name != field && SyntaxFacts.IsValidIdentifier(name) ? name : null;
    }

    /// <summary>The field that would give a property of this name, if any would.</summary>
    public static string? FieldName(string property) =>
        $"_{char.ToLowerInvariant(property[0])}{property[1..]}" is var field && PropertyName(field) == property ? field : null;

    public static UndoableFault Check(IFieldSymbol field, Compilation compilation)
    {
        if (field.IsReadOnly)
        {
            return UndoableFault.ReadOnly;
        }

        if (!SyntaxFacts.IsValidIdentifier(field.Name) || !field.ContainingType.HasSoundName() || field.ContainingType.GetMembers(field.Name).Length > 1)
        {
            return UndoableFault.DoesNotCompile;
        }

        if (PropertyName(field.Name) is not { } name)
        {
            return UndoableFault.NoPropertyName;
        }

        return IsTaken(name, field, compilation) ? UndoableFault.PropertyNameTaken : UndoableFault.None;
    }

    /// <summary>Hiding an inherited member would be as wrong as repeating one: code that holds the base would set the other.</summary>
    private static bool IsTaken(string name, IFieldSymbol field, Compilation compilation)
    {
        var owner = field.ContainingType;
        if (owner.Name == name || owner.TypeParameters.Any(parameter => parameter.Name == name))
        {
            return true;
        }

        return owner.SelfAndBases().Any(level =>
            level.GetMembers(name).Any(member => !member.IsOurOutput() && compilation.IsSymbolAccessibleWithin(member, owner))
            || UndoableReader.MarkedIn(level).Any(other => other is IFieldSymbol && !other.IsSame(field) && PropertyName(other.Name) == name));
    }
}
