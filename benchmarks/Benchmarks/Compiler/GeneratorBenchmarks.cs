using BenchmarkDotNet.Attributes;

namespace CommandRunner.Benchmarks;

public class ColdGenerator
{
    private SampleProject _project = null!;

    [GlobalSetup(Target = nameof(MvvmToolkit))]
    public void SetUpPeer() => _project = SampleProject.OfViewModels(SampleProject.Size);

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUp() => _project = SampleProject.OfCommands(SampleProject.Size);

    [GlobalSetup(Target = nameof(Tenfold))]
    public void SetUpTenfold() => _project = SampleProject.OfCommands(SampleProject.Size * 10);

    [Benchmark(Baseline = true)]
    public object MvvmToolkit() => _project.GenerateCold();

    [Benchmark]
    public object Ours() => _project.GenerateCold();

    [Benchmark]
    public object Tenfold() => _project.GenerateCold();
}

public class EditedGenerator
{
    private SampleProject _project = null!;

    [GlobalSetup(Target = nameof(MvvmToolkit))]
    public void SetUpPeer() => (_project = SampleProject.OfViewModels(SampleProject.Size)).GenerateAfterEdit();

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUp() => _project = SampleProject.OfCommands(SampleProject.Size).WarmedAndChecked();

    [GlobalSetup(Target = nameof(Tenfold))]
    public void SetUpTenfold() => _project = SampleProject.OfCommands(SampleProject.Size * 10).WarmedAndChecked();

    [Benchmark(Baseline = true)]
    public object MvvmToolkit() => _project.GenerateAfterEdit();

    [Benchmark]
    public object Ours() => _project.GenerateAfterEdit();

    [Benchmark]
    public object Tenfold() => _project.GenerateAfterEdit();
}
