using BenchmarkDotNet.Attributes;

namespace CommandRunner.Benchmarks;

/// <summary>Our generator and the MVVM Toolkit's, each on its own kind of class.</summary>
/// <param name="count">How many commands, or view models, the project has.</param>
/// <param name="others">How many other classes it has.</param>
/// <param name="keystroke">What is edited before each run; null for a cold one.</param>
public abstract class GeneratorBenchmark(int count, int others, Keystroke? keystroke)
{
    private SampleProject _project = null!;

    [GlobalSetup(Target = nameof(MvvmToolkit))]
    public void SetUpPeer()
    {
        _project = SampleProject.OfViewModels(count, others);
        Generate();
    }

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUp()
    {
        _project = SampleProject.OfCommands(count, others);
        _project = keystroke is { } edit ? _project.WarmedAndChecked(edit) : _project;
    }

    [Benchmark(Baseline = true)]
    public object MvvmToolkit() => Generate();

    [Benchmark]
    public object Ours() => Generate();

    private object Generate() => keystroke is { } edit ? _project.GenerateAfter(edit) : _project.GenerateCold();
}

public class Cold() : GeneratorBenchmark(SampleProject.Size, others: 1, keystroke: null);

public class BodyEdit() : GeneratorBenchmark(SampleProject.Size, others: 1, Keystroke.InBody);

public class DefaultEdit() : GeneratorBenchmark(SampleProject.Size, others: 1, Keystroke.InDefault);

public class OtherClassEdit() : GeneratorBenchmark(SampleProject.Size, others: 1, Keystroke.InOtherClass);

public class MixedCold() : GeneratorBenchmark(count: 50, others: 3000, keystroke: null);

public class MixedBodyEdit() : GeneratorBenchmark(count: 50, others: 3000, Keystroke.InBody);

public class MixedDefaultEdit() : GeneratorBenchmark(count: 50, others: 3000, Keystroke.InDefault);

public class MixedOtherClassEdit() : GeneratorBenchmark(count: 50, others: 3000, Keystroke.InOtherClass);
