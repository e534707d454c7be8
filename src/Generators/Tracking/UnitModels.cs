using CommandRunner.Generators.Model;
using CommandRunner.Reading;

namespace CommandRunner.Generators.Tracking;

/// <summary>The models that one unit gives.</summary>
internal sealed record UnitModels(EquatableArray<CommandModel> Commands, EquatableArray<CatalogModel> Catalogs, EquatableArray<UndoableModel> Undoables)
{
    /// <summary>A picker reads every type that has its member, whether the command names that type or not.</summary>
    public bool DependsOnEveryType => Commands.Any(command => command.Arguments.Any(argument => argument.Kind.IsPicker()));
}
