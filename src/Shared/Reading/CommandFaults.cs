using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Decides whether a class can be a command, and which constructor makes it.</summary>
internal static class CommandFaults
{
    public static CommandInfo Check(CommandInfo command, Compilation compilation)
    {
        var (fault, symbol) = OfDeclaration(command.Type);
        if (fault == CommandFault.None && command.Bases.FirstOrDefault(level => IsRunnableElsewhere(level, compilation)) is { } runnable)
        {
            (fault, symbol) = (CommandFault.RunnableBaseElsewhere, runnable);
        }

        if (fault != CommandFault.None || command.Header.IsBase)
        {
            return command with { Fault = fault, FaultySymbol = symbol };
        }

        if (ChooseConstructor(command.Type) is not { } constructor)
        {
            return command with { Fault = CommandFault.NoUsableConstructor };
        }

        (fault, symbol) = CheckParameters(constructor, compilation);
        if (fault == CommandFault.None && FindUnsetRequiredMember(command, constructor) is { } required)
        {
            (fault, symbol) = (CommandFault.RequiredMember, required);
        }

        return command with { Constructor = constructor, Fault = fault, FaultySymbol = symbol };
    }

    /// <summary>The faults that show in the declaration alone.</summary>
    public static (CommandFault Fault, ISymbol? Symbol) OfDeclaration(INamedTypeSymbol type)
    {
        var fault = type.SelfAndContainers().Any(part => part.IsFileLocal) ? CommandFault.FileLocal
            : !type.HasSoundName() ? CommandFault.DoesNotCompile
            : type.NonPartialDeclarations().Any() ? CommandFault.NotPartial
            : CommandFault.None;
        if (fault != CommandFault.None)
        {
            return (fault, null);
        }

        if (Taking(type, Names.ArgumentResult) is { } record && !IsPartOfRecord(record, type))
        {
            return (CommandFault.RecordNameTaken, record);
        }

        fault = type.IsStatic ? CommandFault.Static
            : type is { IsGenericType: true, IsAbstract: false } ? CommandFault.Generic
            : TypeUse.ReachOf(type) == Reach.Hidden ? CommandFault.Private
            : CommandFault.None;
        return fault == CommandFault.None && (Taking(type, Names.Definition) ?? Taking(type, Names.Hidden + Names.Definition)) is { } taken
            ? (CommandFault.DefinitionNameTaken, taken)
            : (fault, null);
    }

    private static ISymbol? Taking(INamedTypeSymbol type, string name) =>
        type.Name == name ? type : (ISymbol?)type.TypeParameters.FirstOrDefault(parameter => parameter.Name == name) ?? type.GetMembers(name).FirstOrDefault(member => !member.IsOurOutput());

    private static bool IsPartOfRecord(ISymbol symbol, INamedTypeSymbol command) =>
        symbol is INamedTypeSymbol { IsRecord: true, TypeKind: TypeKind.Class, Arity: 0, IsAbstract: false } record
        && !record.IsSame(command) && command.GetMembers(Names.ArgumentResult).Length == 1
        && record.InstanceConstructors.All(constructor => constructor.IsImplicitlyDeclared || constructor.IsOurOutput())
        && record.Declarations<RecordDeclarationSyntax>().All(part =>
            part.Modifiers.Any(SyntaxKind.PartialKeyword) && !part.Modifiers.Any(SyntaxKind.PrivateKeyword) && !part.Modifiers.Any(SyntaxKind.ProtectedKeyword));

    private static bool IsRunnableElsewhere(INamedTypeSymbol level, Compilation compilation) =>
        !level.IsAbstract && !level.ContainingAssembly.IsSame(compilation.Assembly) && !InheritedMembers.HasAny(level);

    /// <summary>The only constructor, or the only public one.</summary>
    private static IMethodSymbol? ChooseConstructor(INamedTypeSymbol type)
    {
        var constructors = type.InstanceConstructors.RemoveAll(constructor => type.IsRecord && constructor.Parameters is [var copied] && copied.Type.IsSame(type));
        return constructors is [var only] ? only
            : constructors.RemoveAll(constructor => constructor.DeclaredAccessibility != Accessibility.Public) is [var open] ? open
            : null;
    }

    private static (CommandFault Fault, ISymbol? Symbol) CheckParameters(IMethodSymbol constructor, Compilation compilation)
    {
        foreach (var parameter in constructor.Parameters)
        {
            var reach = new TypeUse(parameter.Type, parameter, compilation).Reach;
            if (reach < Reach.Hidden || parameter.RefKind is not (RefKind.None or RefKind.In))
            {
                return (reach == Reach.Unresolved ? CommandFault.UnresolvedService : CommandFault.NoUsableConstructor, parameter);
            }
        }

        return default;
    }

    private static ISymbol? FindUnsetRequiredMember(CommandInfo command, IMethodSymbol constructor) =>
        constructor.FindAttribute("System.Diagnostics.CodeAnalysis", "SetsRequiredMembersAttribute") is not null
            ? null
            : command.Type.SelfAndBases().TakeWhile(level => level.SpecialType != SpecialType.System_Object).SelectMany(level => level.GetMembers()).FirstOrDefault(member =>
                member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true } && !command.Arguments.Any(argument => argument.Name == member.Name));
}
