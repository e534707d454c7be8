using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>Turns a command's symbols into its model, leaving out whatever is faulty. Analyzers explain those parts.</summary>
internal sealed class CommandParser
{
    private readonly CommandInfo _command;
    private readonly Compilation _compilation;
    private readonly DefaultsParser _defaults;
    private readonly bool _isPublic;

    private CommandParser(CommandInfo command, SemanticModel model, CancellationToken token)
    {
        _command = command;
        _compilation = model.Compilation;
        _defaults = new(command, model, token);
        _isPublic = TypeUse.ReachOf(command.Type) == Reach.Public;
    }

    public static CommandModel? Parse(Target target, CancellationToken token) =>
        CommandReader.Read((INamedTypeSymbol)target.Symbol, target.Model.Compilation, token) is { HasRecord: true } command
            ? new CommandParser(command, target.Model, token).Parse(target.Node)
            : null;

    private CommandModel Parse(SyntaxNode declaration)
    {
        var type = _command.Type;
        var model = TypeNames.ModelOf(type);
        var arguments = _command.Arguments.Select(ParseArgument).OfType<ArgumentModel>().ToEquatableArray();
        var role = CommandFaults.OfDeclaration(type).Fault != CommandFault.None || type.IsSealed ? BaseRole.Never : type.IsAbstract ? BaseRole.Always : BaseRole.IfDerivedFrom;
        return new(
            model,
            type.GetTypeMembers(Names.ArgumentResult, 0) is [{ DeclaredAccessibility: Accessibility.Internal }] ? "internal" : "public",
            arguments,
            _command.Hooks.Where(hook => hook.Fault == HookFault.None).Select(ParseHook).ToEquatableArray(),
            _command.IsRunnable ? ParseDefinition(model, declaration) : null,
            _defaults.Files,
            role,
            _command.Bases.Where(level => !level.IsAbstract && level.ContainingAssembly.IsSame(_compilation.Assembly)).Select(TypeNames.Of).ToEquatableArray(),
            type.GetMembers().Any(Symbols.IsObsoleteAsError))
        {
            HasOwnRecordPart = !type.GetTypeMembers(Names.ArgumentResult, 0).IsEmpty,
            HasInitializersInRecord = _defaults.IsInRecord,
            HasConditions = _command.Declared.Any(argument => argument is { Overridden: null, Placement.Condition: not null }),
        };
    }

    private DefinitionModel ParseDefinition(TypeModel type, SyntaxNode declaration)
    {
        var (_, attribute, name, tags) = _command.Header;
        var description = attribute.Option<string?>("Description", null)
            ?? Annotations.Of(_command.Type).Description
            ?? (Summary.Of(declaration) is { Length: > 0 } summary ? summary : Descriptions.Of(_command.Type, _compilation));
        var result = _command.Run?.Result;
        var entry = new CatalogEntryModel(
            name,
            type.FullName,
            result is null ? $"{Code.Runtime}NoResult" : ShowsResult ? TypeNames.Of(result) : "object?",
            description,
            tags.ToEquatableArray(),
            TypeUse.ReachOfRecord(_command.Type) == Reach.Public && result?.Reach != Reach.Internal,
            _command.Type.SelfAndContainers().Any(Symbols.IsObsoleteAsError));
        var options = new[]
        {
            description.Length > 0 ? $"Description = {Code.Literal(description)}" : null,
            tags.Length > 0 ? $"Tags = {Code.TextList(tags)}" : null,
            Changed("AutoRecordChanges", true),
            Changed("RollbackOnError", false),
            Changed("DisableExecuteButton", false),
            Changed("Debug", false),
        };
        return new(
            entry,
            options.OfType<string>().ToEquatableArray(),
            _command.Constructor!.Parameters.Select(ParseService).ToEquatableArray(),
            _command.Arguments.Where(argument => argument is { IsRequired: true, Fault: not ArgumentFault.None }).Select(argument => argument.Name).ToEquatableArray());

        string? Changed(string flag, bool usual) => attribute.Option(flag, usual) == usual ? null : $"{flag} = {Code.Literal(!usual)}";
    }

    /// <summary>Whether the definition can name the type of the result. If not, it says object.</summary>
    private bool ShowsResult => _command.Run?.Result?.Reach is null or >= Reach.Internal;

