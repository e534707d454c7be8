using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>The order in which a command declares its members, whatever order the compiler got the files in.</summary>
internal static class MemberOrder
{
    /// <summary>The user's properties and methods: first those in the file that has the attribute, then the other files by path.</summary>
    public static IEnumerable<ISymbol> Of(INamedTypeSymbol command)
    {
        var members = command.GetMembers().Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary } && !member.IsImplicitlyDeclared);
        if (command.DeclaringSyntaxReferences.Length == 1)
        {
            return members;
        }

        var main = command.CommandAttribute()?.ApplicationSyntaxReference?.SyntaxTree;
        return members.Where(member => member.Locations is [{ SourceTree: { } tree }, ..] && !tree.IsOurOutput())
            .GroupBy(member => member.Locations[0].SourceTree!)
            .OrderBy(file => file.Key != main)
            .ThenBy(file => file.Key.FilePath.Replace('\\', '/'), StringComparer.Ordinal)
            .ThenBy(file => file.First().Name, StringComparer.Ordinal)
            .SelectMany(file => file);
    }
}
