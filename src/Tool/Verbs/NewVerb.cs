using CommandRunner.Text;

namespace CommandRunner.Tool;

internal static class NewVerb
{
    private static readonly Flag Template = new("--template", "FILE", "Start from this file, with __Name__ for the name. By default, template.cs in the state folder.");

    public static Verb Create(ToolStart start) => new("new", "Write a starter command into the commands folder, with a project file for IDEs.")
    {
        Usage = "<name>",
        MostOperands = 1,
        Flags = [Template],
        Run = Outcome.Of(session => Run(session, start.WorkshopOf(session))),
    };

    private static void Run(HostSession session, Workshop workshop)
    {
        var starter = new Starter(workshop);
        var word = session.Line.Operands.FirstOrDefault() ?? throw new UsageException($"Name the command: {ToolHost.ProgramName} new TidyUp");
        var (name, edit) = starter.Plan(word, session.Line.ValueOf(Template), session.Token);
        var run = Verb.Hides(session.Host, KebabCase.Of(name)) ? $"{Verb.RunName} {KebabCase.Of(name)}" : KebabCase.Of(name);
        var folder = session.Line.ValueOf(ToolStart.CommandsFlag) is { } given ? $" {CommandLineSpelling.Join([ToolStart.CommandsFlag.Name, given])}" : "";
        var done = $"Created {workshop.Folder.DisplayOf(edit.Path)}\nRun it with: {ToolHost.ProgramName}{folder} {run}";
        if (Outcome.Apply(session, workshop, name, [edit], done) && session.Line.ValueOf(Template) is null)
        {
            workshop.Attempt("The template", starter.OfferTemplate);
            session.Report.Remark($"New commands start from the template {starter.TemplatePath}");
        }
    }
}
