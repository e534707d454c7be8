using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace CommandRunner.Hosting;

/// <summary>Completes the container's message for a missing service, which names only the last link of the chain.</summary>
internal static class ServiceChain
{
    private const int MostTypes = 1000;

    /// <summary>Null for any other message, such as that of a circle, which has its chain already.</summary>
    public static string? Describe(Type requested, string message)
    {
        if (message.Split('\'') is not ["Unable to resolve service for type ", var missing, " while attempting to activate ", var needer, ..])
        {
            return null;
        }

        // Which class stands behind an interface is known only to the container.
        var chain = PathTo(requested, needer) ?? $"{Short(requested.ToString())} -> ... -> {Short(needer)}";
        return $"{Short(needer)} needs a service of type {Short(missing)}, but none is registered: {chain} -> {Short(missing)}.";
    }

    private static string Short(string type) => type.Contains('`', StringComparison.Ordinal) ? type : type[(type.LastIndexOfAny(['.', '+']) + 1)..];

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Registering a class keeps its constructors; without them the chain only has a gap.")]
    private static IEnumerable<ParameterInfo> ParametersOf(Type type) => type.GetConstructors().SelectMany(constructor => constructor.GetParameters());

    private static string? PathTo(Type start, string wanted)
    {
        var paths = new Dictionary<Type, string> { [start] = Short(start.ToString()) };
        for (var queue = new Queue<Type>([start]); paths.Count < MostTypes && queue.TryDequeue(out var type);)
        {
            if (type.ToString() == wanted)
            {
                return paths[type];
            }

            foreach (var parameter in ParametersOf(type))
            {
                if (paths.TryAdd(parameter.ParameterType, $"{paths[type]} -> {Short(parameter.ParameterType.ToString())}"))
                {
                    queue.Enqueue(parameter.ParameterType);
                }
            }
        }

        return null;
    }
}
