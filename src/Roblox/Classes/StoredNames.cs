namespace CommandRunner.Roblox;

/// <summary>The names that files use for the properties which the object model itself reads.</summary>
internal static class StoredNames
{
    public const string Name = "Name";
    public const string Tags = "Tags";
    public const string Attributes = "AttributesSerialize";
    public const string UniqueId = "UniqueId";
    public const string HistoryId = "HistoryId";
    public const string WorldPivot = "WorldPivotData";
    public const string NeedsPivotMigration = "NeedsPivotMigration";
}
