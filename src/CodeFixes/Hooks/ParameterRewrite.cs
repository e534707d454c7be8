namespace CommandRunner.CodeFixes;

/// <summary>What becomes of a parameter that has the wrong type for the slot it was meant for, best first.</summary>
internal enum Misfits
{
    Retyped,
    MadeLocals,
}

/// <summary>Puts a hook's parameters in order. One that cannot be passed is removed, or if the body uses it, becomes a local.</summary>
internal sealed class ParameterRewrite(MethodDeclarationSyntax method, HookInfo hook, CommandInfo command, FixSite site)
{
    private readonly ITypeSymbol? _value = HookSignature.ValueType(hook, command, site.Model.Compilation);
    private readonly SortedDictionary<HookParameter, (int Ordinal, string Text)> _slots = [];

    public List<TextChange> Changes(Misfits misfits, BodyRewrite body)
    {
        var written = method.ParameterList.Parameters;
        var unplaced = hook.Method.Parameters.Where(parameter => !Place(parameter, ExactSlot(parameter), written[parameter.Ordinal].Type?.ToString())).ToList();
        foreach (var parameter in unplaced)
        {
            var slot = misfits == Misfits.Retyped ? MeantSlot(parameter) : null;
            if (!Place(parameter, slot, TypeOf(slot)) && body.Uses(parameter))
            {
                body.Declarations.Add(AsLocal(parameter));
            }
        }

        var kept = _slots.Values.Select(slot => written[slot.Ordinal]).OrderBy(parameter => parameter.SpanStart).ToList();
        return
        [
            .. kept.Zip(_slots.Values, (place, slot) => Change.Replace(place, slot.Text)).Where(change => change.NewText != site.Text.ToString(change.Span)),
            .. Change.Remove(written, parameter => !kept.Contains(parameter)),
        ];
    }

    private bool Place(IParameterSymbol parameter, HookParameter? slot, string? type)
    {
        if (slot is not { } free || !hook.Kind.Takes(free) || _slots.ContainsKey(free) || method.ParameterList.Parameters[parameter.Ordinal] is not { Type: { } old } written)
        {
            return false;
        }

        var isSound = type == old.ToString() && parameter.RefKind is RefKind.None or RefKind.In;
        var attributes = site.Text.ToString(TextSpan.FromBounds(written.SpanStart, written.Modifiers.Count > 0 ? written.Modifiers.Span.Start : old.SpanStart));
        _slots[free] = (parameter.Ordinal, isSound ? written.ToString() : attributes + type + site.Text.ToString(TextSpan.FromBounds(old.Span.End, written.Identifier.Span.End)));
        return true;
    }

    private HookParameter? ExactSlot(IParameterSymbol parameter) =>
        parameter.Type.IsRuntime("Props") ? HookParameter.Props
        : parameter.Type.Is("System.Threading", nameof(CancellationToken)) ? HookParameter.Token
        : new TypeUse(parameter.Type, parameter, site.Model.Compilation).RecordOwner.IsSame(command.Type) ? HookParameter.Arguments
        : _value is not null && (hook.Kind is HookKind.OnError or HookKind.Button ? _value.IsSame(parameter.Type) : site.Model.Compilation.HasImplicitConversion(_value, parameter.Type)) ? HookParameter.Value
        : null;

    private HookParameter? MeantSlot(IParameterSymbol parameter) =>
        ExactSlot(parameter) is not null ? null
        : parameter.Name == "props" ? HookParameter.Props
        : TypeUse.IsRecordName(parameter.Type) || parameter.Name is "args" or "arguments" ? HookParameter.Arguments
        : _value is not null ? HookParameter.Value
        : null;

    private string? TypeOf(HookParameter? slot) => slot switch
    {
        HookParameter.Props => site.NameOf($"{Names.Runtime}.Props"),
        HookParameter.Arguments => Names.ArgumentResult,
        HookParameter.Value => site.NameOf(_value!),
        _ => null,
    };

    /// <summary>The instance holds the current values, so it stands in for a record or an argument that was asked for.</summary>
    private string AsLocal(IParameterSymbol parameter)
    {
        var written = method.ParameterList.Parameters[parameter.Ordinal];
        var argument = command.Declared.FirstOrDefault(argument =>
            argument.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase) && site.Model.Compilation.HasImplicitConversion(argument.Type?.Symbol, parameter.Type));
        return !hook.Method.IsStatic && ExactSlot(parameter) == HookParameter.Arguments ? $"var {written.Identifier} = this;"
            : !hook.Method.IsStatic && argument is not null ? $"{written.Type} {written.Identifier} = {(argument.Name == parameter.Name ? "this." : "")}{Display.Identifier(argument.Name)};"
            : written.Default is { } fallback ? $"{written.Type} {written.Identifier} = {fallback.Value};"
            : $"{written.Type} {written.Identifier} = default{(parameter.Type.IsValueType ? "" : "!")}; // TODO: the runner cannot pass this; give it a value.";
    }
}
