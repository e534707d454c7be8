using System.Globalization;

namespace CommandRunner.Roblox;

/// <summary>One of Roblox's enums.</summary>
/// <param name="name">Its name.</param>
/// <param name="items">Its line of the table: <c>Ball=0,Block=1</c>.</param>
internal sealed class EnumInfo(string name, string items)
{
    public string Name => name;

    public IReadOnlyList<(string Name, uint Value)> Items => field ??=
    [
        .. items.Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(item => item.Split('='))
            .Select(item => (item[0], (uint)long.Parse(item[1], CultureInfo.InvariantCulture))),
    ];

    public string? NameOf(uint value) => Items.FirstOrDefault(item => item.Value == value).Name;

    public uint? ValueOf(string itemName) =>
        Items.FirstOrDefault(item => item.Name.Equals(itemName, StringComparison.OrdinalIgnoreCase)) is (not null, var value) ? value : null;
}
