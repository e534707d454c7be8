using CommandRunner;

namespace Editor;

/// <summary>Keeps a tally. It has buttons and no Execute.</summary>
[Command(DisableExecuteButton = true)]
public partial class Counter
{
    /// <summary>How much each press adds.</summary>
    [NumberArgument(Min = 1, Max = 100)] public int Amount { get; init; } = 1;

    /// <summary>The tally so far.</summary>
    [LabelArgument] public string Total { get; init; } = "Total: 0";

    [ButtonArgument("Add")]
    private void Add(Props props) => SetTotal(props, props.Configuration.Get(nameof(Total), 0) + Amount);

    [ButtonArgument("Start over")]
    private static void Reset(Props props) => SetTotal(props, 0);

    private static void SetTotal(Props props, int total)
    {
        props.Configuration.Set(nameof(Total), total);
        props.SetLabelText(nameof(Total), $"Total: {total}");
    }
}
