using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Reading;

/// <summary>Reads one member that has an argument attribute, and finds its first fault.</summary>
internal static class ArgumentReader
{
    /// <summary>Null if the member is no argument.</summary>
    public static ArgumentInfo? Read(ISymbol member, Compilation compilation)
    {
        AttributeData? attribute = null;
        var hasTwoKinds = false;
        foreach (var other in member.GetAttributes())
        {
            if (ArgumentKinds.Of(other) is { } kind && (kind == ArgumentKind.Button) == member is IMethodSymbol)
            {
                hasTwoKinds |= attribute is not null && ArgumentKinds.Of(attribute) != kind;
                attribute ??= other;
            }
        }

        if (attribute is null)
        {
            return null;
        }

        var annotations = Annotations.Of(member);
        var argument = new ArgumentInfo(member.Name, member, ArgumentKinds.Of(attribute)!.Value)
        {
            Attribute = attribute,
            Description = attribute.Option<string?>("Description", null) ?? annotations.Description ?? Descriptions.Of(member, compilation),
            LayoutOrder = attribute.Option("LayoutOrder", annotations.Order),
            Placement = Placement.Read(attribute, annotations, member.ContainingType, compilation),
            Placeholder = attribute.Option<string?>("PlaceholderText", null) ?? annotations.Placeholder,
            IsMultiple = attribute.Option("Multiple", false),
        };
        return member switch
        {
            IPropertySymbol property => ReadLimits(ReadValue(argument, property, hasTwoKinds, compilation), annotations, compilation),
            IMethodSymbol method => ReadButton(argument, method, compilation),
            _ => null,
        };
    }

    /// <summary>A slider's range may be impossible only until an annotation replaces one of its usual ends.</summary>
    private static ArgumentInfo ReadLimits(ArgumentInfo argument, Annotations annotations, Compilation compilation)
    {
        if (argument.Fault is not (ArgumentFault.None or ArgumentFault.MinAboveMax))
        {
            return argument;
        }

        var limited = LimitsReader.Apply(argument, annotations, compilation);
        return limited.Range == argument.Range ? limited : limited with { Fault = ArgumentFault.None, FaultyOption = null };
    }

    private static ArgumentInfo ReadButton(ArgumentInfo argument, IMethodSymbol method, Compilation compilation)
    {
        var hook = HookReader.Read(HookKind.Button, method, method.Name, compilation);
        var fault = !SyntaxFacts.IsValidIdentifier(method.Name) ? ArgumentFault.DoesNotCompile
            : Names.IsReservedForArgument(method.Name) || Hooks.LifecycleKind(method.Name) is not null ? ArgumentFault.ReservedName
            : hook.Fault != HookFault.None ? ArgumentFault.BadButton
            : ArgumentFault.None;
        var text = argument.Attribute!.FirstText() ?? method.Name;
        return argument with { Button = hook, ButtonText = text, HasButtonSchema = argument.Placement.ShapesForm, Fault = fault };
    }

    private static ArgumentInfo ReadValue(ArgumentInfo argument, IPropertySymbol property, bool hasTwoKinds, Compilation compilation)
    {
        var attribute = argument.Attribute!;
        var type = new TypeUse(property.Type, property, compilation);
        argument = ValueReading.Read(argument with { Type = type }, property, compilation);
        var unnameable = CheckNameAndType(property, type);
        var fault = unnameable != ArgumentFault.None ? unnameable
            : hasTwoKinds ? ArgumentFault.TwoKinds
            : CheckProperty(property) is not ArgumentFault.None and var misdeclared ? misdeclared
            : attribute.AttributeConstructor is null || attribute.NamedArguments.Any(option => option.Value.Kind == TypedConstantKind.Error) ? ArgumentFault.DoesNotCompile
            : !ValueReading.Fits(argument, property) ? ArgumentFault.KindDoesNotFit
            : ArgumentFault.None;
        argument = argument with
        {
            IsRequired = property.IsRequired,
            IsInput = argument.Kind is not (ArgumentKind.Label or ArgumentKind.Output) && attribute.Option("IsEditable", true),
            IsInRecord = unnameable == ArgumentFault.None,
            Fault = fault,
        };
        return fault == ArgumentFault.None ? ReadOptions(argument, property, compilation) : argument;
    }

    private static ArgumentInfo ReadOptions(ArgumentInfo argument, IPropertySymbol property, Compilation compilation)
    {
        var attribute = argument.Attribute!;
        switch (argument.Kind)
        {
            case ArgumentKind.Number or ArgumentKind.Slider:
                var range = NumberRange.Read(attribute, argument.Kind, compilation);
                var (fault, option) = range.Check(argument.ItemType!.Underlying().SpecialType, argument.Kind);
                return argument with { Range = range, Fault = fault, FaultyOption = option };
            case ArgumentKind.Dropdown:
                var dropdown = DropdownInfo.Read(attribute, property, new TypeUse(argument.ItemType!, property, compilation), argument.Shape, compilation);
                return argument with { Dropdown = dropdown, Fault = dropdown.Fault };
            case var kind when kind.IsPicker() && string.IsNullOrWhiteSpace(attribute.FirstText()):
                return argument with { Fault = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive }] ? ArgumentFault.NothingPicked : ArgumentFault.DoesNotCompile };
            case ArgumentKind.String when argument.TextMethods?.FaultyOption is { } method:
                return argument with { Fault = ArgumentFault.TextMethodUnusable, FaultyOption = method };
            default:
                return argument;
        }
    }

    /// <summary>The faults that keep a property out of the record.</summary>
    private static ArgumentFault CheckNameAndType(IPropertySymbol property, TypeUse type) =>
        property.IsIndexer ? ArgumentFault.Indexer
        : property.Name.Contains('.') ? ArgumentFault.ExplicitInterface
        : !SyntaxFacts.IsValidIdentifier(property.Name) || type.Reach == Reach.Unresolved ? ArgumentFault.DoesNotCompile
        : Names.IsReservedForArgument(property.Name) || IsDeclaredInRecord(property) ? ArgumentFault.ReservedName
        : type.Reach == Reach.Unusable ? ArgumentFault.KindDoesNotFit
        : type.Reach == Reach.Hidden ? ArgumentFault.HiddenType
        : ArgumentFault.None;

    private static ArgumentFault CheckProperty(IPropertySymbol property) =>
        property.ContainingType.GetMembers(property.Name).Length > 1 ? ArgumentFault.DoesNotCompile
        : property.IsStatic ? ArgumentFault.Static
        : !HasAccessor(property, static part => part.SetMethod) ? ArgumentFault.NoSetter
        : !HasAccessor(property, static part => part.GetMethod) ? ArgumentFault.NoGetter
        : ArgumentFault.None;

    private static bool HasAccessor(IPropertySymbol? property, Func<IPropertySymbol, IMethodSymbol?> accessor) =>
        property is not null && (accessor(property) is not null || HasAccessor(property.OverriddenProperty, accessor));

    private static bool IsDeclaredInRecord(IPropertySymbol property) =>
        property.ContainingType.GetTypeMembers(Names.ArgumentResult, 0) is [var record]
        && record.GetMembers(property.Name).Any(member => !member.IsImplicitlyDeclared && !member.IsOurOutput());
}
