namespace CommandRunner.Hosting;

/// <summary>All that a host works with. The command line makes it, and a host that serves requests varies it for each.</summary>
/// <param name="ProgramName">What the user types to start the program.</param>
/// <param name="State">What the program keeps between runs.</param>
/// <param name="Site">Where the workspace is opened and saved.</param>
/// <param name="Services">What commands' constructors are given.</param>
/// <param name="Messages">Who hears of what happens.</param>
/// <param name="Token">Cancelled when the user wants no more of this work.</param>
internal sealed record HostContext(
    string ProgramName,
    ProgramState State,
    WorkspaceSite Site,
    ProgramServices Services,
    IHostMessages Messages,
    CancellationToken Token)
{
    /// <summary>Whether changes are only shown, and never saved.</summary>
    public bool IsDryRun { get; init; }

    /// <summary>What to select once the workspace is open.</summary>
    public Selectors Selectors { get; init; } = Selectors.None;

    /// <summary>What to leave out of that.</summary>
    public Exclusions Exclusions { get; init; } = Exclusions.None;

    /// <summary>The last values, or a preset's.</summary>
    public JsonArgumentStore OpenValues(string? preset = null) => State.OpenValues(preset, Messages.Warn);
}
