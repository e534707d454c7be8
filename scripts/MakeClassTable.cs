#:property PublishAot=false

// Makes the table of Roblox's classes from rbx-dom's reflection database. docs/places.md describes both files.
// dotnet run scripts/MakeClassTable.cs -- reflection.json src/Roblox/Classes/ClassTable.txt
using System.Text.Json.Nodes;

if (args is not [var input, var output])
{
    Console.Error.WriteLine("Name the database to read, and the table to write.");
    return 2;
}

var database = JsonNode.Parse(File.ReadAllText(input))!;
var classes = database["classes"]!.AsObject().ToDictionary(entry => entry.Key, entry => entry.Value!.AsObject());
AddWhatTheDatabaseLacks();
var defaults = HoistDefaults();

List<string> lines = [$"# Roblox Studio {database["studioVersion"]}. Made by scripts/MakeClassTable.cs: do not edit.", $"# {database["source"]}"];
foreach (var name in classes.Keys.Order(StringComparer.Ordinal).Where(name => Ancestry(name).Contains("Instance") || name == "Object"))
{
    var flags = Flag(HasTag(name, "Service"), 's') + Flag(HasTag(name, "NotCreatable"), 'n');
    lines.Add(Line("class", name, (string?)classes[name]["super"], flags));
    lines.AddRange(PropertyLines(name));
    lines.AddRange(defaults[name].Select(entry => Line("", "=", entry.Key, entry.Value)));
}

foreach (var (name, items) in database["enums"]!.AsObject().OrderBy(entry => entry.Key, StringComparer.Ordinal))
{
    lines.Add(Line("enum", name, string.Join(',', items!.AsObject().Select(item => $"{item.Key}={item.Value}"))));
}

File.WriteAllText(output, string.Concat(lines.Select(line => line + "\n")));
return 0;

static string Line(params string?[] fields) => string.Join('\t', fields).TrimEnd('\t');

static string Flag(bool isSet, char letter) => isSet ? letter.ToString() : "";

bool HasTag(string name, string tag) => classes[name]["tags"]?.AsArray().Any(item => (string?)item == tag) == true;

JsonObject PropertiesOf(string name) => (classes[name]["props"] ??= new JsonObject()).AsObject();

IEnumerable<string> Ancestry(string name)
{
    for (var current = name; current is not null; current = (string?)classes[current]["super"])
    {
        yield return current;
    }
}

// One line for each property, with all its spellings. The first is the one that Studio writes.
IEnumerable<string> PropertyLines(string className)
{
    var properties = PropertiesOf(className);
    var aliases = properties.ToLookup(entry => (string?)entry.Value!["aliasFor"], entry => entry.Key);
    foreach (var name in aliases[null].Order(StringComparer.Ordinal))
    {
        var property = properties[name]!;
        var storedName = (string?)property["savedAs"] ?? name;
        var stored = properties[storedName]!;
        var isUnsaved = (bool?)property["saved"] == false;
        var isHidden = (string?)property["script"] == "None";
        if (isUnsaved && isHidden)
        {
            continue;
        }

        var kind = (string?)stored["enum"] is { } enumName ? $"Enum.{enumName}" : (string?)stored["type"];
        var spellings = aliases[name].Prepend(name).Prepend(storedName).Distinct().ToList();
        var successors = property["migratesTo"]?.AsArray().Select(target => (string?)target) ?? [];
        var flags = Flag(isUnsaved, 'u') + Flag(isHidden, 'h');
        yield return Line("", name, kind, flags, spellings.Count > 1 ? string.Join(',', spellings) : "", string.Join(',', successors));
    }
}

