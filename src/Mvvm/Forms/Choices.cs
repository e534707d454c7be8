using System.Globalization;

namespace CommandRunner.Mvvm;

/// <summary>The checkboxes of a list of options, or of a flags enum, whose members may overlap as All does with the rest.</summary>
internal static class Choices
{
    /// <summary>The member for no flags is left out: it is what no ticks mean.</summary>
    public static IReadOnlyList<string> Of(ArgumentViewModel argument) =>
        argument.Schema.IsList ? argument.Options : [.. argument.Options.Where(name => BitsOf(argument, name) != 0)];

    public static bool IsChecked(ArgumentViewModel argument, string name) =>
        argument.Schema.IsList ? Splitter.Split(argument).Contains(name) : Covers(argument, BitsOf(argument, argument.Text), name);

    /// <summary>The argument's text with one box set or cleared.</summary>
    public static string With(ArgumentViewModel argument, string name, bool isChecked)
    {
        if (argument.Schema.IsList)
        {
            var others = Splitter.Split(argument).Where(item => item != name);
            return Splitter.Join(argument, isChecked ? others.Append(name) : others);
        }

        var (current, changed) = (BitsOf(argument, argument.Text), BitsOf(argument, name));
        var bits = isChecked ? current | changed : current & ~changed;
        return string.Join(", ", Of(argument).Where(member => Covers(argument, bits, member)));
    }

    private static bool Covers(ArgumentViewModel argument, ulong bits, string member) => (BitsOf(argument, member) & ~bits) == 0;

    private static ulong BitsOf(ArgumentViewModel argument, string text)
    {
        var command = argument.Command;
        command.Runner.TryParseArgument(command.Definition, argument.Schema.Name, text, out var value, out _);
        var number = Convert.ToDecimal(value, CultureInfo.InvariantCulture);
        return number < 0 ? unchecked((ulong)(long)number) : (ulong)number;
    }
}
