using Microsoft.AspNetCore.Http;
using VoleFit.Census;

namespace VoleFit.Cli.Serve;

/// <summary>Stands before every route: it turns away other sites, and sends refusals as JSON.</summary>
internal static class Guard
{
    private const int UsualHttpPort = 80;

    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "font-src 'self'; connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; form-action 'none'; base-uri 'none'";

    public static async Task Handle(HttpContext context, RequestDelegate next)
    {
        context.Response.Headers.ContentSecurityPolicy = ContentPolicy;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-store";
        context.Response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!IsFromOwnPage(context))
        {
            var stranger = new ErrorReply("VoleFit answers only its own page, on this computer.", []);
            await Refuse(context, StatusCodes.Status403Forbidden, stranger);
            return;
        }

        try
        {
            await next(context);
        }
        catch (InputException refusal)
        {
            await Refuse(context, StatusCodes.Status422UnprocessableEntity, ErrorReply.Of(refusal));
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            await Refuse(context, error.StatusCode, ErrorReply.Of(InputFile.TooLarge("The upload")));
        }
        catch (BadHttpRequestException error)
        {
            await Refuse(context, error.StatusCode, ErrorReply.Of("The request cannot be read."));
        }
    }

    /// <summary>
    /// Another site can reach loopback through the user's browser, by a form or a name that it points here.
    /// </summary>
    private static bool IsFromOwnPage(HttpContext context)
    {
        HttpRequest request = context.Request;
        bool namesThisComputer = request.Host.Host is "127.0.0.1" or "localhost";
        bool namesThisPort = (request.Host.Port ?? UsualHttpPort) == context.Connection.LocalPort;
        bool hasOtherOrigin = request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}";
        return namesThisComputer && namesThisPort && !hasOtherOrigin;
    }

    private static Task Refuse(HttpContext context, int status, ErrorReply reply) =>
        TypedResults.Json(reply, statusCode: status).ExecuteAsync(context);
}
