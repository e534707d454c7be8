using System.Globalization;

namespace CommandRunner.Panel;

/// <summary>A flags enum as a set of checkboxes. Its members may overlap, as All does with the rest.</summary>
internal static class FlagOptions
{
    /// <summary>The member for no flags is left out: it is what no ticks mean.</summary>
    public static IReadOnlyList<string> All(Runner runner, CommandDefinition command, string argument) => [.. Members(runner, command, argument).Select(member => member.Name)];

    public static IReadOnlyList<string> SetIn(Runner runner, CommandDefinition command, string argument, object? value) =>
        NamesIn(Members(runner, command, argument), BitsOf(value));

    /// <summary>The text of the current value with one flag set or cleared.</summary>
    public static string With(Runner runner, CommandDefinition command, string argument, string flag, bool isSet)
    {
        var members = Members(runner, command, argument);
        var (current, changed) = (BitsOf(runner.GetArguments(command)[argument]), members.Find(member => member.Name == flag).Bits);
        return string.Join(',', NamesIn(members, isSet ? current | changed : current & ~changed));
    }

    private static string[] NamesIn(List<(string Name, Int128 Bits)> members, Int128 bits) =>
        [.. members.Where(member => (member.Bits & bits) == member.Bits).Select(member => member.Name)];

    private static List<(string Name, Int128 Bits)> Members(Runner runner, CommandDefinition command, string argument) =>
    [
        .. runner.GetOptions(command, argument)
            .Select(name => (Name: name, Bits: BitsOf(runner.TryParseArgument(command, argument, name, out var value, out _) ? value : null)))
            .Where(member => member.Bits != 0),
    ];

    private static Int128 BitsOf(object? value) => (Int128)Convert.ToDecimal(value, CultureInfo.InvariantCulture);
}
