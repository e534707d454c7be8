using System.CommandLine;
using BenchmarkDotNet.Attributes;
using ConsoleAppFramework;

namespace CommandRunner.Benchmarks;

public partial class Box
{
    [Undoable] public partial double X { get; set; }
}

[Command]
public partial class Move
{
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;
    [SliderArgument] public double Spacing { get; init; } = 4;
    [StringArgument] public string Name { get; init; } = "part";
    [SwitchArgument] public bool Anchor { get; init; }

    private static double Run(Props props, ArgumentResult args)
    {
        var box = (Box)props.FirstSelected!;
        for (var i = 0; i < args.Count; i++)
        {
            box.X += args.Spacing;
        }

        return box.X;
    }
}

/// <summary>One command of four arguments. Ours also records its change as an undo step; the peers parse text instead.</summary>
public class Execution
{
    private static readonly string[] Words = ["--count", "1", "--spacing", "2.5", "--name", "wall", "--anchor"];
    private static double _x;

    private readonly Runner _runner = new(new(Move.Definition)) { Selection = [new Box()], History = { Limit = 100 } };
    private readonly RootCommand _app = [];

    public Execution()
    {
        var (count, spacing, name, anchor) = (new Option<int>("--count"), new Option<double>("--spacing"), new Option<string>("--name"), new Option<bool>("--anchor"));
        Array.ForEach<Option>([count, spacing, name, anchor], _app.Options.Add);
        _app.SetAction(line => Apply(line.GetValue(count), line.GetValue(spacing), line.GetValue(name)!, line.GetValue(anchor)));
    }

    [Benchmark(Baseline = true)]
    public int SystemCommandLine() => _app.Parse(Words).Invoke();

    [Benchmark]
    public void ConsoleAppFramework() => ConsoleApp.Run(Words, Apply);

    [Benchmark]
    public double Ours() => _runner.Execute(new Move.ArgumentResult { Count = 1, Spacing = 2.5, Name = "wall", Anchor = true }).Value;

    [Benchmark]
    public double Tenfold() => _runner.Execute(new Move.ArgumentResult { Count = 10, Spacing = 2.5, Name = "wall", Anchor = true }).Value;

    private static void Apply(int count, double spacing, string name, bool anchor) => _x += anchor ? count * spacing : name.Length;
}
