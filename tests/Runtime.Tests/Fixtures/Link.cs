namespace CommandRunner.Tests;

/// <summary>Runs the code that it is passed. There are two for each depth of a chain, since no command may be on it twice.</summary>
[Command]
public abstract partial class Link
{
    [InstanceArgument] public Action<Props>? Body { get; init; }

    public static string NameOf(int depth, bool rollsBack) => $"Link{(rollsBack ? "Reverting" : "Keeping")}{depth}";

    private void Run(Props props) => Body!(props);
}

[Command]
public sealed partial class LinkKeeping0 : Link;

[Command(RollbackOnError = true)]
public sealed partial class LinkReverting0 : Link;

[Command]
public sealed partial class LinkKeeping1 : Link;

[Command(RollbackOnError = true)]
public sealed partial class LinkReverting1 : Link;

[Command]
public sealed partial class LinkKeeping2 : Link;

[Command(RollbackOnError = true)]
public sealed partial class LinkReverting2 : Link;

[Command]
public sealed partial class LinkKeeping3 : Link;

[Command(RollbackOnError = true)]
public sealed partial class LinkReverting3 : Link;
