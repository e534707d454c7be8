using BenchmarkDotNet.Attributes;

namespace CommandRunner.Benchmarks;

/// <summary>Records a million changes to a thousand objects, undoes them and redoes them.</summary>
public class Undoing
{
    private const int Changes = 1_000_000;

    private readonly Box[] _boxes = [.. Enumerable.Range(0, 1000).Select(_ => new Box())];
    private readonly PlainBox[] _plain = [.. Enumerable.Range(0, 1000).Select(_ => new PlainBox())];

    [Benchmark(Baseline = true)]
    public double ClosurePairs()
    {
        var pairs = new List<(Action Undo, Action Redo)>();
        for (var i = 0; i < Changes; i++)
        {
            var box = _plain[i % _plain.Length];
            var (before, after) = (box.X, box.X + 1);
            pairs.Add((() => box.X = before, () => box.X = after));
            box.X = after;
        }

        for (var i = pairs.Count - 1; i >= 0; i--)
        {
            pairs[i].Undo();
        }

        pairs.ForEach(pair => pair.Redo());
        return _plain[0].X;
    }

    [Benchmark]
    public double Ours() => RecordUndoRedo(Changes);

    [Benchmark]
    public double Tenfold() => RecordUndoRedo(Changes * 10);

    private double RecordUndoRedo(int changes)
    {
        var history = new UndoHistory();
        using (var scope = history.Begin("Move"))
        {
            for (var i = 0; i < changes; i++)
            {
                _boxes[i % _boxes.Length].X++;
            }

            scope.Commit();
        }

        return history.Undo() && history.Redo() ? _boxes[0].X : throw new InvalidOperationException("Nothing was recorded.");
    }

    private sealed class PlainBox
    {
        public double X { get; set; }
    }
}
