namespace CommandRunner.Roblox;

/// <summary>
/// The referents of one save. Studio numbers instances and classes from zero with no gaps, so a file that did still does:
/// newcomers fill the gaps first, then the highest numbers move down. Nothing moves if unread data might hold those numbers.
/// </summary>
internal sealed class Numbering
{
    public const int None = -1;

    private readonly Dictionary<Instance, int>? _referents;
    private readonly Place _place;

    /// <param name="file">The file.</param>
    /// <param name="place">The place.</param>
    /// <param name="instances">All that the place holds, if that is not what the file does; otherwise null.</param>
    public Numbering(BinaryPlaceFile file, Place place, List<Instance>? instances)
    {
        _place = place;
        if (instances is not null)
        {
            var numbers = Assign(instances.ConvertAll(Loaded), file.Instances.Keys, mayMove: !file.HasUnknownData);
            _referents = instances.Zip(numbers).ToDictionary();
        }
    }

    /// <summary>A number for each item, given the one that it had, if any.</summary>
    public static int[] Assign(List<int?> had, ICollection<int> usedByFile, bool mayMove)
    {
        var isDense = mayMove && usedByFile.All(number => number >= 0 && number < usedByFile.Count);
        var kept = had.ConvertAll(number => isDense && number >= had.Count ? null : number);
        var taken = isDense ? kept.OfType<int>().ToHashSet() : [.. usedByFile];
        var next = 0;
        return [.. kept.Select(number => number ?? NextFree())];

        int NextFree()
        {
            while (!taken.Add(next))
            {
                next++;
            }

            return next;
        }
    }

    /// <summary>A reference to an instance that is not saved is written as none.</summary>
    public int ReferentOf(Instance? instance) =>
        instance is null ? None
        : _referents is not null ? _referents.GetValueOrDefault(instance, None)
        : instance.Place == _place ? Loaded(instance) ?? None
        : None;

    private static int? Loaded(Instance instance) => instance.Origin is { IsLoaded: true, Stored: BinaryClass owner, Row: var row } ? owner.Referents[row] : null;
}
