using Microsoft.AspNetCore.Http;

namespace VoleFit.Cli.Serve;

/// <summary>One browser. Runs are listed only to the one that began them, since a computer may have other users.</summary>
internal sealed record Visitor(string Key)
{
    private const string Cookie = "volefit-visitor";

    private static readonly CookieOptions Terms = new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Strict,
        MaxAge = TimeSpan.FromDays(365),
    };

    /// <summary>Null for a program that keeps no cookies.</summary>
    public static Visitor? Of(HttpRequest request) => request.Cookies[Cookie] is { Length: > 0 } key ? new(key) : null;

    public static void Welcome(HttpContext context)
    {
        if (Of(context.Request) is null)
        {
            context.Response.Cookies.Append(Cookie, Guid.NewGuid().ToString("N"), Terms);
        }
    }
}
