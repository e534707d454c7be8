using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Emit;

/// <summary>Implements a class's <c>[Undoable]</c> properties. Undo and redo call the same setter, with recording off.</summary>
internal static class UndoableEmitter
{
    private const string Support = Code.Services + "UndoableProperty";

    public static void Emit(SourceProductionContext context, UndoableOwnerModel owner)
    {
        var writer = new SourceWriter();
        using (writer.Type(owner.Type))
        {
            foreach (var property in owner.Properties)
            {
                writer.Gap();
                writer.WithNullability(property.IsOblivious, () => WriteProperty(writer, property));
                if (property.OnChanged is { Declaration: { } declaration } method)
                {
                    writer.Gap();
                    writer.WithNullability(method.IsOblivious, () => writer.Line(declaration));
                }
            }

            var notifiers = owner.Properties[0].Notifiers;
            WriteStandIn(writer, notifiers.Changing);
            WriteStandIn(writer, notifiers.Changed);
        }

        context.AddSource(Code.HintName(owner.Type.FullName, "Undoable"), writer.ToSourceText());
    }

    private static void WriteProperty(SourceWriter writer, UndoableModel property)
    {
        var name = Code.Identifier(property.Name);
        var field = WriteStorage(writer, property);

        // The accessors are marked, since a mark on a partial property would cover the user's part too.
        using var accessors = writer.Block($"{property.Modifiers} {property.Type} {name}");
        writer.Lines([Code.Generated, $"{property.Getter} => {field};"]);
        writer.Gap();
        writer.Line(Code.Generated);
        using var setter = writer.Block(property.Setter);
        if (!property.IsOverridable)
        {
            WriteSetter(writer, property, field, restore: $"static (owner, recorded) => owner.{name} = recorded");
            return;
        }

        writer.Line("Store(this, value);");
        writer.Gap();
        writer.Line("// Undo comes straight here, since an override of the setter may alter the value.");
        using (writer.Block($"void Store({property.Owner.FullName} _, {property.Type} value)"))
        {
            WriteSetter(writer, property, field, restore: "Store");
        }
    }

    /// <summary>Writes what goes before the property, and returns the expression for its stored value.</summary>
    private static string WriteStorage(SourceWriter writer, UndoableModel property)
    {
        if (property.Field is { } own)
        {
            writer.Lines([$"/// <inheritdoc cref=\"{own}\"/>", Code.Generated]);
            return $"this.{own}";
        }

        if (property.HasFieldKeyword)
        {
            return "field";
        }

        var hidden = $"{Names.Hidden}{property.Name}_Value";
        writer.Lines([Code.Generated, Code.Unlisted, $"private {property.Type} {hidden} = default!;"]);
        writer.Gap();
        return hidden;
    }

    private static void WriteSetter(SourceWriter writer, UndoableModel property, string field, string restore)
    {
        // A dynamic argument would make each call a late-bound one.
        var cast = property.Type.TrimEnd('?') == "dynamic" ? "(object)" : "";
        var values = $"{cast}{field}, {cast}value";
        var name = Code.Literal(property.Name);
        writer.Line($"global::System.Action<{property.Owner.FullName}, {property.Type}> restore = {restore};");
        using (writer.Block($"if ({Support}.Ignores(this, {values}, restore))"))
        {
            writer.Line("return;");
        }

        writer.Gap();
        WriteRaise(writer, property.Notifiers.Changing, name);
        writer.Line($"using var edit = {Support}.Record(this, {name}, {values}, restore);");
        writer.Line($"{field} = value;");
        if (property.OnChanged is { } method)
        {
            writer.Line($"this.{method.Name}({cast}value);");
        }

        WriteRaise(writer, property.Notifiers.Changed, name);
    }

    private static void WriteRaise(SourceWriter writer, NotifierModel? notifier, string name)
    {
        if (notifier is { Method: null })
        {
            writer.Line($"{Support}.Raise(this.{notifier.Event}, this, {name});");
        }
        else if (notifier is not null)
        {
            writer.Line($"{Support}.Raise({Code.Literal(notifier.Event)}, this, static owner => owner.{RaiserCall(notifier, name)});");
        }
    }

    private static void WriteStandIn(SourceWriter writer, NotifierModel? notifier)
    {
        if (notifier is not { NeedsStandIn: true })
        {
            return;
        }

        var raise = notifier.Method is null ? $"{Support}.Raise(this.{notifier.Event}, this, name)" : $"this.{RaiserCall(notifier, "name")}";
        writer.Gap();
        writer.Line("// Lets the undoable properties of a derived class notify.");
        writer.Lines([Code.Generated, Code.Unlisted]);
        writer.Line($"protected void {NotifierReader.StandIn(notifier.Event)}(string name) => {raise};");
    }

    private static string RaiserCall(NotifierModel notifier, string name) =>
        $"{notifier.Method}({(notifier.TakesName ? name : $"new global::System.ComponentModel.{notifier.Event}EventArgs({name})")})";
}
