namespace CommandRunner.Panel.Components.Controls;

/// <summary>Lets the control of a single value edit one item of a list.</summary>
/// <param name="Index">The item's place, from 0.</param>
/// <param name="EditAsync">Changes the item's text.</param>
/// <param name="Read">The item as it is now; null if it is gone.</param>
internal sealed record ListRow(int Index, Func<Func<string?, string?>, Task> EditAsync, Func<ArgumentView?> Read);
