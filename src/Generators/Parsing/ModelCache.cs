using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>
/// The compiler asks for every model again after each keystroke. This answers from the last time while the <see cref="Outline"/> is the same.
/// An entry lives as long as its declaration's syntax does.
/// </summary>
internal sealed class ModelCache<T>(Func<GeneratorAttributeSyntaxContext, CancellationToken, T?> parse)
    where T : class
{
    private readonly ConditionalWeakTable<SyntaxNode, StrongBox<Entry?>> _entries = new();

    public T? Get(GeneratorAttributeSyntaxContext context, CancellationToken token)
    {
        var outline = Outline.Of(context.SemanticModel.Compilation);
        var slot = _entries.GetOrCreateValue(context.TargetNode);

        // The entry moves on to the new outline, so that an old one is not kept for the sake of a file that nobody edits.
        var entry = slot.Value = new(outline, slot.Value is { } known && outline.IsSameAs(known.Outline) ? known.Model : Parse(context, token));
        return entry.Model;
    }

    private T? Parse(GeneratorAttributeSyntaxContext context, CancellationToken token)
    {
        using var aliases = ExternAliases.Enter(context.SemanticModel.Compilation);
        return parse(context, token);
    }

    private sealed record Entry(Outline Outline, T? Model);
}
