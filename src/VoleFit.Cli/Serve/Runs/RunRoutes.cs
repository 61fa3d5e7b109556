using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using VoleFit.Census;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Exports;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>The addresses that start, follow and download runs.</summary>
internal sealed class RunRoutes(Uploads uploads, Jobs jobs)
{
    public void AddTo(WebApplication app)
    {
        app.MapPost("/api/jobs", Start);
        app.MapGet("/api/jobs", (HttpContext context) => List(context));
        app.MapGet("/api/jobs/{id}", (string id) => OkIfFound(jobs.Find(id)));
        app.MapDelete("/api/jobs/{id}", jobs.Cancel);
        app.MapGet("/api/jobs/{id}/contents", (string id) => OkIfFound(jobs.ResultOf(id)?.Contents));
        app.MapPost("/api/jobs/{id}/census", UploadItsCensus);
        app.MapGet("/results/{id}/{name}", WholeResult);
        app.MapGet("/files/{id}/{**name}", Download);
    }

    private static IResult OkIfFound<T>(T? reply)
        where T : class => reply is null ? TypedResults.NotFound() : TypedResults.Ok(reply);

    private JobReply Start(PageRequest request, HttpRequest http)
    {
        Offer offer = Offer.Named(request.Command);
        var given = Submission.Of(offer, request, uploads);
        return jobs.Start(JobReply.For(offer, given, request.Form), Visitor.Of(http), work => offer.Run(given, work));
    }

    /// <summary>The page asks for this first, and so becomes a visitor.</summary>
    private JobReply[] List(HttpContext context)
    {
        Visitor.Welcome(context);
        return jobs.Of(Visitor.Of(context.Request));
    }

    private IResult UploadItsCensus(string id)
    {
        if (jobs.Find(id) is not { } job || jobs.ResultOf(id)?.Read(ResultFile.CensusName) is not { } census)
        {
            return TypedResults.NotFound();
        }

        return TypedResults.Ok(uploads.Keep(new InputFile($"{job.Stem}.csv", census)));
    }

    /// <summary>The report to read in the browser, and the PDF and the zip under their plain names.</summary>
    private IResult WholeResult(string id, string name)
    {
        bool isWhole = name is ReportFiles.Html or ReportFiles.Pdf or FinishedRun.ZipName;
        if (!isWhole || jobs.ResultOf(id)?.Read(name) is not { } bytes)
        {
            return TypedResults.NotFound();
        }

        return TypedResults.Bytes(bytes, MediaTypes.Of(name), name == ReportFiles.Html ? null : name);
    }

    /// <summary>Any file of a run, under its sheet's name. With a width or a resolution, a figure is drawn anew.</summary>
    private IResult Download(string id, string name, double? width, int? dpi)
    {
        Options size = new Options().With(Option.FigureWidth, width).With(Option.Dpi, dpi);
        OptionParser.Check(size);
        FigureFormat format = FigureFormat.Of(size);
        FinishedRun? run = jobs.ResultOf(id);
        byte[]? bytes = format == FigureFormat.Usual ? run?.Read(name) : run?.Redraw(name, format);
        if (bytes is null || jobs.Find(id) is not { } job)
        {
            return TypedResults.NotFound();
        }

        return TypedResults.Bytes(bytes, MediaTypes.Of(name), $"{job.Stem}-{Path.GetFileName(name)}");
    }
}
