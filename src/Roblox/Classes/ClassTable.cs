namespace CommandRunner.Roblox;

/// <summary>Roblox's classes and enums, from the embedded table. Only the names are read at first, and each entry when it is needed.</summary>
internal static class ClassTable
{
    private static readonly Dictionary<string, ClassInfo> Classes = [];
    private static readonly Dictionary<string, EnumInfo> Enums = [];

    static ClassTable()
    {
        using var reader = new StreamReader(typeof(ClassTable).Assembly.GetManifestResourceStream("ClassTable.txt")!);
        var text = reader.ReadToEnd();
        for (var start = 0; start < text.Length;)
        {
            var headEnd = text.IndexOf('\n', start);
            var end = headEnd;
            while (end + 1 < text.Length && text[end + 1] == '\t')
            {
                end = text.IndexOf('\n', end + 1);
            }

            Add(text[start..headEnd].TrimEnd('\r').Split('\t'), text.AsMemory(headEnd..end));
            start = end + 1;
        }
    }

    public static IReadOnlyCollection<ClassInfo> All => Classes.Values;

    public static ClassInfo? Find(string className) => Classes.GetValueOrDefault(className);

    /// <summary>A class that is newer than the table has what every instance has.</summary>
    public static ClassInfo For(string className) => Find(className) ?? Classes["Instance"];

    public static EnumInfo? FindEnum(string name) => Enums.GetValueOrDefault(name);

    private static void Add(string[] head, ReadOnlyMemory<char> body)
    {
        switch (head)
        {
            case ["class", var name, ..]:
                Classes[name] = new ClassInfo(name, baseName: head.ElementAtOrDefault(2), flags: head.ElementAtOrDefault(3) ?? "", body);
                break;
            case ["enum", var name, ..]:
                Enums[name] = new EnumInfo(name, items: head.ElementAtOrDefault(2) ?? "");
                break;
        }
    }
}
