using System.Globalization;
using CommandRunner.Cli;

namespace CommandRunner.Panel;

/// <summary>The verb and its options. Every command line passes through here, so it names no type of ASP.NET's.</summary>
internal static class PanelVerb
{
    public const string Name = "panel";

    private static readonly Flag Port = new("--port", "N", "The port on 127.0.0.1. By default, or with 0, a free one.");
    private static readonly Flag NoBrowser = new("--no-browser", null, "Print the address, and do not open it.");

    /// <param name="host">Gets the verb, in place of any that it had of this name.</param>
    /// <param name="extend">Makes the program's <see cref="PanelExtension"/>, when the verb runs.</param>
    public static CommandHost AddTo(CommandHost host, Func<HostSession, PanelExtension>? extend)
    {
        host.Verbs.RemoveAll(verb => verb.Name == Name);
        host.Verbs.Add(new(Name, "Show the commands as forms in the browser.") { Flags = [Port, NoBrowser], Run = session => Run(session, extend) });
        return host;
    }

    private static Task Run(HostSession session, Func<HostSession, PanelExtension>? extend)
    {
        Flag[] ofOneRun = [HostFlags.Picture, HostFlags.Preset, HostFlags.SavePreset, HostFlags.Args, HostFlags.Json, HostFlags.Yes];
        if (Array.Find(ofOneRun, session.Line.Has) is { } unusable)
        {
            throw new UsageException($"{unusable.Name} is for running one command, and does not apply to the panel.");
        }

        // PublishAot and PublishTrimmed turn this off even in a program that is only built, and the page would stay blank.
        if (AppContext.TryGetSwitch("System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault", out var hasReflection) && !hasReflection)
        {
            throw new NotSupportedException("The panel needs reflection. Build this program without PublishAot and PublishTrimmed.");
        }

        var text = session.Line.ValueOf(Port) ?? "0";
        return ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            ? PanelRun.RunAsync(session, port, opensBrowser: !session.Line.Has(NoBrowser), extend)
            : throw new UsageException($"--port must be a whole number from 0 to 65535, not '{text}'.");
    }
}
