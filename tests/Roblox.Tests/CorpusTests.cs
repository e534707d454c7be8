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

    [SkippableTheory]
    [MemberData(nameof(Twins))]
    public void Converting_one_twin_gives_the_other_s_values_types_and_tags(string file)
    {
        using var folder = new TempFolder();
        foreach (var (from, to) in new[] { (file, file[..^1]), (file[..^1], file) })
        {
            var path = folder[Path.GetFileName(to)];
            FromCorpus(from).Save(path);

            var (converted, twin) = (Place.Load(path), FromCorpus(to));
            Assert.Equal(Described(twin), Described(converted));
            Assert.Equal(twin.IsBinary, converted.IsBinary);
        }

        IEnumerable<string> Described(Place place) => place.GetDescendants().Where(instance => instance.Name != "FilteredSelection").SelectMany(instance =>
            Known(instance).Where(name => !(file.Contains("default-inserted-part", StringComparison.Ordinal) && name == "CFrame"))
                .Select(name => $"{instance.GetFullName()}.{name} {Form(instance, name)} {Value(instance, name)}")
                .Append($"{instance.GetFullName()} {instance.ClassName} {Convert.ToHexString((instance.Origin.Stored as BinaryClass)?.ServiceMarkers ?? [])}"));

        // An empty string of a property that the table lacks could have any of the string tags.
        static string Form(Instance instance, string name) =>
            $"{instance.TypeOf(name)} {(instance.Class.Find(name) is null ? null : (instance.Origin.Stored as XmlItem)?.FormOf(name))}";

        static string Value(Instance instance, string name) =>
            instance.TypeOf(name) is PropertyType.NumberSequence or PropertyType.ColorSequence or PropertyType.NumberRange
                ? SixDigits(Exact(instance.ReadStored(name)))
                : Exact(instance.ReadStored(name));
    }

    [SkippableTheory]
    [InlineData("classic/Chaos Canyon.rbxl")]
    [InlineData("classic/Astroland.rbxl")]
    [InlineData("recent/npc-state-machine_StateMachineDemo.rbxl")]
    public void A_real_place_keeps_its_values_through_both_conversions(string file)
    {
        using var folder = new TempFolder();
        var place = FromCorpus(file);

        place.Save(folder["a.rbxlx"]);
        Place.Load(folder["a.rbxlx"]).Save(folder["b.rbxl"]);

        var converted = Place.Load(folder["b.rbxl"]).GetDescendants();
        var original = place.GetDescendants().Where(instance => instance.Name != "FilteredSelection").ToList();
        Assert.Equal(original.Count, converted.Count);
        Assert.All(original.Zip(converted), pair => Assert.Empty(Values(pair.First).Except(Values(pair.Second))));
    }

    [SkippableTheory]
    [InlineData("classic/Chaos Canyon.rbxl", "recent/templates_obby_template.rbxl")]
    [InlineData("recent/templates_obby_template.rbxl", "classic/Chaos Canyon.rbxl")]
    [InlineData("twins/all-instances-415.rbxlx", "recent/npc-state-machine_StateMachineDemo.rbxl")]
    [InlineData("recent/npc-state-machine_StateMachineDemo.rbxl", "twins/all-instances-415.rbxl")]
    [InlineData("recent/top-down-camera_topDownCameraPlace.rbxl", "twins/baseplate-413.rbxlx")]
    [InlineData("twins/sharedstring.rbxmx", "classic/Glass Houses.rbxl")]
    public void Copies_between_old_and_new_files_read_as_their_sources_and_change_no_classmate(string from, string to)
    {
        var (source, place, untouched) = (FromCorpus(from), FromCorpus(to), FromCorpus(to));
        var roots = source.Roots.SelectMany(root => root.IsService ? root.Children : [root])
            .Where(root => !root.IsService && root.ClassName is not ("Terrain" or "StarterPlayerScripts" or "StarterCharacterScripts")).ToList();

        var saved = place.SavedAfter(() => place.Clone(roots).ToList().ForEach(place.AddRoot)).GetDescendants();

        var originals = untouched.GetDescendants().Concat(roots.SelectMany(root => root.GetDescendants().Prepend(root))).ToList();
        Assert.Equal(originals.Count, saved.Count);
        Assert.Empty(originals.Zip(saved).SelectMany(pair => Differences(pair.First, pair.Second)).Distinct());
        var ids = saved.Select(instance => instance["UniqueId"]).Where(id => !id!.Equals(default(UniqueId))).ToList();
        Assert.Equal(ids.Count, ids.Distinct().Count());

        // Ids are renewed, and what Studio no longer saves is not brought into a file that lacks it.
        static IEnumerable<string> Differences(Instance one, Instance other) =>
            from property in one.Class.Properties.Where(property => property.IsSaved || property.Successors.Length > 0).Select(property => property.Name)
            where property is not ("UniqueId" or "HistoryId" or "ScriptGuid") && one.TryGetProperty(property, out var value) && value is not Instance
            where !other.TryGetProperty(property, out var copied) || Exact(copied) != Exact(one[property])
            select $"{one.ClassName}.{property}";
    }

    [SkippableTheory]
    [InlineData("twins/sharedstring.rbxm")]
    [InlineData("twins/sharedstring.rbxmx")]
    public void Destroying_every_union_takes_its_geometry_out_of_the_file(string file)
    {
        var place = FromCorpus(file);

        var saved = place.SavedAfter(() => place.Select("**:UnionOperation").Cast<Instance>().ToList().ForEach(union => union.Destroy()));

        Assert.InRange(saved.ToBytes().Length, 1, 2500);
    }

    private static IEnumerable<string> Known(Instance instance) => instance.PropertyNames.Where(name => instance.TypeOf(name) != PropertyType.Unknown).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Values(Instance instance) =>
        Known(instance).Select(name => $"{name}={Exact(instance.ReadStored(name))}").Concat(instance.GetAttributes().Select(attribute => $"@{attribute.Key}={Exact(attribute.Value)}"));

    private static string SixDigits(string text) =>
        Fraction().Replace(text, number => double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("G6", CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Fraction();
}
