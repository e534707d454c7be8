namespace CommandRunner.Roblox;

/// <summary>The typeface of each item of the Font enum. An item's name is a family's, and perhaps a weight or a style.</summary>
internal static class FontFaces
{
    private const string Unknown = "Unknown";

    private static readonly (string Suffix, int Weight)[] Styles =
        [("ExtraBold", 800), ("Semibold", 600), ("Bold", 700), ("Black", 900), ("Medium", 500), ("Light", 300), ("Italic", 400), ("", 400)];

    private static readonly Dictionary<string, string> RenamedFamilies = new()
    {
        ["Antique"] = "RomanAntique",
        ["Arcade"] = "PressStart2P",
        ["Bodoni"] = "AccanthisADFStd",
        ["Cartoon"] = "ComicNeueAngular",
        ["Code"] = "Inconsolata",
        ["Fantasy"] = "Balthazar",
        ["Garamond"] = "Guru",
        ["Gotham"] = "GothamSSm",
        ["Highway"] = "HighwayGothic",
        ["Legacy"] = "LegacyArial",
        ["SciFi"] = "Zekton",
        ["SourceSans"] = "SourceSansPro",
    };

    public static Font? Of(string item)
    {
        var (suffix, weight) = Array.Find(Styles, style => item.EndsWith(style.Suffix, StringComparison.Ordinal));
        var family = item[..^suffix.Length];
        var address = $"rbxasset://fonts/families/{RenamedFamilies.GetValueOrDefault(family, family)}.json";
        return item == Unknown ? null : new Font(address, weight, IsItalic: suffix == "Italic");
    }

    public static string NameOf(Font face, EnumInfo fonts)
    {
        var uncached = face with { CachedFaceId = "" };
        return fonts.Items.Select(item => item.Name).FirstOrDefault(name => Of(name) == uncached) ?? Unknown;
    }
}
