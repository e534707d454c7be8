using System.Collections.Immutable;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Numerics;

namespace CommandRunner.Tests;

public readonly record struct Span2(int From, int To);

/// <summary>Lists of each kind.</summary>
[Command]
public sealed partial class Lists
{
    private static readonly string[] Usual = ["a"];

    [Argument] public string[] Names { get; init; } = Usual;
    [NumberArgument(Min = 1, Max = 9)] public List<int> Ids { get; init; } = [];
    [Argument] public ImmutableArray<double> Weights { get; init; }
    [Argument] public IReadOnlyList<bool?> Votes { get; init; } = [];
    [Argument] public Color3[]? Colors { get; init; }
    [Argument] public Vector2[] Points { get; init; } = [];
    [Argument] public FileInfo[] Files { get; init; } = [];
    [Argument] public Sides[] Faces { get; init; } = [];
    [DropdownArgument(Multiple = true)] public Axis[] Axes { get; init; } = [Axis.X];
    [DropdownArgument(Multiple = true, OptionsFrom = nameof(Presets))] public List<Preset> Chosen { get; init; } = [];
    [InstanceArgument(Multiple = true)] public IReadOnlyList<Box> Targets { get; init; } = [];

    private static DropdownOption<Preset>[] Presets() => [new("Tiny", new(1)), new("Big", new(10))];

    private static void OnIdsChanged(List<int> ids) => ids.Add(0);

    private int Run()
    {
        Ids.Add(1);
        Array.Fill(Names, "overwritten");
        return Ids.Count;
    }
}

[Command]
public sealed partial class Shapes
{
    [Argument] public FileInfo? Output { get; init; }
    [PathArgument(MustExist = true)] public DirectoryInfo? Folder { get; init; }
    [PathArgument(MustExist = true)] public FileInfo? Input { get; init; }
    [Argument] public Vector3 Offset { get; init; } = new(1.5f, -2, 3);
    [PropertyPickerArgument("Position")] public Vector3? Origin { get; init; }
    [Argument] public Vector4? Plane { get; init; }
    [StringArgument(PlaceholderText = "1.0")] public Version? Since { get; init; }
    [Argument(Parse = nameof(ReadSpan), Format = nameof(WriteSpan))] public Span2 Pages { get; init; }
    [Argument(Parse = nameof(ReadSpan), Format = nameof(WriteSpan))] public Span2[] Chapters { get; init; } = [];

    private static Span2 ReadSpan(string text) => text.Split("..") is [var from, var to]
        ? new(int.Parse(from, CultureInfo.CurrentCulture), int.Parse(to, CultureInfo.CurrentCulture))
        : throw new InvalidOperationException("Write it as 1..5.");

    private static string WriteSpan(Span2 span) => $"{span.From}..{span.To}";

    private bool? Run() => Output?.Exists;
}

[Command]
public sealed partial class Limited
{
    [Argument, Range(1, 5), Description("How many.")] public int Count { get; init; } = 1;
    [Argument, Range(0.0, 1.0, MinimumIsExclusive = true)] public double Share { get; init; } = 1;
    [Argument, Range(typeof(decimal), "0.01", "9.99", ErrorMessage = "{0} is from {1} to {2}.")] public decimal Price { get; init; } = 1;
    [SliderArgument, Range(200, 300)] public int Width { get; init; } = 200;
    [Argument, StringLength(4, MinimumLength = 2)] public string Code { get; init; } = "ab";
    [Argument, RegularExpression("[a-z]+")] public string? Word { get; init; }
    [Argument, RegularExpression("(a+)+b", MatchTimeoutInMilliseconds = 20)] public string? Slow { get; init; }
    [Argument, Length(1, 2), StringLength(3)] public string[] Tags { get; init; } = ["x"];
    [Argument, Required, Display(Name = "Full name", GroupName = "Who", Prompt = "Ada", Order = -1)] public string? Name { get; init; }

    private static void Run()
    {
    }
}

[Command]
public sealed partial class Conditional
{
    [SwitchArgument(Group = "Random", Short = 'f')] public bool UseFixedSeed { get; init; }
    [Argument(VisibleWhen = nameof(UseFixedSeed), Position = 0)] public int Seed { get; init; }
    [Argument(VisibleWhen = nameof(IsLarge), Label = "Why so large?")] public string Reason { get; init; } = "";
    [Argument] public int HTTPPortURLs { get; init; }

    private static bool IsLarge(ArgumentResult args) => 1000 / (args.Seed + 1) < 10;

    [ButtonArgument(VisibleWhen = nameof(UseFixedSeed), Group = "Random")]
    private static void RollAgain()
    {
    }

    private int Run() => Seed;
}
