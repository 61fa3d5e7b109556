using System.IO.Compression;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using VoleFit.Census;
using VoleFit.Reports;
using VoleFit.Reports.Exports;

namespace VoleFit.Cli.Serve;

/// <summary>Every address that the server answers.</summary>
internal sealed class Routes(Uploads uploads, Jobs jobs)
{
    private const int LongestSheetName = 120;
    private const string ZipName = "results.zip";

    public void AddTo(WebApplication app)
    {
        var desk = new Desk(uploads, jobs);
        app.MapGet("/", () => PageFile("index.html", "text/html"));
        app.MapGet("/page.js", () => PageFile("page.js", "text/javascript"));
        app.MapGet("/page.css", () => PageFile("page.css", "text/css"));
        app.MapPost("/api/sheets", Upload);
        app.MapPost("/api/example", UploadExample);
        app.MapPost("/api/inspect", desk.Inspect);
        app.MapPost("/api/jobs", desk.Start);
        app.MapGet("/api/jobs/{id}", JobStatus);
        app.MapDelete("/api/jobs/{id}", jobs.Cancel);
        app.MapGet("/results/{id}/{name}", ResultFile);
    }

    private static FileStreamHttpResult PageFile(string name, string type)
    {
        Stream? stream = typeof(Routes).Assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            throw new InvalidOperationException($"The program was built without {name}.");
        }

        return TypedResults.Stream(stream, $"{type}; charset=utf-8");
    }

    private static byte[] Zip(string folder)
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip, CompressionLevel.Fastest, includeBaseDirectory: false);
        return zip.ToArray();
    }

    private async Task<SheetReply> Upload(string name, HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        string withoutFolders = name.Split('/', '\\')[^1];
        string shortened = string.Concat(withoutFolders.Take(LongestSheetName));
        return new SheetReply(uploads.Keep(new InputFile(shortened, body.ToArray())));
    }

    private SheetReply UploadExample() => new(uploads.Keep(Datasets.Example(Datasets.UsualExample)));

    private IResult JobStatus(string id) =>
        jobs.Find(id) is JobReply job ? TypedResults.Ok(job) : TypedResults.NotFound();

    /// <summary>Only three names are served, so a request cannot reach any other file.</summary>
    private IResult ResultFile(string id, string name)
    {
        if (jobs.FolderOf(id) is not string folder)
        {
            return TypedResults.NotFound();
        }

        string html = Path.Combine(folder, ReportFiles.Html);
        string pdf = Path.Combine(folder, ReportFiles.Pdf);
        return name switch
        {
            ReportFiles.Html => TypedResults.PhysicalFile(html, "text/html; charset=utf-8"),
            ReportFiles.Pdf => TypedResults.PhysicalFile(pdf, "application/pdf", ReportFiles.Pdf),
            ZipName => TypedResults.Bytes(Zip(folder), "application/zip", ZipName),
            _ => TypedResults.NotFound(),
        };
    }
}
