using System.Diagnostics.CodeAnalysis;
using CommandRunner.Cli;

namespace CommandRunner.Panel;

/// <summary>Adds the panel to a <see cref="CommandHost"/>.</summary>
public static class PanelHostExtensions
{
    /// <summary>Adds <c>panel [--port N] [--no-browser]</c>, which shows each command as a form in the browser. Nothing is loaded for it until it is used.</summary>
    [RequiresUnreferencedCode("The panel is built on Blazor Server, which supports neither trimming nor Native AOT.")]
    public static CommandHost WithPanel(this CommandHost host)
    {
        ArgumentNullException.ThrowIfNull(host);
        return PanelVerb.AddTo(host, extend: null);
    }
}
