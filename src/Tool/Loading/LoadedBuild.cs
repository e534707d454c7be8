using System.Reflection;
using CommandRunner.Reading;

namespace CommandRunner.Tool;

/// <summary>A build in a load context of its own. Users declare no catalog, so one is made here, and a definition is still built only when asked for.</summary>
internal sealed class LoadedBuild
{
    public const string ContextName = "commands";

    private readonly Lazy<Assembly> _assembly;
    private readonly CommandContext _context;

    /// <param name="build">What to load.</param>
    /// <param name="isCollectible">Code that can be unloaded is slower to start, so only a host that reloads asks for it.</param>
    public LoadedBuild(Build build, bool isCollectible)
    {
        Build = build;
        _context = new(build, isCollectible);
        _assembly = new(() => _context.LoadFromStream(new MemoryStream(build.Image)));
        Catalog = new(
            Array.ConvertAll(build.Commands, command => command.Name),
            () => Array.ConvertAll(build.Commands, command => DefinitionOf(command).Schema.Tags),
            index => DefinitionOf(build.Commands[index]));
    }

    public Build Build { get; }

    public CommandCatalog Catalog { get; }

    /// <summary>A new container, with what the build's code registers.</summary>
    public IServiceProvider BuildServices() => FolderServices.Build(Build.Image.Length == 0 ? null : _assembly.Value);

    public Type? FindType(string fullName) => _assembly.Value.GetType(fullName);

    /// <summary>Lets the context go once nothing refers to its code. Until then, that code still runs.</summary>
    public void Release() => _context.Unload();

    private CommandDefinition DefinitionOf(BuiltCommand command)
    {
        try
        {
            // The public property would run the command's static constructor, whose failure should be its runs' alone.
            return (CommandDefinition)FindType($"{command.TypeName}+{Names.ArgumentResult}+{Names.Hidden}{Names.Definition}")!.GetField("Instance")!
                .GetValue(null)!;
        }
        catch (Exception error) when (error is TargetInvocationException or TypeInitializationException)
        {
            throw new InvalidOperationException($"{command.Name} could not be loaded, because an initializer threw: {error.GetBaseException().Message}", error);
        }
    }
}
