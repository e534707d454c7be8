namespace CommandRunner.Analyzers;

/// <summary>Explains why a class marked as a command gets no definition.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CommandTypeAnalyzer() : DocumentAnalyzer(Rules.UnusableType, Rules.ReservedName)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.Commands)
        {
            if (command.Fault is CommandFault.RecordNameTaken or CommandFault.DefinitionNameTaken)
            {
                var taken = command.FaultySymbol!;
                document.Report(Rules.ReservedName, taken.NameLocation(), taken.Name, "a member that is generated in every command");
            }
            else if (Explain(command, document) is var (location, problem, remedy))
            {
                document.Report(Rules.UnusableType, location ?? command.Header.ClassLocation(), command.Type.Name, "command", problem, remedy);
            }
        }
    }

    private static (Location? Location, string Problem, string Remedy)? Explain(CommandInfo command, DocumentScope document) => (command.Fault, command.FaultySymbol) switch
    {
        (CommandFault.FileLocal, _) => (null, "it is file-local, or inside a file-local type", "Make it internal"),
        (CommandFault.Static, _) => (null, "it is static, and each run needs an instance", "Remove 'static'; hooks may stay static"),
        (CommandFault.Generic, _) => (
            null,
            command.Type.Arity > 0 ? "it is generic" : "it is inside a generic type",
            "Make it an abstract base, and derive commands without type parameters"),
        (CommandFault.Private, _) => (null, "it or a type around it is private or protected, so no catalog can reach it", "Make it internal or public"),
        (CommandFault.NoUsableConstructor, { } parameter) =>
            (parameter.NameLocation(), $"no service can be passed as the constructor parameter '{parameter.Name}'", "Take it by value, as an ordinary class, interface or struct"),
        (CommandFault.NoUsableConstructor, null) => (null, "it has several constructors to choose from", "Keep one, or make exactly one public"),
        (CommandFault.RequiredMember, { } member) when document.Project.IsFullyKnown(command) => (
            member.ContainingType.IsSame(command.Type) ? member.NameLocation() : null,
            $"'{member.Name}' is required but is no argument, so nothing gives it a value",
            "Give it an argument attribute, or remove 'required'"),
        (CommandFault.RunnableBaseElsewhere, { } level) when !document.Project.BasesOf(command, document.Token).Any(other => other.Fault == command.Fault) =>
            (null, $"its base '{level.Name}' is a runnable command in another project", "Derive from an abstract command, or run that one with RunCommand"),
        (CommandFault.None, _) => ExplainSkipped(command, document),
        _ => null,
    };

    private static (Location?, string, string)? ExplainSkipped(CommandInfo command, DocumentScope document)
    {
        if (command is not { IsRunnable: true, Constructor: { } constructor } || command.Type.GetMembers(Names.Definition).Length > 0)
        {
            return null;
        }

        return command.Header.Attribute.ApplicationSyntaxReference is { } marked && OtherGenerators.IsTheirs(marked.SyntaxTree)
                ? (null, OtherGenerators.Problem(command.Type.Name), OtherGenerators.Remedy)
            : OtherGenerators.FindName(constructor, document) is { } name ? (name.GetLocation(), OtherGenerators.Problem(name.Identifier.ValueText), OtherGenerators.Remedy)
            : null;
    }
}
