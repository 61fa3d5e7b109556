using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using VoleFit.Census;

namespace VoleFit.Cli.Serve;

/// <summary>Every address that the server answers.</summary>
internal sealed class Routes(Uploads uploads, Jobs jobs)
{
    private const int LongestSheetName = 120;
    private const string Template = "template.csv";

    private readonly Readings readings = new(uploads);

    public void AddTo(WebApplication app)
    {
        app.MapGet("/", () => PageFile("index.html"));
        app.MapGet("/{name}", (string name) => PageFile(name));
        app.MapGet("/fonts/{name}", FontFile);
        app.MapGet($"/{Template}", () => PageFile(Template, saveAs: $"volefit-{Template}"));
        app.MapGet("/manual/{**name}", ManualFile);
        app.MapGet("/api/forms", FormsReply.Now);
        app.MapPost("/api/sheets", Upload);
        app.MapPost("/api/example", () => uploads.Keep(Datasets.Example(Datasets.UsualExample)));
        app.MapPost("/api/inspect", (PageRequest request) => ReadingReply.Of(readings.Of(request)));
        app.MapPost("/api/grid", Grid);
        app.MapPost("/api/outline", Outline);
        new RunRoutes(uploads, jobs).AddTo(app);
    }

    private static IResult FontFile(string name) =>
        Embedded.Font(name) is { } bytes ? TypedResults.Bytes(bytes, "font/ttf") : TypedResults.NotFound();

    private static IResult PageFile(string name, string? saveAs = null) =>
        Embedded.Read($"page/{name}") is { } bytes
            ? TypedResults.Bytes(bytes, MediaTypes.Of(name), saveAs)
            : TypedResults.NotFound();

    private static IResult ManualFile(string? name)
    {
        if (name is null)
        {
            return TypedResults.Redirect($"/manual/{Manual.FirstPage}");
        }

        if (Manual.Page(name) is { } html)
        {
            return TypedResults.Text(html, MediaTypes.Of(".html"));
        }

        return Manual.File(name) is { } bytes
            ? TypedResults.Bytes(bytes, MediaTypes.Of(name))
            : TypedResults.NotFound();
    }

    private async Task<SheetReply> Upload(string name, HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        string withoutFolders = name.Split('/', '\\')[^1];
        string shortened = string.Concat(withoutFolders.Take(LongestSheetName));
        return uploads.Keep(new InputFile(shortened, body.ToArray()));
    }

    private GridReply Grid(GridRequest request) =>
        GridReply.Of(readings.Of(request.Census ?? throw Uploads.Gone()), request);

    private OutlineReply Outline(PageRequest request)
    {
        Offer offer = Offer.Named(request.Command);
        return OutlineReply.Of(offer, Submission.Of(offer, request, uploads), readings);
    }
}
