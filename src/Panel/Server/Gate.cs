using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace CommandRunner.Panel;

/// <summary>Lets in only the user's own pages. Every request passes here, the socket's too, since the panel runs code and writes files.</summary>
internal sealed class Gate
{
    /// <summary>Style attributes carry the tree's heights and the swatches' colours. Safari does not count a socket as 'self'.</summary>
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self'; "
        + "base-uri 'self'; form-action 'none'; frame-ancestors 'none'; connect-src 'self' ws://";

    public string Token { get; } = RandomNumberGenerator.GetHexString(48, lowercase: true);

    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers, port) = (context.Request, context.Response.Headers, context.Connection.LocalPort);
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // Another site can point a name of its own at 127.0.0.1, and would then be of the same origin as this.
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != port)
        {
            return RefuseAsync(context, "The panel answers only to 127.0.0.1 and localhost, on its own port.");
        }

        // A page on another port of this machine is of the same site, so its requests come with the cookie.
        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
        {
            return RefuseAsync(context, "The panel takes no requests from other pages.");
        }

        // Cookies do not tell ports apart, and two panels may be open.
        var cookie = $"commandrunner-{port}";
        if (request.Path == "/" && IsToken(request.Query["token"]))
        {
            context.Response.Cookies.Append(cookie, Token, new() { HttpOnly = true, SameSite = SameSiteMode.Strict });
        }
        else if (!IsToken(request.Cookies[cookie]))
        {
            return RefuseAsync(context, "The token is missing or out of date. Open the whole address that the panel printed in its terminal.");
        }

        headers.ContentSecurityPolicy = Policy + request.Host;
        return next(context);
    }

    private static Task RefuseAsync(HttpContext context, string why)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (StatusCodes.Status403Forbidden, "text/plain; charset=utf-8");
        return context.Response.WriteAsync(why);
    }

    private bool IsToken(string? text) => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text ?? ""), Encoding.UTF8.GetBytes(Token));
}
