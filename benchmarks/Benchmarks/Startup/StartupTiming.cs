using System.Diagnostics;

namespace CommandRunner.Benchmarks;

/// <summary>Times whole processes, from start to exit. The programs take turns, so that a slow spell of the machine falls on all alike.</summary>
internal static class StartupTiming
{
    private const int Warmups = 3;
    private const int Rounds = 61;

    public static void Measure(Results results)
    {
        var folder = Directory.CreateTempSubdirectory("commandrunner-startup-").FullName;
        try
        {
            var programs = new[] { ("ByHand", 0), ("Ten", 10), ("Thousand", 1000) }.SelectMany(app => Publish(StartupApps.Write(folder, app.Item1, app.Item2), app.Item1)).ToList();
            var times = Enumerable.Range(0, Warmups + Rounds).Select(_ => programs.ConvertAll(program => Time(program.Path, folder))).Skip(Warmups).ToList();
            foreach (var (index, program) in programs.Index())
            {
                results.Add(program.Name, times.Select(round => round[index]).Order().ElementAt(Rounds / 2), bytes: null);
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static IEnumerable<(string Name, string Path)> Publish(string project, string name)
    {
        foreach (var kind in (string[])["JIT", "AOT"])
        {
            Console.WriteLine($"Publishing {name} for {kind}");
            var output = Path.Combine(project, "bin", kind);
            Run(new("dotnet", ["publish", project, "--output", output, $"-p:Aot={kind == "AOT"}", "-p:RunAnalyzers=false", "--disable-build-servers"]));
            yield return ($"{kind}.{name}", Path.Combine(output, name));
        }
    }

    private static double Time(string program, string home)
    {
        var started = Stopwatch.GetTimestamp();
        var output = Run(new(program, StartupApps.Arguments) { Environment = { ["COMMANDRUNNER_HOME"] = home } });
        var elapsed = Stopwatch.GetElapsedTime(started);
        return output.Trim() == StartupApps.Expected ? elapsed.TotalNanoseconds : throw new InvalidOperationException($"{program} printed: {output}");
    }

    private static string Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{start.FileName} failed: {output}");
    }
}
