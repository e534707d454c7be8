using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>How a class raises <c>PropertyChanged</c> or <c>PropertyChanging</c>.</summary>
/// <param name="Method">The method that raises it; null for the class's own event.</param>
/// <param name="TakesName">Whether the method takes the property's name, and not event arguments.</param>
/// <param name="IsOpenToHeirs">Whether a derived class in any project can do the same.</param>
internal sealed record Notifier(string? Method, bool TakesName, bool IsOpenToHeirs);

/// <summary>Finds the way that a class would notify by hand.</summary>
internal static class NotifierReader
{
    public const string Changed = "PropertyChanged";
    public const string Changing = "PropertyChanging";

    private const string ComponentModel = "System.ComponentModel";
    private const string Toolkit = "CommunityToolkit.Mvvm.ComponentModel";

    private static readonly string[] Verbs = ["On", "Raise", "Notify", "Fire", "Invoke", "Send"];

    /// <summary>The protected method that a class with undoable properties gets, if only it could raise the event.</summary>
    public static string StandIn(string eventName) => $"{Names.Hidden}Undoable_Raise{eventName}";

    /// <summary>The nearest class that has the event or a raiser decides. A raiser comes before the event, since it may do more than raise it.</summary>
    public static Notifier? Find(INamedTypeSymbol owner, string eventName, Compilation compilation)
    {
        foreach (var level in owner.SelfAndBases())
        {
            if (FindRaiser(level, owner, eventName, compilation) is { } raiser)
            {
                return raiser;
            }

            if (level.IsSame(owner) && HasOwnEvent(level, eventName))
            {
                return new(Method: null, TakesName: false, IsOpenToHeirs: false);
            }

            if (!level.IsSame(owner) && HasStandIn(level, eventName, compilation))
            {
                return new(StandIn(eventName), TakesName: true, IsOpenToHeirs: true);
            }
        }

        return null;
    }

    private static bool HasOwnEvent(INamedTypeSymbol level, string eventName) =>
        level.GetMembers(eventName) is [IEventSymbol { IsStatic: false, IsAbstract: false, AddMethod.IsImplicitlyDeclared: true } own]
        && own.Type.Is(ComponentModel, $"{eventName}EventHandler");

    /// <summary>A base in this project does not show its stand-in while the generator runs.</summary>
    private static bool HasStandIn(INamedTypeSymbol level, string eventName, Compilation compilation)
    {
        if (!level.ContainingAssembly.IsSame(compilation.Assembly))
        {
            return !level.GetMembers(StandIn(eventName)).IsEmpty;
        }

        var definition = level.OriginalDefinition;
        return UndoableReader.MarkedIn(definition).Any(member => UndoableReader.Check(member, compilation) == UndoableFault.None)
            && Find(definition, eventName, compilation) is { IsOpenToHeirs: false };
    }

    private static Notifier? FindRaiser(INamedTypeSymbol level, INamedTypeSymbol owner, string eventName, Compilation compilation)
    {
        // Another generator writes these, so they cannot be seen.
        var isToolkitClass = level.FindAttribute(Toolkit, "ObservableObjectAttribute") is not null
            || (eventName == Changed && level.FindAttribute(Toolkit, "INotifyPropertyChangedAttribute") is not null);
        if (isToolkitClass)
        {
            return new($"On{eventName}", TakesName: false, IsOpenToHeirs: true);
        }

        var names = Verbs.Select(verb => verb + eventName).Concat(eventName == Changed ? ["NotifyOfPropertyChange"] : []);
        var raiser = names.SelectMany(name => level.GetMembers(name)).OfType<IMethodSymbol>()
            .FirstOrDefault(method => IsRaiser(method, eventName) && compilation.IsSymbolAccessibleWithin(method, owner));
        if (raiser is null)
        {
            return null;
        }

        var isOpen = raiser.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
        return new(raiser.Name, TakesName: !raiser.Parameters[0].Type.Is(ComponentModel, $"{eventName}EventArgs"), isOpen);
    }

    private static bool IsRaiser(IMethodSymbol method, string eventName)
    {
        if (method is not { IsStatic: false, Arity: 0, Parameters: [{ RefKind: RefKind.None } first, ..] })
        {
            return false;
        }

        var takesNames = first is { IsParams: true, Type: IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_String } };
        var takesOne = first.Type.SpecialType == SpecialType.System_String || first.Type.Is(ComponentModel, $"{eventName}EventArgs");
        return (takesOne || takesNames) && method.Parameters.Skip(1).All(parameter => parameter.IsOptional || parameter.IsParams);
    }
}
