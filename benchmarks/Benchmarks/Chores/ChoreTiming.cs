using System.Diagnostics;
using System.Globalization;

namespace CommandRunner.Benchmarks;

/// <summary>Times the tool's whole processes beside sed, sd and <c>dotnet run app.cs</c>, which take turns. It needs Linux, GNU time and sd.</summary>
internal sealed class ChoreTiming(string folder, Results results)
{
    private const int Rounds = 3;
    private const int EditRounds = 5;
    private const int FileCount = 20_000;
    private const int LargeFileBytes = 200 << 20;

    private static readonly string[] Words = "the a of level part wall door light scene model value index count name path return public static".Split(' ');

    private string Tool => Path.Combine(folder, "tool", "CommandRunner.Tool");

    public static void Measure(Results results, bool replacing, bool editing)
    {
        var folder = Directory.CreateTempSubdirectory("commandrunner-chores-").FullName;
        try
        {
            var timing = new ChoreTiming(folder, results);
            timing.Time($"dotnet publish '{Checkout.Root}/src/Tool' --output tool -p:RunAnalyzers=false", "");
            if (replacing)
            {
                timing.ReplaceInManyFiles();
                timing.ReplaceInLargeFile();
            }

            if (editing)
            {
                timing.RunAfterEdits();
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>Lines of seeded words and numbers. Every fifth has the word that is replaced.</summary>
    private static void WriteText(string path, int bytes, Random random)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = new StreamWriter(path);
        for (var (line, length) = (0, 0); length < bytes; line++)
        {
            var text = $"{string.Join(' ', random.GetItems(Words, 7))} {(line % 5 == 0 ? "colour" : "shade")} {random.Next()}\n";
            file.Write(text);
            length += text.Length;
        }
    }

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }

    private void ReplaceInManyFiles()
    {
        var random = new Random(1);
        for (var i = 0; i < FileCount; i++)
        {
            WriteText(Path.Combine(folder, "many", $"{i % 200}", $"{i}.txt"), bytes: 2000, random);
        }

        Replace("Many", "many", "0/0.txt");
    }

    private void ReplaceInLargeFile()
    {
        WriteText(Path.Combine(folder, "large", "all.txt"), LargeFileBytes, new(1));
        results.Add("Large.File", nanoseconds: 0, LargeFileBytes);
        Replace("Large", "large", "all.txt");
    }

    /// <summary>Each program changes the word back that the one before it wrote, and is checked to have done so.</summary>
    private void Replace(string name, string place, string sample)
    {
        (string Name, string Script)[] programs =
        [
            ("Ours", $"'{Tool}' replace --pattern $from --with $to --select '**'"),
            ("Sed", "find . -type f -exec sed -i s/$from/$to/g {} +"),
            ("Sd", "find . -type f -exec sd $from $to {} +"),
        ];
        Time($"'{Tool}' replace --help", place);
        var (from, to) = ("colour", "color");
        var times = programs.ToDictionary(program => program.Name, _ => new List<Usage>());
        foreach (var program in Enumerable.Repeat(programs, Rounds).SelectMany(round => round))
        {
            times[program.Name].Add(Time($"from={from} to={to}; {program.Script}", place));
            Time($"grep -q {to} {sample} && ! grep -q {from} {sample}", place);
            (from, to) = (to, from);
        }

        foreach (var (program, runs) in times)
        {
            results.Add($"{name}.{program}", Median(runs.Select(run => run.Processor)), Median(runs.Select(run => run.PeakBytes)));
            results.Add($"{name}.{program}.Wall", Median(runs.Select(run => run.Wall)), bytes: null);
        }
    }

    /// <summary>By the clock, since the work is done in the compiler server, which is no child of either. The first round starts it.</summary>
    private void RunAfterEdits()
    {
        Directory.CreateDirectory(Path.Combine(folder, "edit"));
        Directory.CreateDirectory(Path.Combine(folder, "app"));
        Time($"'{Tool}' new Say", "edit");
        var rounds = Enumerable.Range(0, EditRounds + 1).Select(round =>
        {
            File.WriteAllText(Path.Combine(folder, "app", "app.cs"), $"Console.WriteLine({round});");
            File.WriteAllText(Path.Combine(folder, "edit", "commands", "Say.cs"), $"[Command] public partial class Say {{ int Run() => {round}; }}");
            return new Dictionary<string, Usage>
            {
                ["DotnetRun"] = Time($"[ $(dotnet run app.cs) = {round} ]", "app"),
                ["Ours"] = Time($"[ $('{Tool}' say) = {round} ]", "edit"),
                ["New"] = Time($"'{Tool}' new Made{round}", "edit"),
                ["AddArgument"] = Time($"'{Tool}' add-argument Made{round} Count --type int", "edit"),
            };
        }).ToList()[1..];
        foreach (var name in rounds[0].Keys)
        {
            results.Add($"Edit.{name}", Median(rounds.Select(round => round[name].Wall)), bytes: null);
        }
    }

    private Usage Time(string script, string place)
    {
        var report = Path.Combine(folder, "time");
        var start = new ProcessStartInfo("/usr/bin/time", ["--output", report, "--format", "%e %U %S %M", "sh", "-c", $"exec 2>&1; {script}"])
        {
            WorkingDirectory = Path.Combine(folder, place),
            RedirectStandardOutput = true,
            Environment = { ["COMMANDRUNNER_HOME"] = Path.Combine(folder, "home"), ["MSBUILDDISABLENODEREUSE"] = "1" },
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{script} failed: {output}");
        }

        var figures = Array.ConvertAll(File.ReadAllText(report).Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
        return new(Wall: figures[0] * 1e9, Processor: (figures[1] + figures[2]) * 1e9, PeakBytes: figures[3] * 1024);
    }

    private sealed record Usage(double Wall, double Processor, double PeakBytes);
}
