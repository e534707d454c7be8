using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>
/// What a base in another project hands down, read from the stand-ins that were generated for it.
/// Its source is never read: a DLL has none, and an IDE's live reference belongs to another compilation.
/// </summary>
internal sealed record InheritedMembers(IReadOnlyList<ArgumentInfo> Arguments, IReadOnlyList<(string Name, IMethodSymbol Method)> Hooks)
{
    public static bool CanStandFor(HookInfo hook) => hook.Fault == HookFault.None && hook.Result?.Reach is null or > Reach.Hidden && hook.ValueType?.Reach is null or > Reach.Hidden;

    public static bool HasAny(INamedTypeSymbol level) => level.GetMembers().Any(member => MarkOf(member) is not null);

    public static InheritedMembers Read(INamedTypeSymbol level, INamedTypeSymbol heir, Compilation compilation)
    {
        var arguments = new List<(int Position, ArgumentInfo Argument)>();
        var hooks = new List<(string, IMethodSymbol)>();
        foreach (var member in level.GetMembers())
        {
            if (MarkOf(member) is not { } mark || mark.FirstText() is not { } name || !compilation.IsSymbolAccessibleWithin(member, heir))
            {
                continue;
            }

            if (mark.Option("Kind") is { Value: int kind })
            {
                arguments.Add((mark.Option("Position", 0), ReadArgument(new(name, member, (ArgumentKind)kind), mark, compilation)));
            }
            else if (member is IMethodSymbol method)
            {
                hooks.Add((name, method));
            }
        }

        return new([.. arguments.OrderBy(entry => entry.Position).Select(entry => entry.Argument)], hooks);
    }

    /// <summary>The description of an argument or button of a base in another project, or null if the member is none.</summary>
    public static string? DescriptionOf(ISymbol member) =>
        member.ContainingType?.GetMembers(Names.Hidden + member.Name).Select(MarkOf).FirstOrDefault()?.Option<string?>("Description", null);

    private static AttributeData? MarkOf(ISymbol member) =>
        member.Name.StartsWith(Names.Hidden, StringComparison.Ordinal) ? member.FindAttribute("CommandRunner.CompilerServices", "InheritedAttribute") : null;

    private static ArgumentInfo ReadArgument(ArgumentInfo argument, AttributeData mark, Compilation compilation)
    {
        var property = argument.Member as IPropertySymbol;
        var type = property is null ? null : new TypeUse(property.Type, property, compilation);
        var button = argument.Member is IMethodSymbol method ? HookReader.Read(HookKind.Button, method, argument.Name, compilation) : null;
        var isSound = type?.Reach >= Reach.Internal || button?.Fault == HookFault.None;
        var item = property is not null && mark.Option("IsList", false) ? ListTypes.ItemOf(property.Type) : null;
        return argument with
        {
            Type = type,
            IsList = item is not null,
            Shape = property is null ? ValueShape.Opaque : ArgumentKinds.ShapeOf(item ?? property.Type),
            Placement = new() { Short = mark.Option<char?>("ShortFlag", null), Position = mark.Option<int?>("Operand", null) },
            HasButtonSchema = button is not null && !argument.Owner.GetMembers(Names.SchemaMethod(argument.Name)).IsEmpty,
            Button = button,
            ButtonText = mark.Option<string?>("Text", null),
            Description = mark.Option("Description", ""),
            LayoutOrder = mark.Option("LayoutOrder", 0),
            IsRequired = mark.Option("IsRequired", false),
            IsInput = mark.Option("IsInput", false),
            IsInRecord = isSound && property is not null,
            Fault = isSound ? ArgumentFault.None : ArgumentFault.DoesNotCompile,
        };
    }
}
