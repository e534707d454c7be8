using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace CommandRunner.Tool;

/// <summary>The container of one version of a folder, filled by each of its static methods <c>ConfigureServices(IServiceCollection)</c>.</summary>
internal static class FolderServices
{
    private const string MethodName = "ConfigureServices";

    public static IServiceProvider Build(Assembly? commands)
    {
        var services = new ServiceCollection();
        services.AddSingleton(TimeProvider.System);

        // Each command gets a client of its own, whose timeout and headers it may set, over shared connections.
        services.AddSingleton(_ => new HttpClientHandler());
        services.AddTransient(provider => new HttpClient(provider.GetRequiredService<HttpClientHandler>(), disposeHandler: false));
        foreach (var method in RegistrationsIn(commands))
        {
            Call(method, services);
        }

        return services.BuildServiceProvider();
    }

    /// <summary>In the order of their classes' names, since a later registration replaces an earlier one.</summary>
    private static IEnumerable<MethodInfo> RegistrationsIn(Assembly? commands)
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        return (commands?.GetTypes() ?? [])
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .Select(type => type.GetMethod(MethodName, Declared, [typeof(IServiceCollection)]))
            .OfType<MethodInfo>();
    }

    private static void Call(MethodInfo method, IServiceCollection services)
    {
        var name = $"{method.DeclaringType!.Name}.{MethodName}";
        if (!method.IsStatic || method.ContainsGenericParameters)
        {
            throw new InvalidOperationException($"{name} must be static, and not generic, to register the folder's services.");
        }

        try
        {
            method.Invoke(null, [services]);
        }
        catch (TargetInvocationException error) when (error.InnerException is { } cause)
        {
            throw new InvalidOperationException($"{name} threw: {cause.Message}", cause);
        }
    }
}
