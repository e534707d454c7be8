using System.Text.Json.Nodes;

namespace CommandRunner.Tool;

internal static class LibraryVerb
{
    private static readonly Flag Force = new("--force", null, "Let save or load overwrite. What was there goes to the trash.");

    public static Verb Create(ToolStart start) => new("library", "Keep a command for use in other folders (save), copy one into this folder (load), list them, or remove one.")
    {
        Usage = "<save|load|list|remove> [name]",
        MostOperands = int.MaxValue,
        Flags = [Force],
        Run = Outcome.Of(session =>
        {
            try
            {
                Run(session, start);
            }
            catch (OverwriteException error)
            {
                throw new IOException($"{error.Message}\nNothing was changed. To do it anyway, add {Force.Name}.", error);
            }
        }),
    };

    public static string DescribeLoad(Workshop workshop, string name, SourceEdit[] edits) =>
        edits.Length == 0 ? $"{name} is here already." : $"Loaded {name}: {string.Join(", ", edits.Select(edit => workshop.Folder.DisplayOf(edit.Path)))}";

    private static void Run(HostSession session, ToolStart start)
    {
        switch (session.Line.Operands)
        {
            case [] or ["list", ..]:
                List(session, start.WorkshopOf(session).Library, string.Join(' ', session.Line.Operands.Skip(1)));
                break;
            case ["save", var name]:
                Save(session, start.ExistingWorkshopOf(session).Library, name);
                break;
            case ["load", var name]:
                Load(session, start.WorkshopOf(session), name);
                break;
            case ["remove", var name]:
                Remove(session, start.WorkshopOf(session).Library, name);
                break;
            case [var action and ("save" or "load" or "remove"), ..]:
                throw new UsageException($"Name one command: {ToolHost.ProgramName} library {action} <name>");
            case [var action, ..]:
                throw new UsageException($"The library has no action '{action}'.{CommandNames.Hint(action, ["save", "load", "list", "remove"], " It has save, load, list and remove.")}");
        }
    }

    private static void List(HostSession session, CommandLibrary library, string query)
    {
        var found = library.List().Where(entry => entry.Matches(query)).ToArray();
        if (session.Report.IsJson)
        {
            session.Report.Value = new JsonArray([.. found.Select(entry => new JsonObject
            {
                ["name"] = entry.Name,
                ["origin"] = entry.Origin,
                ["description"] = entry.Description,
                ["tags"] = new JsonArray([.. entry.Tags.Select(tag => (JsonNode)tag)]),
            })]);
        }
        else if (found.Length == 0)
        {
            session.Terminal.Tell($"No command in the library matches '{query}'.");
        }
        else
        {
            session.Terminal.Table(
                ["Command", "From", "Tags", "Description"],
                [.. found.Select(entry => new[] { entry.Name, entry.Origin, entry.TagText, entry.Description })]);
        }
    }

    private static void Save(HostSession session, CommandLibrary library, string name)
    {
        var (entry, overwrite, isDryRun) = (library.Pack(name, session.Token), session.Line.Has(Force), session.Line.Has(HostFlags.DryRun));
        if (isDryRun && !overwrite)
        {
            library.RequireFree(entry.Name);
        }

        var paths = entry.Files.Select(file => file.Path).ToArray();
        Outcome.End(session, entry.Name, paths, $"Saved {entry.Name} to the library: {string.Join(", ", paths)}", isDryRun ? null : library.Save(entry, overwrite));
    }

    private static void Load(HostSession session, Workshop workshop, string name)
    {
        var entry = workshop.Library.Get(name);
        var edits = workshop.Library.PlanLoad(entry, session.Line.Has(Force), session.Token);
        if (Outcome.Apply(session, workshop, entry.Name, edits, DescribeLoad(workshop, entry.Name, edits)))
        {
            ToolStart.Tell(session, workshop, workshop.BuildInUse(workshop.Folder.Read(), session.Token));
        }
    }

    private static void Remove(HostSession session, CommandLibrary library, string word)
    {
        var name = library.GetRemovable(word);
        Outcome.End(session, name, [], $"Removed {name} from the library.", session.Line.Has(HostFlags.DryRun) ? null : library.Remove(name));
    }
}
