using System.Diagnostics;

namespace CommandRunner.Benchmarks;

/// <summary>The generator and the analyzers at ten times the size. A run takes many seconds there, so each is timed only a few times.</summary>
internal static class GeneratorGrowth
{
    private const int Runs = 3;

    public static void Measure(Results results)
    {
        foreach (var (name, count) in new[] { ("Thousand", SampleProject.Size), ("Tenfold", SampleProject.Size * 10) })
        {
            var project = SampleProject.OfCommands(count);
            var edit = project.GenerateAfter(Keystroke.InBody);
            Time($"GrowthCold.{name}", () => project.GenerateCold());
            Time($"GrowthEdit.{name}", () => project.GenerateAfter(Keystroke.InBody));
            Time($"GrowthAnalysis.{name}", () => Analysis.AnalyzeAsync(edit, Analysis.All).Wait(), prepare: () =>
                edit = project.GenerateAfter(Keystroke.InBody));
        }

        void Time(string name, Action work, Action? prepare = null)
        {
            var runs = new List<(double Nanoseconds, long Bytes)>();
            for (var run = 0; run < Runs; run++)
            {
                prepare?.Invoke();
                GC.Collect();
                var (started, allocated) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes(precise: true));
                work();
                runs.Add((Stopwatch.GetElapsedTime(started).TotalNanoseconds, GC.GetTotalAllocatedBytes(precise: true) - allocated));
            }

            var median = runs.Order().ElementAt(Runs / 2);
            results.Add(name, median.Nanoseconds, median.Bytes);
        }
    }
}
