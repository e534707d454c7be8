using CommandRunner.Generators.Model;
using CommandRunner.Generators.Parsing;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Tracking;

/// <summary>Finds a unit's declarations that have our attributes, and parses them. Nothing is bound unless an attribute is spelled like one of ours.</summary>
internal sealed class UnitParser(Compilation compilation, ProjectOutline project, CancellationToken token)
{
    private readonly Mark _command = new("CommandAttribute", project);
    private readonly Mark _catalog = new("CommandCatalogAttribute", project);
    private readonly Mark _undoable = new("UndoableAttribute", project);

    /// <summary>Null if the unit has nothing that might be ours.</summary>
    public UnitModels? Parse(Unit unit)
    {
        if (!Array.Exists(unit.Attributed, member => _command.MayBeOn(member) || _catalog.MayBeOn(member) || _undoable.MayBeOn(member)))
        {
            return null;
        }

        // Until these are bound, the compiler searches every file for them each time it checks whether a name is obsolete.
        _ = (compilation.Assembly.GetAttributes(), compilation.SourceModule.GetAttributes());

        using var aliases = ExternAliases.Enter(compilation);
        var model = compilation.GetSemanticModel(unit.Attributed[0].SyntaxTree);
        var types = unit.Attributed.OfType<TypeDeclarationSyntax>().ToList();
        return new(
            Parse(types, _command, model, target => CommandParser.Parse(target, token)),
            Parse(types, _catalog, model, CatalogParser.Parse),
            Parse(unit.Attributed.Where(member => member is PropertyDeclarationSyntax or FieldDeclarationSyntax), _undoable, model, UndoableParser.Parse));
    }

    private EquatableArray<T> Parse<T>(IEnumerable<MemberDeclarationSyntax> members, Mark mark, SemanticModel model, Func<Target, T?> parse)
        where T : class, IEquatable<T>
    {
        var models = new List<T>();
        foreach (var member in members.Where(mark.MayBeOn))
        {
            // One declaration may have several fields.
            IEnumerable<SyntaxNode> declared = member is FieldDeclarationSyntax fields ? fields.Declaration.Variables : [member];
            foreach (var symbol in declared.Select(node => model.GetDeclaredSymbol(node, token)))
            {
                if (symbol is not null && mark.IsFirstOn(member, symbol) && parse(new(member, symbol, model)) is { } parsed)
                {
                    models.Add(parsed);
                }
            }
        }

        return models.ToEquatableArray();
    }

    /// <summary>One of the runtime's attributes.</summary>
    private sealed class Mark(string name, ProjectOutline project)
    {
        private readonly HashSet<string> _spellings = project.SpellingsOf(name);

        public bool MayBeOn(MemberDeclarationSyntax member) =>
            member.AttributeLists.Any(list => list.Attributes.Any(attribute => _spellings.Contains(SourceFile.LastPart(attribute.Name))));

        /// <summary>A pasted declaration repeats its attribute. Only the first one counts, or two files would have one name.</summary>
        public bool IsFirstOn(MemberDeclarationSyntax member, ISymbol symbol) =>
            symbol.FindAttribute(Names.Runtime, name)?.ApplicationSyntaxReference is { } first
            && first.SyntaxTree == member.SyntaxTree && member.AttributeLists.Span.Contains(first.Span);
    }
}
