using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Reads a command from its furthest base down, each class adding to or replacing what the ones before declared.</summary>
internal sealed class CommandReader
{
    private readonly INamedTypeSymbol _command;
    private readonly Compilation _compilation;
    private readonly List<ArgumentInfo> _arguments = [];
    private readonly List<HookInfo> _hooks = [];

    private CommandReader(INamedTypeSymbol command, Compilation compilation)
    {
        _command = command;
        _compilation = compilation;
    }

    /// <summary>Null if the type is not marked as a command. It must be declared in this compilation.</summary>
    public static CommandInfo? Read(INamedTypeSymbol type, Compilation compilation, CancellationToken token) =>
        CommandHeader.Read(type) is { } header ? new CommandReader(type, compilation).Read(header, token) : null;

    private CommandInfo Read(CommandHeader header, CancellationToken token)
    {
        var bases = new List<INamedTypeSymbol>();
        foreach (var level in _command.SelfAndBases().Skip(1).Where(level => level.SpecialType != SpecialType.System_Object).Reverse())
        {
            token.ThrowIfCancellationRequested();
            if (level.CommandAttribute() is null)
            {
                AddHooksOfPlainClass(level);
                continue;
            }

            bases.Insert(0, level);
            if (!level.ContainingAssembly.IsSame(_compilation.Assembly))
            {
                AddForeign(level);
            }
            else if (CommandFaults.OfDeclaration(level.OriginalDefinition).Fault == CommandFault.None)
            {
                AddDeclared(level);
                DropWhatCannotBeInherited(level);
            }
        }

        var declared = AddDeclared(_command);
        var arguments = _arguments.Exists(argument => argument.LayoutOrder != 0) ? [.. _arguments.OrderBy(argument => argument.LayoutOrder)] : _arguments;
        var command = new CommandInfo(header, arguments, _hooks.ConvertAll(CheckValue)) { Declared = declared, Bases = bases };
        return CommandFaults.Check(command, _compilation);
    }

    private List<ArgumentInfo> AddDeclared(INamedTypeSymbol level)
    {
        var declared = new List<ArgumentInfo>();
        var methods = new List<IMethodSymbol>();
        foreach (var member in MemberOrder.Of(level))
        {
            if ((ReadArgument(member) ?? ReadOverride(member)) is { } argument)
            {
                declared.Add(Add(argument));
            }
            else if (member is IMethodSymbol method)
            {
                methods.Add(method);
            }
        }

        foreach (var method in methods)
        {
            // A base's hook that is overridden is still called through the base, which alone can build the record that it takes.
            if (KindOf(method.Name) is { } kind && !OverridesHookWithRecord(method) && !_hooks.Exists(hook => hook.Name == method.Name && hook.Owner.IsSame(level)))
            {
                Add(ReadHook(kind, method));
            }
        }

        return declared;
    }

    /// <summary>A generic base is judged as it is declared, since that decides its stand-ins. Its heir sees them with its own type arguments.</summary>
    private ArgumentInfo? ReadArgument(ISymbol member)
    {
        var declared = ArgumentReader.Read(member.OriginalDefinition, _compilation);
        if (declared is null || member.IsDefinition)
        {
            return declared;
        }

        return member is IPropertySymbol property
            ? declared with { Member = member, Type = new(property.Type, property, _compilation) }
            : declared with { Member = member, Button = ReadHook(HookKind.Button, (IMethodSymbol)member) };
    }

    private HookInfo ReadHook(HookKind kind, IMethodSymbol method)
    {
        var hook = HookReader.Read(kind, method, method.Name, _compilation);
        var declared = method.IsDefinition ? hook : HookReader.Read(kind, method.OriginalDefinition, method.Name, _compilation);
        return declared.Fault == HookFault.None ? hook : declared with { Method = method };
    }

