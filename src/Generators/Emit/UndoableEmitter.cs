using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Emit;

/// <summary>Implements a class's <c>[Undoable]</c> properties. Undo and redo call the same setter, with recording off.</summary>
internal static class UndoableEmitter
{
    public static void Emit(SourceProductionContext context, UndoableOwnerModel owner)
    {
        var writer = new SourceWriter();
        using (writer.Type(owner.Type))
        {
            foreach (var property in owner.Properties)
            {
                writer.Gap();
                writer.WithNullability(property.IsOblivious, () => WriteProperty(writer, property));
            }
        }

        context.AddSource(Code.HintName(owner.Type.FullName, "Undoable"), writer.ToSourceText());
    }

    private static void WriteProperty(SourceWriter writer, UndoableModel property)
    {
        var name = Code.Identifier(property.Name);
        var field = property.HasFieldKeyword ? "field" : $"{Names.Hidden}{property.Name}_Value";
        if (!property.HasFieldKeyword)
        {
            writer.Line($"private {property.Type} {field} = default!;");
            writer.Gap();
        }

        using var accessors = writer.Block($"{property.Modifiers} {property.Type} {name}");
        writer.Line($"{property.Getter} => {field};");
        using var setter = writer.Block(property.Setter);
        using (writer.Block($"if (global::System.Collections.Generic.EqualityComparer<{property.Type}>.Default.Equals({field}, value))"))
        {
            writer.Line("return;");
        }

        writer.Gap();
        writer.Line($"{Code.Runtime}UndoScope.Record(this, {field}, value, static (owner, recorded) => owner.{name} = recorded);");
        writer.Line($"{field} = value;");
        if (property.Notifier is { } notifier)
        {
            var changed = notifier.TakesName ? Code.Literal(property.Name) : $"new global::System.ComponentModel.PropertyChangedEventArgs({Code.Literal(property.Name)})";
            writer.Line($"{notifier.Target}({(notifier.TakesSender ? "this, " : "")}{changed});");
        }
    }
}
