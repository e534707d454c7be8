using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.CodeFixes;

/// <summary>Changes the declaration of a field or property of this project, so that it records.</summary>
internal sealed class UndoableRewrite(ISymbol member, ProjectScope project, FixSite site)
{
    private readonly SyntaxNode? _declaration = member.Declarations<SyntaxNode>().FirstOrDefault();

    private string Attribute => $"[{NameOf("UndoableAttribute")[..^"Attribute".Length]}] ";

    private SemanticModel Model => project.ModelOf(_declaration!.SyntaxTree);

    public Edit? Offer(MissedEdit edit)
    {
        if (_declaration is null || OtherGenerators.IsTheirs(_declaration.SyntaxTree))
        {
            return null;
        }

        return edit.Kind switch
        {
            MissedKind.Collection => edit.UndoableCollection is { } name ? ReplaceCollection(name, edit.Type) : null,
            MissedKind.AutoProperty or MissedKind.Field => MakeUndoable(),
            _ => null,
        };
    }

    private Edit? MakeUndoable()
    {
        var owner = member.ContainingType;
        var isOwnerFit = owner.TypeKind == TypeKind.Class && !owner.SelfAndContainers().Any(type => type.IsFileLocal);
        var changes = _declaration switch
        {
            PropertyDeclarationSyntax property when CanBePartial(property.Initializer) => MakePartial(property, property.Type),
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1, Parent: FieldDeclarationSyntax field } } variable
                when CanBePartial(variable.Initializer) && CanBeProperty(field) =>
                    [.. MakePartial(field, field.Declaration.Type), .. AddAccessors(field, variable)],
            PropertyDeclarationSyntax property => FieldForm.Of(member, property, Attribute),
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } when CanBeProperty(field) => FieldForm.Of(member, field, Attribute),
            _ => null,
        };
        if (!isOwnerFit || changes is null)
        {
            return null;
        }

        var types = owner.NonPartialDeclarations().Select(type => (type.SyntaxTree, Change.Insert(type.Keyword.SpanStart, "partial ")));
        return new($"Make '{owner.Name}.{member.Name}' undoable", "Undoable", []) { Elsewhere = [.. changes.Select(InDeclaration), .. types] };
    }

    private bool CanBePartial(EqualsValueClauseSyntax? initializer) =>
        UndoableReader.CanBePartial(((CSharpCompilation)project.Compilation).LanguageVersion, hasInitializer: initializer is not null);

    /// <summary>A property cannot be passed by reference or have a part of its struct set, and a field's attributes may not fit it.</summary>
    private bool CanBeProperty(FieldDeclarationSyntax field) =>
        field.AttributeLists.Count == 0 && !field.Modifiers.Any(SyntaxKind.VolatileKeyword) && !Uses().Any(use =>
            use.Parent is IArgumentOperation { Parameter.RefKind: not RefKind.None } || use.Syntax.Parent is RefExpressionSyntax
            || (use.Type is { IsValueType: true } && use.Ancestors().TakeWhile(part => part is IMemberReferenceOperation).Any(Operations.IsWritten)));

    private IEnumerable<IOperation> Uses() => project.Mentions(member.Name, site.Token)
        .Select(mention => project.ModelOf(mention.SyntaxTree).GetOperation(MemberWrites.WithReceiver(mention), site.Token))
        .Where(use => use is IMemberReferenceOperation reference && reference.Member.OriginalDefinition.IsSame(member))!;

    private List<TextChange> MakePartial(MemberDeclarationSyntax declaration, TypeSyntax type) => declaration.Modifiers is [var first, ..]
        ? [Change.Insert(first.SpanStart, Attribute), Change.Insert(type.SpanStart, "partial ")]
        : [Change.Insert(type.SpanStart, $"{Attribute}partial ")];

    private static TextChange[] AddAccessors(FieldDeclarationSyntax field, VariableDeclaratorSyntax variable) =>
        [variable.Initializer is null ? Change.Replace(field.SemicolonToken, " { get; set; }") : Change.Insert(variable.Identifier.Span.End, " { get; set; }")];

    /// <summary>Offered only if every file that uses the member still compiles: the undoable classes lack some of the others' methods.</summary>
    private Edit? ReplaceCollection(string name, ITypeSymbol collection)
    {
        var declaration = _declaration is VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1 } field } ? field : _declaration!;
        var changes = declaration.DescendantNodes().OfType<GenericNameSyntax>()
            .Where(type =>
                type.Identifier.ValueText == collection.Name && !type.Ancestors().Any(outer => outer is TypeArgumentListSyntax or ArgumentListSyntax))
            .Select(type => TextSpan.FromBounds((type.Parent as QualifiedNameSyntax ?? (SyntaxNode)type).SpanStart, type.Identifier.Span.End))
            .Select(span => new TextChange(span, NameOf(name)))
            .ToList();
        if (changes.Count == 0 || !Storage.IsPlain(member))
        {
            return null;
        }

        var tree = declaration.SyntaxTree;
        var edited = tree.WithChangedText(tree.GetText(site.Token).WithChanges(changes));
        var compilation = project.Compilation.ReplaceSyntaxTree(tree, edited);
        var users = project.Mentions(member.Name, site.Token).Select(mention => mention.SyntaxTree).Append(tree).Distinct();
        return users.All(user => site.HasNoNewErrors(project.ModelOf(user), compilation.GetSemanticModel(user == tree ? edited : user)))
            ? new($"Make '{member.ContainingType.Name}.{member.Name}' an {name}", "Undoable", []) { Elsewhere = [.. changes.Select(InDeclaration)] }
            : null;
    }

    private (SyntaxTree, TextChange) InDeclaration(TextChange change) => (_declaration!.SyntaxTree, change);

    /// <summary>One of the runtime's types, under the usings of the declaration's file.</summary>
    private string NameOf(string type) => Model.LookupNamespacesAndTypes(_declaration!.SpanStart, name: type).IsEmpty ? $"{Names.Runtime}.{type}" : type;
}
