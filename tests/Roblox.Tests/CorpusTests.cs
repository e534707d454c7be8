using System.Globalization;
using System.Text.RegularExpressions;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed partial class CorpusTests
{
    public static TheoryData<string> Files => RobloxCorpus.Files("*.rbx*");

    public static TheoryData<string> Twins =>
        [.. RobloxCorpus.Files("*.rbx?x").Where<string>(file => !file.Contains("empty-font", StringComparison.Ordinal) && !file.Contains("xml-unknown-type", StringComparison.Ordinal))];

    [SkippableTheory]
    [MemberData(nameof(Files))]
    public void A_load_and_save_and_an_edit_undo_and_save_give_the_same_bytes(string file)
    {
        var bytes = File.ReadAllBytes(RobloxCorpus.PathOf(file));
        var place = Open(bytes);
        Assert.True(bytes.AsSpan().SequenceEqual(place.ToBytes()));

        var history = Recorded(() =>
        {
            RandomEdits.Apply(place, new Random(1), count: 12);
            place.AddRoot(place.CreatePart());
        });
        Assert.Equal(RandomEdits.Describe(place), RandomEdits.Describe(place.Reopened()));

        history.Undo();
        Assert.True(bytes.AsSpan().SequenceEqual(place.ToBytes()));
    }

    [SkippableTheory]
    [MemberData(nameof(Files))]
    public void Every_value_is_read_back_the_same_when_it_is_written_afresh(string file)
    {
        var place = Open(File.ReadAllBytes(RobloxCorpus.PathOf(file)));
        var sample = place.GetDescendants().Index().GroupBy(entry => entry.Item.ClassName).SelectMany(same => same.Take(40)).ToList();
        foreach (var (_, instance) in sample)
        {
            instance.StartWith([.. Known(instance).Select(name => new Property(name, instance.TypeOf(name)!.Value, instance.ReadStored(name)))]);
        }

        var saved = place.Reopened().GetDescendants();

        Assert.All(sample, entry => Assert.Equal(Values(entry.Item), Values(saved[entry.Index])));
    }

    [SkippableTheory]
    [MemberData(nameof(Twins))]
    public void A_binary_file_and_its_XML_twin_hold_the_same_values(string file)
    {
        var (xml, binary) = (Instances(file), Instances(file[..^1]));

        Assert.Equal(xml.Select(instance => $"{instance.GetFullName()} {instance.ClassName}"), binary.Select(instance => $"{instance.GetFullName()} {instance.ClassName}"));
        Assert.All(xml.Zip(binary), twins => Assert.Equal(Comparable(twins.First), Comparable(twins.Second)));

        // Binary places have roots that their twins lack, and one pair was saved at two positions.
        static List<Instance> Instances(string name) => [.. Open(File.ReadAllBytes(RobloxCorpus.PathOf(name))).GetDescendants().Where(instance => instance.Name != "FilteredSelection")];

        IEnumerable<string> Comparable(Instance instance) => Values(instance)
            .Where(value => !(file.Contains("default-inserted-part", StringComparison.Ordinal) && value.StartsWith("CFrame=", StringComparison.Ordinal)))
            .Select(value => instance.TypeOf(value.Split('=')[0]) is PropertyType.NumberSequence or PropertyType.ColorSequence or PropertyType.NumberRange ? SixDigits(value) : value);
    }

    private static IEnumerable<string> Known(Instance instance) => instance.PropertyNames.Where(name => instance.TypeOf(name) != PropertyType.Unknown).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Values(Instance instance) =>
        Known(instance).Select(name => $"{name}={Exact(instance.ReadStored(name))}").Concat(instance.GetAttributes().Select(attribute => $"@{attribute.Key}={Exact(attribute.Value)}"));

    private static string SixDigits(string text) =>
        Fraction().Replace(text, number => double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("G6", CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Fraction();
}
