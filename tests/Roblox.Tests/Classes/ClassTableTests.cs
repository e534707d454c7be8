using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class ClassTableTests
{
    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void Every_creatable_class_and_service_is_saved_with_its_defaults_and_takes_each_of_them_back(string encoding)
    {
        var place = Blank(encoding);
        var types = ClassTable.All.Where(type => type.IsCreatable || type.IsService).ToList();

        var saved = place.SavedAfter(() => types.ForEach(type => place.AddRoot(type.IsService ? place.GetService(type.Name) : place.Create(type.Name))));

        Assert.InRange(types.Count, 600, 2000);
        foreach (var (made, read) in place.Roots.Zip(saved.Roots, (made, read) => (made, read)))
        {
            foreach (var name in made.Class.Properties.Select(property => property.Name).Where(name => name != "Parent"))
            {
                if (made.TryGetProperty(name, out var value))
                {
                    Assert.Equal($"{made.ClassName}.{name}={Exact(value)}", $"{read.ClassName}.{name}={Exact(read[name])}");
                }
            }

            read.PropertyNames.ToList().ForEach(name => read[name] = read[name]);
        }

        Assert.Empty(saved.Listed());
    }

    [Theory]
    [InlineData("PointLight", "Range", "8")]
    [InlineData("TextLabel", "Text", "Label")]
    [InlineData("TextLabel", "Font", "0")]
    [InlineData("WedgePart", "Color", "#A3A2A5")]
    [InlineData("TrussPart", "Size", "2, 2, 2")]
    [InlineData("Humanoid", "Health", "100")]
    [InlineData("Sound", "RollOffMaxDistance", "10000")]
    [InlineData("ParticleEmitter", "Texture", "rbxasset://textures/particles/sparkles_main.dds")]
    [InlineData("ScreenGui", "ResetOnSpawn", "true")]
    public void A_new_instance_has_Studio_s_default(string className, string property, string expected) =>
        Assert.Equal(expected, ValueText.Of(Blank("xml").Create(className)[property]).Trim('"'));

    [Theory]
    [InlineData("PointLihgt", "There is no class 'PointLihgt'. Did you mean 'PointLight'?")]
    [InlineData("part", "There is no class 'part'. Did you mean 'Part'?")]
    [InlineData("BasePart", "An instance of BasePart cannot be created.")]
    [InlineData("Terrain", "An instance of Terrain cannot be created.")]
    [InlineData("Lighting", "Lighting is a service, and a place has only one. Call GetService.")]
    public void A_class_that_cannot_be_created_is_explained(string className, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => Hut("xml").Create(className)).Message);

    [Fact]
    public void A_misspelled_service_or_class_in_a_selector_gets_a_suggestion()
    {
        var noService = Assert.Throws<ArgumentException>(() => Hut("xml").GetService("Lightning"));

        Assert.EndsWith("Did you mean 'Lighting'?", noService.Message, StringComparison.Ordinal);
        Assert.EndsWith("Did you mean 'BasePart'?", Assert.Throws<ArgumentException>(() => Hut("xml").Select("**:BasePrat")).Message, StringComparison.Ordinal);
        Assert.Empty(Hut("xml").Select("**:Seat"));
    }

    [Fact]
    public void A_missing_service_is_made_once_and_marked_as_one()
    {
        var place = Hut("binary");
        place.Roots[0].Name = "World";

        var saved = place.SavedAfter(() => Assert.Same(place.GetService("ServerStorage"), place.GetService("ServerStorage")));

        Assert.Same(place.Roots[0], place.GetService("Workspace"));
        var stored = Assert.IsType<BinaryClass>(saved.At("ServerStorage").Origin.Stored);
        Assert.Equal([1, 1], [stored.ServiceFlag, .. stored.ServiceMarkers]);
    }

    [Fact]
    public void A_class_and_a_property_that_are_newer_than_the_table_pass_through()
    {
        var place = Open(Item("""<token name="Mode">7</token>""", "Hovercraft"));

        var saved = place.SavedAfter(() => place.Create("Hovercraft", place.Roots[0])["Mode"] = 9);

        Assert.Equal([7u, 9u], saved.GetDescendants().Select(instance => instance["Mode"]));
    }
}
