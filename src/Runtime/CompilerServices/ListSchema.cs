using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: an argument that holds a list. It shows its item's kind and options as its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ListSchema<TList, TItem> : ArgumentSchema
{
    /// <summary>Describes a list.</summary>
    /// <param name="item">Describes one item, under the argument's name.</param>
    /// <param name="create">Makes a list, which may keep the array.</param>
    public ListSchema(ValueSchema<TItem> item, Func<TItem[], TList> create)
        : base(item.Name, item.Kind)
    {
        Items = item;
        Create = create;
        (Min, Max, Step, IsMinExclusive, IsMaxExclusive) = (item.Min, item.Max, item.Step, item.IsMinExclusive, item.IsMaxExclusive);
        (PlaceholderText, ClearTextOnFocus, IsEditable, Pattern) = (item.PlaceholderText, item.ClearTextOnFocus, item.IsEditable, item.Pattern);
        (AllowCustom, MustExist, ShowFullPath, PickedName) = (item.AllowCustom, item.MustExist, item.ShowFullPath, item.PickedName);
    }

    /// <summary>Whether the attribute says <c>Multiple = true</c>.</summary>
    public bool Multiple { private get; init; }

    /// <inheritdoc/>
    public override Type Type => typeof(TList);

    /// <inheritdoc/>
    public override ArgumentSchema Item => Items;

    /// <inheritdoc/>
    public override string Accepts => $"a list{(DescribeLength("item") is { } length ? $" of {length}" : "")}, each {Items.Accepts}";

    /// <inheritdoc/>
    public override IReadOnlyList<string>? Options => Items.Options;

    /// <inheritdoc/>
    public override IReadOnlyList<string>? Parts => Items.Parts;

    /// <inheritdoc/>
    public override bool AllowMultiple => Multiple;

    internal ValueSchema<TItem> Items { get; }

    internal Func<TItem[], TList> Create { get; }

    internal override bool IsEmptyList(object list) => Contents.IsUnset((TList)list) || !((IEnumerable<TItem>)list).Any();
}
