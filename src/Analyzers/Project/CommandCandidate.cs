namespace CommandRunner.Analyzers;

/// <summary>A type with attributes. Any of them may be an alias of <c>[Command]</c>, so only their arguments are looked at.</summary>
internal sealed class CommandCandidate
{
    public CommandCandidate(TypeDeclarationSyntax declaration)
    {
        Declaration = declaration;
        Keys = [KeyOf(declaration.Identifier.ValueText)];
        foreach (var argument in declaration.AttributeLists.SelectMany(list => list.Attributes).SelectMany(attribute => attribute.ArgumentList?.Arguments ?? default))
        {
            if (argument.NameEquals is { } option)
            {
                MayBeOnClient |= option.Name.Identifier.ValueText == "Tags"
                    && Spans.Elements(argument.Expression).Any(tag => tag is not LiteralExpressionSyntax literal || Names.IsOnClient([literal.Token.ValueText]));
            }
            else if (argument.Expression is LiteralExpressionSyntax name)
            {
                Keys.Add(KeyOf(name.Token.ValueText));
            }
            else
            {
                MayHaveAnyName = true;
            }
        }
    }

    public TypeDeclarationSyntax Declaration { get; }

    /// <summary>The keys of the names that it might have.</summary>
    public HashSet<string> Keys { get; }

    /// <summary>Its name may be a constant, which only binding can read.</summary>
    public bool MayHaveAnyName { get; }

    public bool MayBeOnClient { get; }

    /// <summary>Equal for names that differ only in case, and for those that give the same catalog property.</summary>
    public static string KeyOf(string name) => new([.. name.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant)]);
}
