namespace CommandRunner.Packaging.Tests;

internal static class Programs
{
    public const string CountingOutput = "Succeeded 3 #FF0000 True 0\n";

    /// <summary>Runs a command and undoes it. It is C# 12, and so has no undoable property.</summary>
    public const string Counting = """
        using System;
        using CommandRunner;

        var items = new UndoableList<int>();
        var runner = new Runner(Tools.All) { Selection = [items] };
        runner.SetArgument(Tools.Fill, "Tint", "Really red");
        var run = runner.Execute(Tools.Fill, values => values with { Count = 3 });
        Console.WriteLine($"{run.Status} {items.Count} {run.Value} {runner.History.Undo()} {items.Count}");

        [Command]
        partial class Fill
        {
            [NumberArgument(Min = 1, Max = 9)] public required int Count { get; init; }
            [DropdownArgument] public DayOfWeek Day { get; init; } = DayOfWeek.Friday;
            [Argument] public TimeSpan Wait { get; init; } = TimeSpan.FromSeconds(1);
            [ColorArgument] public Color3 Tint { get; init; }

            string Run(Props props, ArgumentResult args)
            {
                ((UndoableList<int>)props.FirstSelected!).AddRange(new int[args.Count]);
                return args.Tint.ToHex();
            }
        }

        [CommandCatalog]
        static partial class Tools;
        """;
}
