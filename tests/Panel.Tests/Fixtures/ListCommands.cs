using System.ComponentModel.DataAnnotations;
using System.Numerics;

namespace CommandRunner.Panel.Tests;

/// <summary>Has lists, a path, a vector and a conditional field.</summary>
[Command]
public sealed partial class Pack
{
    [Argument] public string[] Names { get; init; } = [];
    [NumberArgument(Min = 1, Max = 9), Length(2, 3)] public List<int> Ids { get; init; } = [];
    [Argument] public Vector2[] Points { get; init; } = [];
    [DropdownArgument(Multiple = true)] public DayOfWeek[] Days { get; init; } = [];
    [InstanceArgument(Multiple = true)] public Crate[] Crates { get; init; } = [];
    [PathArgument(MustExist = true)] public FileInfo? Source { get; init; }
    [Argument(Label = "Move by")] public Vector3 Offset { get; init; }
    [SwitchArgument(Group = "Randomness")] public bool UseFixedSeed { get; init; }
    [Argument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))] public int Seed { get; init; }

    private string Run() =>
        string.Join('|', Join(Names), Join(Ids), Join(Days), Join(Crates), Join(Points.Select(point => point.Y)), Source?.Name, Offset.Y, Seed);

    private static string Join<T>(IEnumerable<T> items) => string.Join(',', items);
}
