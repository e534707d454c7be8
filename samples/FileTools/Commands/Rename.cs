using System.Globalization;
using CommandRunner;

namespace FileTools;

/// <summary>Renames the selected files by a regular expression, numbering them if you like.</summary>
[Command(Tags = ["files"], RollbackOnError = true)]
public partial class Rename
{
    /// <summary>What to look for in each name. Its first match is replaced.</summary>
    [StringArgument(Position = 0)] public required string Pattern { get; init; }

    /// <summary>What to put there. $1 is the first group, and {n} the file's number.</summary>
    [StringArgument(Position = 1)] public required string With { get; init; }

    /// <summary>The first number.</summary>
    [NumberArgument(Min = 0, Max = 1_000_000_000, Group = "Numbering")] public int Start { get; init; } = 1;

    /// <summary>How many digits a number is padded to.</summary>
    [SliderArgument(Min = 1, Max = 10, Group = "Numbering")] public int Digits { get; init; } = 1;

    private Verdict Validate(Props props) => Patterns.Check([Pattern], props);

    private void Run(Props props, CancellationToken token)
    {
        var regex = Patterns.Compile(Pattern, ignoreCase: false);
        var moves = SelectedFiles.Each(props, token).Where(file => regex.IsMatch(file.Name))
            .Select((file, index) => (File: file, From: file.Path, Name: regex.Replace(file.Name, With.Replace("{n}", Number(index)), count: 1)))
            .Where(move => move.Name != move.File.Name)
            .ToArray();

        // Out of the way first, so that 1 can become 2 while 2 becomes 3.
        foreach (var move in moves)
        {
            move.File.MoveTo(Beside(move.From, Guid.NewGuid().ToString("N")));
        }

        foreach (var (file, from, name) in moves)
        {
            try
            {
                file.MoveTo(Beside(from, name));
            }
            catch (IOException error)
            {
                throw new IOException($"{from} cannot be renamed to '{name}', which is taken.", error);
            }
        }

        props.SendNotification($"Renamed {SelectedFiles.Count(moves.Length)}.");
    }

    private static string Beside(string path, string name) => path[..(path.LastIndexOf('/') + 1)] + name;

    private string Number(int index) => (Start + index).ToString(CultureInfo.InvariantCulture).PadLeft(Digits, '0');
}
