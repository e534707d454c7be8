namespace CommandRunner.Tool;

/// <summary>What commands are compiled with. The tool's compiler and the project file for IDEs both follow it.</summary>
internal static class Language
{
    public const int Version = 14;

    /// <summary>Commands are always optimized here, and <c>Debug = true</c> is how their author inspects them.</summary>
    public const string IgnoredRule = "CMDR007";

    /// <summary>The SDK's, the vectors that places use, and ours.</summary>
    public static string[] Usings =>
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Numerics", "System.Threading", "System.Threading.Tasks",
        "CommandRunner", "CommandRunner.Files", "CommandRunner.Roblox",
    ];

    /// <summary>Those of an optimized build with the SDK.</summary>
    public static string[] Symbols =>
    [
        "RELEASE", "TRACE", "NET", "NETCOREAPP", "NET10_0",
        .. ((string[])["COREAPP1_0", "COREAPP1_1", "COREAPP2_0", "COREAPP2_1", "COREAPP2_2", "COREAPP3_0", "COREAPP3_1", "5_0", "6_0", "7_0", "8_0", "9_0", "10_0"]).Select(version => $"NET{version}_OR_GREATER"),
    ];

    public static string[] Libraries => [Beside("Runtime"), Beside("Files"), Beside("Roblox")];

    public static string[] Analyzers => [Beside("Generators"), Beside("Analyzers"), Beside("CodeFixes")];

    private static string Beside(string part) => Path.Join(AppContext.BaseDirectory, $"CommandRunner.{part}.dll");
}
