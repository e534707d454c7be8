using CommandRunner.Generators.Model;
using CommandRunner.Reading;

namespace CommandRunner.Generators.Emit;

/// <summary>
/// Writes the interface that a command and its record both implement. An editor renames, and finds the references of,
/// all that implement one member, so it takes an argument and the record's property for one thing.
/// </summary>
internal static class LinkEmitter
{
    private const string Name = Names.Hidden + "Arguments_Link";

    /// <summary>Null if there is nothing to link.</summary>
    public static string? InterfaceOf(CommandModel command) =>
        !command.UsesObsoleteErrors && command.Arguments.Any(IsLinked) ? $"{command.Type.FullName}.{Code.Plumbing}{Name}" : null;

    public static void Write(SourceWriter writer, CommandModel command)
    {
        if (InterfaceOf(command) is null)
        {
            return;
        }

        writer.Gap();
        writer.Line("// Ties each argument to the record's property, for rename and find references.");
        writer.Line(Code.Unlisted);
        using var link = writer.Block($"internal interface {Name}");
        foreach (var argument in command.Arguments.Where(IsLinked))
        {
            writer.WithNullability(argument.Value!.IsOblivious, () => writer.Line($"{argument.Value.Type} {Code.Identifier(argument.Name)} {{ get; }}"));
        }
    }

    private static bool IsLinked(ArgumentModel argument) => argument.Value is { HasPublicGetter: true, ShowsInternalType: false };
}