    private string ParseService(IParameterSymbol parameter)
    {
        if (_command.ArgumentPassedAs(parameter) is { } positional)
        {
            return $"(({Names.ArgumentResult})args).{Code.Identifier(positional.Name)}";
        }

        var type = TypeNames.Of(new TypeUse(parameter.Type, parameter, _compilation));
        return parameter.HasExplicitDefaultValue || parameter.NullableAnnotation == NullableAnnotation.Annotated
            ? $"{Code.Services}Dependencies.Optional<{type}>(services, {Constants.Write(parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null, parameter.Type, parameter.Type)})"
            : $"{Code.Services}Dependencies.Require<{type}>(services, {Code.Literal(_command.Header.Name)}, {Code.Literal(parameter.Name)})";
    }

    private ArgumentModel? ParseArgument(ArgumentInfo argument)
    {
        var value = argument.IsInRecord ? ParseValue(argument) : null;
        var button = argument is { Button: { } hook, Fault: ArgumentFault.None } ? ParseButton(argument, hook) : null;
        var position = argument.Owner.IsSame(_command.Type) ? _command.Declared.TakeWhile(declared => declared.Name != argument.Name).Count() : -1;
        return value is null && button is null ? null : new(argument.Name, argument.Kind, argument.Description, position, argument.LayoutOrder, value, button);
    }

    private ButtonModel ParseButton(ArgumentInfo argument, HookInfo hook)
    {
        var schema = argument.HasButtonSchema ? new SchemaParser(argument, _command, _compilation).ParseButton() : null;
        return new(argument.ButtonText ?? argument.Name, ParseHook(hook), schema);
    }

    private ValueModel ParseValue(ArgumentInfo argument)
    {
        var use = argument.Type!;
        var type = TypeNames.Of(use);
        var isSound = argument.Fault == ArgumentFault.None;
        var (initial, isOwnDefault) = _defaults.Parse(argument, type);
        return new(
            type,
            TypeNames.IsOblivious(use.Symbol),
            _isPublic && use.Reach == Reach.Internal,
            isSound && argument.IsRequired,
            argument.IsInput,
            initial,
            isSound ? new SchemaParser(argument, _command, _compilation).ParseValue() : null,
            argument.Hidden is { Fault: ArgumentFault.None, Type: { } hidden } && hidden.Symbol.IsSame(use.Symbol))
        {
            HasPublicGetter = isSound && _command.Fault == CommandFault.None && HasPublicGetter(argument),
            IsList = argument.IsList,
            HasContents = isSound && (argument.IsList || argument.Kind == ArgumentKind.Path),
            ReplacesDefault = isOwnDefault && !argument.Owner.IsSame(_command.Type),
            Short = argument.IsInput ? argument.Placement.Short : null,
            Operand = argument.IsInput ? argument.Placement.Position : null,
        };
    }

    /// <summary>Whether the argument's name, on this class, means a property that can implement an interface's.</summary>
    private bool HasPublicGetter(ArgumentInfo argument)
    {
        var nearest = _command.Type.SelfAndBases().Select(level => level.GetMembers(argument.Name)).FirstOrDefault(members => !members.IsEmpty);
        return !nearest.IsDefault
            && nearest is [IPropertySymbol { IsStatic: false, RefKind: RefKind.None, GetMethod.DeclaredAccessibility: Accessibility.Public } property]
            && property.Type.IsSame(argument.Type!.Symbol) && argument.Type.RecordOwners.Count == 0;
    }

    private HookModel ParseHook(HookInfo hook)
    {
        var origin = hook.Owner.IsSame(_command.Type) ? Origin.Own : _command.Bases.Any(hook.Owner.IsSame) ? Origin.CommandBase : Origin.PlainBase;
        var valueType = hook.ValueType is null ? null : TypeNames.Of(hook.ValueType);
        return new(
            hook.Kind,
            hook.Name,
            origin,
            hook.Method.IsStatic && origin != Origin.CommandBase,
            hook.Parameters.Select(role => new HookParameterModel(role)).ToEquatableArray(),
            hook.Task,
            hook.Result is not null,
            hook.Kind == HookKind.OnExecuted && !ShowsResult ? _command.Run!.Result!.Reach == Reach.Hidden ? TypeNames.Of(_command.Run.Result) : valueType : null,
            origin == Origin.Own && InheritedMembers.CanStandFor(hook)
                ? new(ReturnType(hook), valueType, _isPublic && (hook.Result?.Reach == Reach.Internal || hook.ValueType?.Reach == Reach.Internal))
                : null)
        {
            Items = hook.Items,
        };
    }

    private static string ReturnType(HookInfo hook)
    {
        var result = hook.Result is null ? null : TypeNames.Of(hook.Result);
        return hook.Task == HookTask.None ? result ?? "void" : $"global::System.Threading.Tasks.{hook.Task}{(result is null ? "" : $"<{result}>")}";
    }
}
