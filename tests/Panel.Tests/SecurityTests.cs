using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace CommandRunner.Panel.Tests;

public sealed class SecurityTests : PanelBench
{
    private Uri Root => new(new Uri(Address), "/");

    private string Cookie => $"commandrunner-{Root.Port}={Address.Split('=')[1]}";

    [Fact]
    public async Task Nothing_is_served_without_the_token_or_its_cookie()
    {
        await StartAsync();
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}$", Address);
        Assert.Equal([IPAddress.Loopback], IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(socket => socket.Port == Root.Port).Select(socket => socket.Address));
        foreach (var path in new[] { "/", "/?token=", "/?token=" + new string('0', 48), "/panel.css", "/picture.svg", "/_framework/blazor.web.js", "/_blazor/negotiate" })
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await GetAsync(path)).StatusCode);
            Assert.Equal(HttpStatusCode.Forbidden, (await GetAsync(path, ("Cookie", Cookie[..^1]))).StatusCode);
        }

        var page = await GetAsync(Address);
        Assert.Equal($"{Cookie}; path=/; samesite=strict; httponly", Assert.Single(page.Headers.GetValues("Set-Cookie")));
        Assert.StartsWith("default-src 'none'; script-src 'self';", Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
        Assert.Contains("Blazor", await (await GetAsync("/_framework/blazor.web.js", ("Cookie", Cookie))).Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Another_host_or_origin_is_refused_even_with_the_cookie_and_on_the_socket_too()
    {
        await StartAsync();
        (string, string)[] foreign =
        [
            ("Host", $"elsewhere.example:{Root.Port}"), ("Host", "127.0.0.1:1"), ("Origin", "http://elsewhere.example"), ("Origin", "http://127.0.0.1:1"), ("Origin", "null"),
        ];
        foreach (var header in foreign)
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await GetAsync(Address, header)).StatusCode);
            Assert.Equal(HttpStatusCode.Forbidden, await ConnectAsync(("Cookie", Cookie), header));
        }

        var ownOrigin = ("Origin", Root.GetLeftPart(UriPartial.Authority));
        Assert.Equal(HttpStatusCode.Forbidden, await ConnectAsync(ownOrigin));
        Assert.Equal(HttpStatusCode.SwitchingProtocols, await ConnectAsync(("Cookie", Cookie), ownOrigin));
        Assert.Equal(HttpStatusCode.OK, (await GetAsync(Address, ("Host", $"localhost:{Root.Port}"))).StatusCode);
    }

    [SkippableFact]
    public async Task A_browser_without_the_token_is_told_what_to_open_and_one_with_it_drops_it_from_the_address()
    {
        var page = await (await ProfileAsync()).NewPageAsync();
        await StartAsync();
        await page.GotoAsync(Root.ToString());
        await Expect(page.Locator("body")).ToContainTextAsync("Open the whole address");

        Assert.Equal(Root.ToString(), (await NewTabAsync()).Page.Url);
        await page.GotoAsync(Root + "picture.svg");
        Assert.Equal("svg:", await page.EvaluateAsync<string>("`${document.documentElement.tagName}:${document.documentElement.id}`"));
    }

    [SkippableFact]
    public async Task Markup_in_names_output_and_messages_stays_text()
    {
        var tab = await OpenAsync("Nudge", "--select", "Ann");
        await tab.ExecuteAsync();
        await tab.ChooseAsync("<i>Markup</i>");
        await tab.ExecuteAsync();
        await tab.Button("Unsaved").ClickAsync();

        foreach (var part in new[] { ".toast", ".description", "[role=tooltip]", "option", ".label", ".output", ".outcome", ".tree", ".changes" })
        {
            await Expect(tab.Page.Locator(part)).ToContainTextAsync(Yard.Markup);
        }

        await Expect(tab.Page.Locator(".output")).ToContainTextAsync("half a pair: \uFFFD");
        await Expect(tab.Page.Locator("i, u, b:text-is('bold'), img[onerror]")).ToHaveCountAsync(0);
    }

    private async Task<HttpResponseMessage> GetAsync(string path, params (string Name, string Value)[] headers)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false });
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(Root, path));
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await client.SendAsync(request);
    }

    private async Task<HttpStatusCode> ConnectAsync(params (string Name, string Value)[] headers)
    {
        using var socket = new ClientWebSocket { Options = { Proxy = null, CollectHttpResponseDetails = true } };
        Array.ForEach(headers, header => socket.Options.SetRequestHeader(header.Name, header.Value));
        await socket.ConnectAsync(new($"ws://{Root.Authority}/_blazor"), default).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return socket.HttpStatusCode;
    }
}
