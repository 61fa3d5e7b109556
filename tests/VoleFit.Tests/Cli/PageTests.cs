using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Cli.Serve;

namespace VoleFit.Tests.Cli;

public class PageTests : Scratch
{
    [Fact]
    public Task The_server_answers_only_its_own_page_and_serves_only_its_own_results() => Serve(async address =>
    {
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(address) };
        async Task<HttpStatusCode> Status(string path, string header = "Accept", string value = "*/*")
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { header, value } } };
            return (await client.SendAsync(request)).StatusCode;
        }

        async Task<JsonNode> Post(string path, object body) => JsonNode.Parse(await (await client.PostAsJsonAsync(path, body)).Content.ReadAsStringAsync());
        async Task<JsonNode> Finish(JsonNode job)
        {
            for (; (string)job["state"] is "waiting" or "running"; await Task.Delay(50))
            {
                job = JsonNode.Parse(await client.GetStringAsync($"/api/jobs/{job["id"]}"));
            }

            return job;
        }

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.Forbidden, HttpStatusCode.Forbidden, HttpStatusCode.Forbidden],
            [await Status("/", "Origin", address), await Status("/", "Host", "example.org"), await Status("/", "Origin", "http://example.org"), await Status("/", "Origin", "null")]);
        using var large = new HttpRequestMessage(HttpMethod.Post, "/api/sheets?name=a.csv") { Content = new ByteArrayContent(new byte[Limits.FileBytes + 1]), Headers = { ExpectContinue = true } };
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await client.SendAsync(large)).StatusCode);

        var sheet = (string)(await Post("/api/example", new { }))["id"];
        Task<JsonNode> Start(string command, params string[][] options) => Post("/api/jobs", new { sheet, command, options });
        Assert.Contains("cannot name files", (string)(await Start("test", ["scenario", Files.Demo]))["error"]);
        var done = await Finish(await Start("fit", ["method", "least-squares"]));
        Assert.Contains("no census matches", (string)(await Finish(await Start("fit", ["years", "1800-1810"])))["error"]);
        var slow = await Start("fit", ["draws", "1000000"]);
        await client.DeleteAsync($"/api/jobs/{slow["id"]}");
        Assert.Equal("cancelled", (string)(await Finish(slow))["state"]);

        Assert.Equal(HttpStatusCode.OK, await Status($"/results/{done["id"]}/report.pdf"));
        Assert.Single(Directory.GetFileSystemEntries(Out));
        File.WriteAllText(Path.Combine(Folder, "report.pdf"), "not a result");
        foreach (var path in new[] { $"/results/{slow["id"]}/report.pdf", "/results/%2E%2E%2F/report.pdf", $"/results/{done["id"]}/..%2F..%2Freport.pdf" })
        {
            Assert.Equal(HttpStatusCode.NotFound, await Status(path));
        }
    });

    [Fact]
    [Trait("Category", "Browser")]
    public Task A_browser_goes_from_upload_to_download() => Serve(async address =>
    {
        await using var browser = await PuppeteerSharp.Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
            Args = ["--no-sandbox", "--no-proxy-server", "--disable-background-networking"],
        });
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = 180_000;
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Dialog += (_, dialog) => faults.Add(dialog.Dialog.Message);
        await (await browser.CreateCDPSessionAsync()).SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = Folder });
        await page.GoToAsync(address);
        async Task Upload(string text, string name) => await (await page.QuerySelectorAsync("#file")).UploadFileAsync(Write(text, name));
        async Task Shows(string text)
        {
            for (var tries = 0; !(await page.EvaluateExpressionAsync<string>("document.body.innerText + (document.getElementById('report').contentDocument.body?.innerText ?? '')")).Contains(text); tries++)
            {
                Assert.True(tries < 900, $"The page never showed {text}");
                await Task.Delay(100);
            }
        }

        await Upload("site,year,season,count\nA,2001,spring,1O\n", "refused.csv");
        await Shows("line 2, column \"count\": \"1O\" is not a number");

        await Upload(File.ReadAllText(Files.Dataset("simulated-field-sheet.csv")).Replace("Plot;", "Where;").Replace("simulated-1", "<script>").Replace("simulated-2", "<script>alert(1)</script>"), "simulated-untidy.csv");
        await Shows("is already on line");
        await page.SelectAsync("#column-0", "site");
        await Shows("6 sites, 1991–2020");
        await page.FocusAsync("#start");
        await page.Keyboard.PressAsync("Enter");
        await Shows("Does it cycle?");
        await Shows("volefit fit simulated-untidy.csv --column site=Where");
        await page.TypeAsync("[data-option=site]", "<script>x");
        await page.Keyboard.PressAsync("Tab");
        await Shows("\"<script>alert(1)</script>\"");
        Assert.Equal(1, await page.EvaluateExpressionAsync<int>("document.scripts.length + document.getElementById('report').contentDocument.scripts.length"));

        foreach (var name in new[] { "report.pdf", "results.zip" })
        {
            await page.ClickAsync($"#finished a[href$='{name}']");
            for (var tries = 0; tries < 600 && !File.Exists(Path.Combine(Folder, name)); tries++)
            {
                await Task.Delay(100);
            }
        }

        Assert.StartsWith("%PDF", File.ReadAllText(Path.Combine(Folder, "report.pdf")));
        using (var zip = ZipFile.OpenRead(Path.Combine(Folder, "results.zip")))
        {
            Assert.Contains("<script>,1991,spring", new StreamReader(zip.GetEntry("census.csv").Open()).ReadToEnd());
        }

        await page.ClickAsync("#example");
        await Shows("The header is on line 1");
        foreach (var width in new[] { 1100, 360 })
        {
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, width);
            await page.ScreenshotAsync(Path.Combine(AppContext.BaseDirectory, $"page-{width}.png"), new() { FullPage = true });
        }

        Assert.Empty(faults);
    });

    private async Task Serve(Func<string, Task> visit)
    {
        using var stop = new CancellationTokenSource();
        var address = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var server = Task.Factory.StartNew(() => Server.Run(0, Out, 2, address.SetResult, stop.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            await await Task.WhenAny(address.Task, server);
            await visit(await address.Task);
        }
        finally
        {
            await stop.CancelAsync();
            await server;
        }
    }
}
