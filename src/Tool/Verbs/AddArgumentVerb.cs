using CommandRunner.Text;

namespace CommandRunner.Tool;

internal static class AddArgumentVerb
{
    private const string Example = $"{ToolHost.ProgramName} add-argument TidyUp Count --kind number --type int --min 1 --default 5";

    private static readonly string KindNames = ArgumentCode.KindNames(Enum.GetValues<ArgumentKind>());

    public static Verb Create(ToolStart start)
    {
        var kind = new Flag("--kind", "KIND", $"One of: {KindNames}. By default, what its type and options imply, or else string.");
        var name = new Flag("--name", "NAME", "Its name, if that does not follow the command's.");
        var options = ArgumentOption.All.Select(option => (Option: option, Flag: new Flag($"--{option.Name}", option.ValueName, option.Description))).ToArray();
        return new("add-argument", "Write a new argument into a command's source, and leave the rest of the file as it is.")
        {
            Usage = "<command> <name> [kind]",
            MostOperands = 3,
            Flags = [kind, name, .. options.Select(each => each.Flag)],
            Run = Outcome.Of(session =>
            {
                var given = options.Where(each => session.Line.Has(each.Flag)).ToDictionary(each => each.Option, each => session.Line.ValueOf(each.Flag)!);
                var argument = Read(session.Line.Operands, session.Line.ValueOf(name), session.Line.ValueOf(kind), given);
                var workshop = start.ExistingWorkshopOf(session);
                var (added, edit) = ArgumentWriter.Plan(workshop, argument, session.Token);
                Outcome.Apply(session, workshop, added, [edit], $"Added {added} to {workshop.Folder.DisplayOf(edit.Path)}");
            }),
        };
    }

    private static NewArgument Read(List<string> operands, string? name, string? kind, Dictionary<ArgumentOption, string> options)
    {
        var rest = new Queue<string>(operands);
        var command = rest.TryDequeue(out var first) ? first : null;
        name ??= rest.TryDequeue(out var second) ? second : null;
        kind ??= rest.TryDequeue(out var third) ? third : null;
        if (command is null || name is null || rest.Count > 0)
        {
            throw new UsageException($"Name the command, then the argument, and its kind once: {Example}");
        }

        // A kind and a type are easily taken for each other: --kind int, --type slider.
        if (kind?.TrimEnd('?') is "int" or "long" or "float" or "double" or "decimal" && options.TryAdd(ArgumentOption.Type, kind))
        {
            kind = "number";
        }
        else if (kind is null && options.GetValueOrDefault(ArgumentOption.Type) is { } type && FindKind(type) is not (null or ArgumentKind.String) && type is not ("bool" or nameof(Roblox.Instance)))
        {
            options.Remove(ArgumentOption.Type, out kind);
        }

        return new(command, name, kind is null ? null : FindKind(kind) ?? throw new UsageException($"There is no kind '{kind}'.{Spelling.DidYouMean(kind, KindNames.Split(", "))} The kinds are: {KindNames}."), options);
    }

    private static ArgumentKind? FindKind(string word) =>
        KebabCase.Of(word).Replace("-argument", "", StringComparison.Ordinal).Replace("colour", "color", StringComparison.Ordinal) switch
        {
            "text" => ArgumentKind.String,
            "bool" or "checkbox" => ArgumentKind.Boolean,
            var name => Enum.GetValues<ArgumentKind>().Cast<ArgumentKind?>().FirstOrDefault(kind => Words.Match(kind!.Value.ToString(), name)),
        };
}
