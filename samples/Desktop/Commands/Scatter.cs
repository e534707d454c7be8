using System.ComponentModel.DataAnnotations;

namespace Desktop.Commands;

/// <summary>Sprinkles dots, slowly enough to edit beside it. Cancel takes them back.</summary>
[Command(RollbackOnError = true)]
public partial class Scatter
{
    [SliderArgument(Min = 1, Max = 200)] public int Count { get; init; } = 60;

    [ColorArgument, MinLength(1)] public Color3[] Colors { get; init; } = [Color3.Parse("#2A9D8F"), Color3.Parse("#E76F51")];

    [SwitchArgument(Group = "Randomness")] public bool UseFixedSeed { get; init; }

    [Argument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))] public int Seed { get; init; } = 1;

    [ButtonArgument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))]
    private static void Reroll(Props props) => props.SetArgument(nameof(Seed), Random.Shared.Next(1000));

    private async Task Run(Props props, CancellationToken token)
    {
        var random = UseFixedSeed ? new Random(Seed) : new Random();
        for (var i = 1; i <= Count; i++)
        {
            var fill = Colors[random.Next(Colors.Length)];
            var dot = new Shape { Name = $"Dot {i}", X = random.Next(500), Y = random.Next(220), Width = 12, Height = 12, IsRound = true, Fill = fill };
            Drawing.Of(props).Shapes.Add(dot);
            props.ReportProgress((double)i / Count, $"Dot {i} of {Count}");
            await Task.Delay(TimeSpan.FromMilliseconds(50), token);
        }

        props.SendNotification($"Scattered {Count} dots.");
    }
}
