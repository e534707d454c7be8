namespace CommandRunner.Testing;

/// <summary>One real browser for all of an assembly's tests. It ends with their process. A test that uses it is a <c>[SkippableFact]</c>.</summary>
internal static class Chromium
{
    private const string Setting = "COMMANDRUNNER_TEST_BROWSER";
    private const int PatienceInMilliseconds = 30_000;

    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    private static readonly Lazy<Task<IBrowser>> Shared = new(LaunchAsync);

    private static readonly string? Program = Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
        ? chosen
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(folder => Names.Select(name => Path.Join(folder, name))).FirstOrDefault(File.Exists);

    /// <summary>Skips the test if there is no browser, or under CI fails it.</summary>
    public static void Require()
    {
        var reason = $"No browser: put chromium on PATH, or name one in {Setting}.";
        Assert.False(Program is null && Environment.GetEnvironmentVariable("CI") is { Length: > 0 } and not ("false" or "0"), reason);
        Skip.If(Program is null, reason);
    }

    /// <summary>A fresh profile: no cookies, and no tabs.</summary>
    public static async Task<IBrowserContext> NewProfileAsync()
    {
        Require();
        var profile = await (await Shared.Value).NewContextAsync(new() { ViewportSize = new() { Width = 1280, Height = 800 }, ReducedMotion = ReducedMotion.Reduce });
        profile.SetDefaultTimeout(PatienceInMilliseconds);
        return profile;
    }

    private static async Task<IBrowser> LaunchAsync()
    {
        SetDefaultExpectTimeout(PatienceInMilliseconds);
        var playwright = await Playwright.CreateAsync();

        // No name resolves, so the pages are offline whatever the machine is.
        return await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Program,
            Args = ["--disable-gpu", "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
    }
}
