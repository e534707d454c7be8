namespace CommandRunner.Benchmarks;

internal static class Checkout
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "CommandRunner.props")) ? folder.FullName : Find(folder.Parent!);
}