    private void AddForeign(INamedTypeSymbol level)
    {
        var inherited = InheritedMembers.Read(level, _command, _compilation);
        foreach (var argument in inherited.Arguments)
        {
            Add(argument);
        }

        foreach (var (name, method) in inherited.Hooks)
        {
            if (KindOf(name) is { } kind)
            {
                Add(HookReader.Read(kind, method, name, _compilation));
            }
        }
    }

    /// <summary>A base that is no command may have methods of these names for reasons of its own, so only exact fits count.</summary>
    private void AddHooksOfPlainClass(INamedTypeSymbol level)
    {
        foreach (var method in level.GetMembers().OfType<IMethodSymbol>())
        {
            if (KindOf(method.Name) is { } kind && _compilation.IsSymbolAccessibleWithin(method, _command)
                && HookReader.Read(kind, method, method.Name, _compilation) is { Fault: HookFault.None } hook)
            {
                Add(hook);
            }
        }
    }

    /// <summary>A hook gets no stand-in if it is faulty in the base itself, or shows a type that is private there.</summary>
    private void DropWhatCannotBeInherited(INamedTypeSymbol level)
    {
        for (var i = 0; i < _hooks.Count; i++)
        {
            _hooks[i] = _hooks[i].Owner.IsSame(level) ? CheckValue(_hooks[i]) : _hooks[i];
        }

        _hooks.RemoveAll(hook => hook.Owner.IsSame(level) && hook.Fault == HookFault.None && !InheritedMembers.CanStandFor(hook));
    }

    private HookKind? KindOf(string method) =>
        Hooks.LifecycleKind(method) ?? (Hooks.ChangedArgument(method) is { } name && ValueNamed(name) is not null ? HookKind.Changed : null);

    private ArgumentInfo? ValueNamed(string name) => _arguments.Find(argument => argument.Name == name && argument.Kind != ArgumentKind.Button);

    private bool OverridesHookWithRecord(IMethodSymbol method) =>
        method.IsOverride && _hooks.Exists(hook => hook.Name == method.Name)
        && method.Parameters.Any(parameter => new TypeUse(parameter.Type, parameter, _compilation).RecordOwner is { } owner && !owner.IsSame(method.ContainingType));

    private ArgumentInfo? ReadOverride(ISymbol member) =>
        member is IPropertySymbol { IsOverride: true } property && ValueNamed(member.Name) is { Fault: ArgumentFault.None } overridden
        && member.ContainingType.GetMembers(member.Name).Length == 1
            ? overridden with { Member = property, Attribute = null, Overridden = overridden, IsRequired = property.IsRequired }
            : null;

    private ArgumentInfo Add(ArgumentInfo argument)
    {
        var index = _arguments.FindIndex(other => other.Name == argument.Name);
        if (index >= 0 && _arguments[index].Owner.IsSame(argument.Owner))
        {
            // Declared twice: the compiler says so, or for an overloaded button, its hook does.
            return argument;
        }

        if (index >= 0)
        {
            return _arguments[index] = argument.Member.IsOverride ? argument : argument with { Hidden = _arguments[index] };
        }

        if (argument.Fault == ArgumentFault.None && _arguments.Exists(other => other.Name.Equals(argument.Name, StringComparison.OrdinalIgnoreCase)))
        {
            argument = argument with { Fault = ArgumentFault.NameDiffersOnlyInCase };
        }

        _arguments.Add(argument);
        return argument;
    }

    private void Add(HookInfo hook)
    {
        _hooks.RemoveAll(other => other.Name == hook.Name);
        _hooks.Add(hook);
    }

    private HookInfo CheckValue(HookInfo hook)
    {
        if (hook.Kind == HookKind.Changed)
        {
            return ValueNamed(Hooks.ChangedArgument(hook.Name)!) is { } argument ? hook.Receiving(argument.Type, _compilation) : hook with { Fault = HookFault.WrongValueType };
        }

        // Without a Run, as in a base, there is no result yet to compare with.
        return hook.Kind == HookKind.OnExecuted && _hooks.Find(other => other.Kind == HookKind.Run) is { } run ? hook.Receiving(run.Result, _compilation) : hook;
    }
}
