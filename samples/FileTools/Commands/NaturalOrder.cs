using System.Text.RegularExpressions;
using CommandRunner.Files;

namespace FileTools;

/// <summary>The order in which people count: 2 before 10.</summary>
internal static class NaturalOrder
{
    private const int MostDigits = 30;

    /// <summary>Sorts each stretch that is in path order, as a glob's matches are. Files that were picked in another order keep it.</summary>
    public static IEnumerable<FileEntry> Of(IEnumerable<FileEntry> files)
    {
        var stretches = new List<List<FileEntry>>();
        foreach (var file in files)
        {
            if (stretches.Count == 0 || string.CompareOrdinal(stretches[^1][^1].Path, file.Path) > 0)
            {
                stretches.Add([]);
            }

            stretches[^1].Add(file);
        }

        return stretches.SelectMany(stretch => stretch.OrderBy(file => WithPaddedNumbers(file.Path), StringComparer.Ordinal));
    }

    private static string WithPaddedNumbers(string path) => Regex.Replace(path, "[0-9]+", number => number.Value.PadLeft(MostDigits, '0'));
}
