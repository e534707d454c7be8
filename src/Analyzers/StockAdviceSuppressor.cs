using System.Collections.Immutable;

namespace CommandRunner.Analyzers;

/// <summary>Silences the stock advice that a correct command provokes, on its hooks and arguments only.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StockAdviceSuppressor : DiagnosticSuppressor
{
    private static readonly (SuppressionDescriptor Suppression, Func<ISymbol, CommandInfo, bool> Applies)[] Cases =
    [
        (new("CMDRS01", "CA1822", "A hook may be an instance method, whether or not it reads an argument."), IsHook),
        (new("CMDRS02", "IDE0051", "The runner calls hooks and sets arguments."), IsHookOrArgument),
        (new("CMDRS03", "IDE0060", "A hook may keep the whole of its documented signature."), IsHookParameter),
        (new("CMDRS04", "CS8618", "The runner gives every argument a value."), IsNeverNull),
        (new("CMDRS05", "IDE0052", "An argument may be read through ArgumentResult alone."), IsArgument),
        (new("CMDRS06", "IDE0040", "Hooks are found by name, whatever their accessibility."), IsHook),
        (new("CMDRS07", "CA1062", "The runner passes no null props or arguments."), IsPropsOrRecord),
    ];

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = Cases.Select(entry => entry.Suppression).ToImmutableArray();

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var project = ProjectScope.Of(context.Compilation);
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            var (suppression, applies) = Array.Find(Cases, entry => entry.Suppression.SuppressedDiagnosticId == diagnostic.Id);
            if (suppression is not null && SubjectOf(diagnostic, context) is { } symbol
                && project.Read(symbol.ContainingType, context.CancellationToken) is { } command && applies(symbol, command))
            {
                context.ReportSuppression(Suppression.Create(suppression, diagnostic));
            }
        }
    }

    private static ISymbol? SubjectOf(Diagnostic diagnostic, SuppressionAnalysisContext context)
    {
        // With a constructor, the compiler reports an unset property there, and points at the property as well.
        var location = diagnostic is { Id: "CS8618", AdditionalLocations: [var property, ..] } ? property : diagnostic.Location;
        if (location.SourceTree is not { } tree)
        {
            return null;
        }

        var model = context.GetSemanticModel(tree);
        var node = tree.GetRoot(context.CancellationToken).FindNode(location.SourceSpan, getInnermostNodeForTie: true);
        var symbol = model.GetDeclaredSymbol(node, context.CancellationToken) ?? model.GetSymbolInfo(node, context.CancellationToken).Symbol;
        return symbol is { ContainingType: not null } ? symbol : null;
    }

    private static bool IsHook(ISymbol symbol, CommandInfo command) => command.HooksAndButtons().Any(hook => hook.Method.IsSame(symbol));

    private static bool IsHookParameter(ISymbol symbol, CommandInfo command) => symbol is IParameterSymbol && IsHook(symbol.ContainingSymbol, command);

    private static bool IsPropsOrRecord(ISymbol symbol, CommandInfo command) =>
        IsHookParameter(symbol, command) && symbol is IParameterSymbol { Type: var type } && (type.IsRuntime("Props") || TypeUse.IsRecordName(type));

    private static bool IsArgument(ISymbol symbol, CommandInfo command) => command.Declared.Any(argument => argument.Member.IsSame(symbol));

    private static bool IsHookOrArgument(ISymbol symbol, CommandInfo command) => IsHook(symbol, command) || IsArgument(symbol, command);

    /// <summary>Text and lists default to empty, and a run with any other null is rejected; but a changed-hook or a button would still see that null.</summary>
    private static bool IsNeverNull(ISymbol symbol, CommandInfo command) =>
        command.Declared.Any(argument => argument.Member.IsSame(symbol) && (argument.Shape == ValueShape.Text || argument.IsList
            || command.HooksAndButtons().All(hook => hook.Kind.IsPartOfRun())));
}
