using System.Numerics;

namespace CommandRunner.Roblox.Tests;

internal static class RandomEdits
{
    public static void Apply(Place place, Random random, int count)
    {
        for (var i = 0; i < count && place.GetDescendants() is [_, ..] all; i++)
        {
            var (one, other) = (all[random.Next(all.Count)], all[random.Next(all.Count)]);
            Action[] edits =
            [
                () => one.Name = $"<{random.Next(3)}.é>",
                () => one.SetAttribute($"A{random.Next(2)}", random.Next(3) == 0 ? null : random.NextDouble()),
                () => one.AddTag($"t{random.Next(2)}"),
                () => one.RemoveTag("wood"),
                () => one.Clone().Parent = other,
                () => one.Parent = other == one || other.IsDescendantOf(one) ? one.VisibleParent : other,
                () => place.AddRoot(one),
                one.Destroy,
                () => place.Create(random.Next(2) == 0 ? "PointLight" : "TextLabel", one),
                () => place.Clone([Places.Hut(random.Next(2) == 0 ? "xml" : "binary").At("Workspace.Hut")])[0].Parent = one,
                () => (one as Model)?.ScaleTo(random.Next(1, 4)),
                () => (one as Model)?.PivotTo(CFrame.Angles(0, random.Next(4), 0)),
                () => place.CreatePart(one).Position = new(random.Next(9), 0, 0),
                () => place.CreateModel(one).PrimaryPart = other as BasePart,
                () => place.CreateHighlight(one)["Adornee"] = other,
                () => (one as BasePart)?.Color = Color3.FromRgb(random.Next(256), 0, 0),
                () => (one as BasePart)?.Size += Vector3.One,
                () => (one as BasePart)?.CFrame *= CFrame.Angles(0, random.Next(4), 0),
            ];
            try
            {
                edits[random.Next(edits.Length)]();
            }
            catch (InvalidOperationException) when (one.IsService || one.ClassName is "Terrain" or "StarterPlayerScripts" or "StarterCharacterScripts")
            {
                // These are never moved or doubled.
            }
        }
    }

    /// <summary>What a command can see, with each reference as its target's place in the tree.</summary>
    public static string[] Describe(Place place)
    {
        var all = place.GetDescendants();
        var numbers = all.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return [.. all.Select(instance => string.Join(
            '|',
            instance.ClassName,
            instance.Name,
            Number(instance.Parent),
            string.Join(',', instance.GetTags()),
            string.Join(',', instance.GetAttributes().Select(attribute => $"{attribute.Key}={Places.Exact(attribute.Value)}")),
            string.Join(',', new[] { "PrimaryPart", "Part0", "Part1", "Adornee" }.Select(name => instance.TryGetProperty(name, out var target) ? Number(target as Instance) : -1)),
            instance is BasePart part ? $"{Places.Exact(part.CFrame)} {part.Size} {part.Color} {part.Material} {part.Anchored} {part.Transparency}" : ""))];

        int Number(Instance? target) => target is null ? -1 : numbers.GetValueOrDefault(target, -1);
    }
}
