using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: resolves a command's constructor parameters.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dependencies
{
    /// <summary>The service for a parameter that must have one.</summary>
    public static T Require<T>(IServiceProvider services, string command, string parameter) =>
        Find(services, typeof(T)) is T service
            ? service
            : throw new InvalidOperationException(
                $"{command} needs a service of type {typeof(T).Name} for its parameter '{parameter}', but none is registered: {command} -> {typeof(T).Name}.");

    /// <summary>The service for a parameter that can do without.</summary>
    public static T Optional<T>(IServiceProvider services, T fallback) => Find(services, typeof(T)) is T service ? service : fallback;

    private static object? Find(IServiceProvider services, Type type) =>
        services.GetService(type) ?? (type == typeof(IServiceProvider) ? services : null);
}
