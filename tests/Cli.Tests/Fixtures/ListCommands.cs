using System.ComponentModel.DataAnnotations;
using System.Numerics;

namespace CommandRunner.Cli.Tests;

/// <summary>Takes lists, paths and operands.</summary>
[Command]
public sealed partial class Pack
{
    [Argument(Position = 0)] public Vector3 By { get; init; }
    [StringArgument(Position = 1, Short = 'n')] public string[] Names { get; init; } = ["usual"];
    [NumberArgument(Min = 1, Max = 9), MaxLength(3)] public List<int> Ids { get; init; } = [];
    [SwitchArgument(Short = 'v')] public bool Verbose { get; init; }
    [SwitchArgument(Short = 'h', Group = "Sizes")] public bool Human { get; init; }
    [Argument(Short = 'w', Group = "Sizes", VisibleWhen = nameof(Human))] public int Width { get; init; }
    [DropdownArgument(Multiple = true)] public StringSplitOptions[] Splits { get; init; } = [];
    [Argument] public Vector2[] Points { get; init; } = [];
    [InstanceArgument(Multiple = true)] public Actor[] Cast { get; init; } = [];
    [PathArgument(MustExist = true, Short = 'f')] public FileInfo? From { get; init; }
    [Argument] public DirectoryInfo? Into { get; init; }

    private static ArgumentResult Run(ArgumentResult args) => args;
}
