using System.IO.Compression;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using VoleFit.Census;
using VoleFit.Reports;

namespace VoleFit.Cli.Serve;

/// <summary><c>volefit serve</c>: the page and its routes, on loopback alone.</summary>
internal static class Server
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; form-action 'none'; base-uri 'none'";

    /// <summary>Runs until it is cancelled. With no <paramref name="keepIn"/>, the results last only as long.</summary>
    public static void Run(int port, string? keepIn, int threads, Action<string> ready, CancellationToken cancellation)
    {
        string folder = keepIn is null ? Directory.CreateTempSubdirectory("volefit").FullName : Path.GetFullPath(keepIn);
        try
        {
            using var desk = new Desk(folder, threads, cancellation);

            // The empty builder reads no settings from files or the environment, so nothing can add another address.
            WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
            builder.WebHost.UseKestrelCore().ConfigureKestrel(server =>
            {
                server.Listen(IPAddress.Loopback, port);
                server.Limits.MaxRequestBodySize = Limits.FileBytes;
            });
            builder.Services.AddRoutingCore();
            using WebApplication app = builder.Build();
            app.Use(Guard);
            Route(app, desk);
            Start(app, port);
            ready(app.Urls.Single());
            app.WaitForShutdownAsync(cancellation).GetAwaiter().GetResult();
        }
        finally
        {
            if (keepIn is null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }

    private static void Start(WebApplication app, int port)
    {
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            throw new InputException($"Port {port} cannot be used. Choose another with --port, or leave the option out.");
        }
    }

    /// <summary>Another site can reach loopback through the user's browser, by a form or by a name that it points here.</summary>
    private static async Task Guard(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        Task Refuse(int status, string message) => Microsoft.AspNetCore.Http.Results.Json(new { Error = message }, statusCode: status).ExecuteAsync(context);
        try
        {
            await (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != context.Connection.LocalPort || (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
                ? Refuse(403, "VoleFit answers only its own page, on this computer.") : next(context));
        }
        catch (InputException refusal)
        {
            await Refuse(422, refusal.Message);
        }
        catch (BadHttpRequestException error)
        {
            await Refuse(error.StatusCode, error.StatusCode == 413 ? InputFile.TooLarge("The upload").Message : "The request cannot be read.");
        }
    }

    private static void Route(WebApplication app, Desk desk)
    {
        foreach ((string route, string name, string type) in new[] { ("/", "index.html", "text/html"), ("/page.js", "page.js", "text/javascript"), ("/page.css", "page.css", "text/css") })
        {
            app.MapGet(route, () => TypedResults.Stream(typeof(Server).Assembly.GetManifestResourceStream(name)!, type + "; charset=utf-8"));
        }

        app.MapPost("/api/sheets", async (string name, HttpRequest request) =>
        {
            using var body = new MemoryStream();
            await request.Body.CopyToAsync(body);
            return new { Id = desk.Keep(new(string.Concat(name.Split('/', '\\')[^1].Take(120)), body.ToArray())) };
        });
        app.MapPost("/api/example", () => new { Id = desk.Keep(Datasets.Open(Datasets.Examples["voles"])) });
        app.MapPost("/api/inspect", (Request request) => desk.Inspect(request));
        app.MapPost("/api/jobs", (Request request) => desk.Start(request));
        app.MapGet("/api/jobs/{id}", IResult (string id) => desk.Find(id) is { } job ? TypedResults.Ok(job) : TypedResults.NotFound());
        app.MapDelete("/api/jobs/{id}", (string id) => desk.Cancel(id));
        app.MapGet("/results/{id}/{name}", IResult (string id, string name) => (desk.FolderOf(id), name) switch
        {
            ({ } folder, ReportWriter.HtmlName) => TypedResults.PhysicalFile(Path.Combine(folder, ReportWriter.HtmlName), "text/html; charset=utf-8"),
            ({ } folder, ReportWriter.PdfName) => TypedResults.PhysicalFile(Path.Combine(folder, ReportWriter.PdfName), "application/pdf", ReportWriter.PdfName),
            ({ } folder, "results.zip") => TypedResults.Bytes(Zip(folder), "application/zip", "results.zip"),
            _ => TypedResults.NotFound(),
        });
    }

    private static byte[] Zip(string folder)
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip, CompressionLevel.Fastest, includeBaseDirectory: false);
        return zip.ToArray();
    }
}
