namespace CommandRunner.Roblox;

/// <summary>A property in the table, under all its spellings.</summary>
internal sealed class PropertyInfo
{
    private const string EnumPrefix = "Enum.";

    /// <param name="owner">The class that declares it.</param>
    /// <param name="fields">Its line of the table.</param>
    public PropertyInfo(ClassInfo owner, string[] fields)
    {
        Owner = owner;
        Name = fields[0];
        Kind = fields[1];
        IsSaved = !Field(2).Contains('u', StringComparison.Ordinal);
        IsHidden = Field(2).Contains('h', StringComparison.Ordinal);
        Spellings = Field(3).Length > 0 ? Field(3).Split(',') : [Name];
        SuccessorNames = Field(4).Split(',', StringSplitOptions.RemoveEmptyEntries);
        Enum = Kind.StartsWith(EnumPrefix, StringComparison.Ordinal) ? ClassTable.FindEnum(Kind[EnumPrefix.Length..]) : null;
        Type = TypeOfKind(Kind);
        IsPlainData = owner.IsA("ValueBase");

        string Field(int index) => fields.ElementAtOrDefault(index) ?? "";
    }

    public ClassInfo Owner { get; }

    /// <summary>What scripts call it.</summary>
    public string Name { get; }

    /// <summary>The names that a file may have it under. Studio writes the first.</summary>
    public string[] Spellings { get; }

    public string StoredName => Spellings[0];

    /// <summary>Its type as the table names it, which tells apart the kinds of string.</summary>
    public string Kind { get; }

    /// <summary>Its type in a binary file.</summary>
    public PropertyType Type { get; }

    public EnumInfo? Enum { get; }

    /// <summary>False for what only a running game has, what is derived, and what only old files hold.</summary>
    public bool IsSaved { get; }

    /// <summary>Whether scripts cannot see it.</summary>
    public bool IsHidden { get; }

    /// <summary>Whether it belongs to a NumberValue or its kin, which hold whatever a script can make.</summary>
    public bool IsPlainData { get; }

    /// <summary>An asset's address of the old kind: a string in a binary file, and a Content in XML.</summary>
    public bool IsContentId => Kind == "ContentId";

    public bool IsBlob => Type == PropertyType.String && Kind is not ("String" or "ContentId");

    public string[] SuccessorNames { get; }

    /// <summary>What has replaced it in newer files, as FontFace has Font.</summary>
    public PropertyInfo[] Successors { get; set; } = [];

    /// <summary>What it has replaced.</summary>
    public PropertyInfo? Predecessor { get; set; }

    private static PropertyType TypeOfKind(string kind) => kind switch
    {
        "BinaryString" or "ContentId" or "Tags" or "Attributes" or "MaterialColors" => PropertyType.String,
        "NetAssetRef" => PropertyType.SharedString,
        _ when kind.StartsWith(EnumPrefix, StringComparison.Ordinal) => PropertyType.Enum,
        _ => System.Enum.TryParse<PropertyType>(kind, out var type) ? type : PropertyType.Unknown,
    };
}
