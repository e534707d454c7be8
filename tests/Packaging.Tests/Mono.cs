namespace CommandRunner.Packaging.Tests;

internal static class Mono
{
    /// <summary>Runs a program built for .NET Framework or .NET Standard, and returns what it printed.</summary>
    public static string Run(UserProject project, string program)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var mono = folders.Select(folder => Path.Join(folder, OperatingSystem.IsWindows() ? "mono.exe" : "mono")).FirstOrDefault(File.Exists);
        const string Missing = "It needs Mono on PATH, with its .NET Standard facade: Debian's mono-devel.";
        Assert.True(mono is not null || string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), Missing);
        Skip.If(mono is null, Missing);
        return project.Run(mono, program).Succeeded().Output;
    }
}
