namespace CommandRunner.Mvvm;

public sealed partial class ArgumentViewModel
{
    private ItemViewModel[]? _items;
    private string _newItem = "";

    /// <summary>A list's rows, a vector's parts, or the checkboxes of an argument that takes several options; otherwise empty.</summary>
    public IReadOnlyList<ItemViewModel> Items => FitItems();

    /// <summary>For a list: setting it adds an item with this text. It is then empty again.</summary>
    public string NewItem
    {
        get => _newItem;
        set
        {
            if (!IsAnnouncing && Schema.IsList && !string.IsNullOrEmpty(value))
            {
                Show(nameof(NewItem), _newItem = value);
                Text = Splitter.Join(this, [.. Splitter.Split(this), value]);
                Show(nameof(NewItem), _newItem = "");
            }
        }
    }

    /// <summary>The items stay the same objects while there are as many, so that a field keeps the focus.</summary>
    private ItemViewModel[] FitItems()
    {
        var count = Control switch
        {
            ArgumentControl.Checkboxes => Choices.Of(this).Count,
            ArgumentControl.Parts or ArgumentControl.List => Splitter.Split(this).Count,
            _ => 0,
        };
        if (_items?.Length != count)
        {
            _items = [.. Enumerable.Range(0, count).Select(index => _items?.ElementAtOrDefault(index) ?? new(this, index))];
        }

        return _items;
    }

    private void RefreshItems(bool always)
    {
        if (_items is not null)
        {
            var items = FitItems();
            Show(nameof(Items), items);
            Array.ForEach(items, item => item.Refresh(always));
        }
    }
}
