using System.Text.Json.Nodes;

namespace CommandRunner.Tool;

internal static class CheckVerb
{
    public static Verb Create(ToolStart start) => new("check", "Compile the commands, and print their errors and warnings. Exits with 1 if there are errors.")
    {
        Run = Outcome.Of(session => Run(session, start.ExistingWorkshopOf(session))),
    };

    private static void Run(HostSession session, Workshop workshop)
    {
        var build = workshop.BuildInUse(workshop.Folder.Read(), session.Token);
        foreach (var problem in build.Problems)
        {
            Show(session, problem.Format(workshop.Folder), problem.IsError);
        }

        foreach (var file in build.LeftOut.Where(file => file.Needs.Length > 0))
        {
            session.Report.Warn(ToolStart.DescribeLeftOut(workshop, file));
        }

        ToolStart.TellOfDump(session, workshop, build);
        var summary = $"{Words.Count(build.Commands.Length, "command")} ready{(build.Problems.Length > 0 ? ", " : "")}{build.Tally}.";
        if (session.Report.IsJson)
        {
            session.Report.Value = new JsonArray([.. build.Commands.Select(command => (JsonNode)command.Name)]);
        }

        session.Report.End(build.Errors.Length > 0 ? EndingKind.Failed : EndingKind.Succeeded, summary);
    }

    /// <summary>The JSON result has no value when it fails, so there the lines are its notifications.</summary>
    private static void Show(HostSession session, string line, bool isError)
    {
        if (session.Report.IsJson)
        {
            session.Report.Notify(new(line) { Severity = isError ? Severity.Error : Severity.Warning });
        }
        else
        {
            session.Terminal.Print(line, isError ? Tone.Error : Tone.Warning);
        }
    }
}