// The database repeats each default in every class. Here the commonest goes to the class that declares the property, and heirs list what differs.
Dictionary<string, SortedDictionary<string, string>> HoistDefaults()
{
    var stated = classes
        .SelectMany(owner => (owner.Value["defaults"]?.AsObject() ?? []).Select(entry => (
            Class: owner.Key,
            Declarer: Ancestry(owner.Key).FirstOrDefault(ancestor => PropertiesOf(ancestor).ContainsKey(entry.Key)),
            Name: entry.Key,
            Value: entry.Value?.ToJsonString() ?? "null")))
        .Where(entry => entry.Declarer is not null)
        .OrderBy(entry => Ancestry(entry.Class).Count())
        .ToList();
    var hoisted = classes.Keys.ToDictionary(name => name, _ => new SortedDictionary<string, string>(StringComparer.Ordinal));
    foreach (var same in stated.GroupBy(entry => (entry.Declarer, entry.Name)))
    {
        hoisted[same.Key.Declarer!][same.Key.Name] = same.CountBy(entry => entry.Value).MaxBy(count => count.Value).Key;
    }

    foreach (var (className, _, name, value) in stated)
    {
        var inherited = Ancestry(className).Select(ancestor => hoisted[ancestor].GetValueOrDefault(name)).First(found => found is not null);
        if (inherited != value)
        {
            hoisted[className][name] = value;
        }
    }

    // What Studio takes these to be where a file lacks them. Only old files have all but the first.
    hoisted["Model"]["NeedsPivotMigration"] = "true";
    hoisted["Model"]["ModelInPrimary"] = "[0,0,0,1,0,0,0,1,0,0,0,1]";
    hoisted["BasePart"]["Elasticity"] = "0.5";
    hoisted["BasePart"]["Friction"] = "0.3";
    return hoisted;
}

void AddWhatTheDatabaseLacks()
{
    PropertiesOf("Model")["ModelInPrimary"] = new JsonObject { ["type"] = "CFrame", ["saved"] = false };
    PropertiesOf("Lighting")["ClockTime"]!["saved"] = false;

    // Scripts use the first name, and files the second.
    string[] storedAs =
    [
        "BallSocketConstraint MaxFrictionTorque MaxFrictionTorqueXml", "BasePart AssemblyAngularVelocity RotVelocity",
        "BasePart AssemblyLinearVelocity Velocity", "DoubleConstrainedValue Value value", "Humanoid Health Health_XML", "IntConstrainedValue Value value",
        "TrussPart Style style",
    ];
    foreach (var (className, script, stored) in storedAs.Select(Words))
    {
        var properties = PropertiesOf(className);
        properties[script]!["savedAs"] = stored;
        properties[script]!["saved"] = true;
        properties[stored]!["aliasFor"] = script;
        foreach (var heir in classes.Where(heir => Ancestry(heir.Key).Contains(className)))
        {
            if (heir.Value["defaults"] is JsonObject values && values.Remove(stored, out var value))
            {
                values[script] = value;
            }
        }
    }

    // The first name is another spelling of the second.
    string[] aliases =
    [
        "AudioPlayer AssetId Asset", "BasePart brickColor BrickColor", "Decal ColorMap Texture", "Decal ColorMapContent TextureContent",
        "DoubleConstrainedValue ConstrainedValue Value", "Humanoid maxHealth MaxHealth", "IntConstrainedValue ConstrainedValue Value",
        "MeshPart MeshID MeshId", "Sound MaxDistance RollOffMaxDistance", "Sound MinDistance RollOffMinDistance", "Sound Pitch PlaybackSpeed",
        "Sparkles Color SparkleColor", "TextBox TextWrap TextWrapped", "TextButton TextWrap TextWrapped", "TextLabel TextWrap TextWrapped",
    ];
    foreach (var (className, alias, name) in aliases.Select(Words))
    {
        PropertiesOf(className)[alias]!["aliasFor"] = name;
    }

    // The second property has replaced the first.
    string[] replaced =
    [
        .. "Head LeftArm LeftLeg RightArm RightLeg Torso".Split(' ').Select(limb => $"BodyColors {limb}Color {limb}Color3"),
        .. "TextBox TextButton TextLabel".Split(' ').SelectMany(text => new[] { $"{text} FontSize TextSize", $"{text} TextColor TextColor3" }),
        "CharacterMesh OverlayTextureId OverlayTextureContent", "GuiBase3d Color Color3", "GuiObject BackgroundColor BackgroundColor3",
        "GuiObject BorderColor BorderColor3", "Pants PantsTemplate PantsTemplateContent", "SelectionBox SurfaceColor SurfaceColor3",
        "SelectionSphere SurfaceColor SurfaceColor3", "Shirt ShirtTemplate ShirtTemplateContent", "ShirtGraphic Graphic TextureContent",
        "WeldConstraint Enabled State",
    ];
    foreach (var (className, old, successor) in replaced.Select(Words))
    {
        PropertiesOf(className)[old]!["migratesTo"] = new JsonArray(successor);
    }

    static (string, string, string) Words(string text) =>
        text.Split(' ') is [var one, var two, var three] ? (one, two, three) : throw new FormatException(text);
}
