using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PuppeteerSharp;
using VoleFit.Census;
using VoleFit.Cli.Serve;

namespace VoleFit.Tests.Cli;

public class PageTests : Scratch
{
    [Fact]
    public Task The_server_answers_only_its_own_page_and_serves_only_its_own_results() => Serve(VisitRoutes);

    [Fact]
    public Task A_refusal_carries_its_fault_its_cure_and_its_options() => Serve(VisitWithBackwardYears);

    [Fact]
    [Trait("Category", "Browser")]
    public Task A_browser_goes_from_upload_to_download() => Serve(VisitInBrowser);

    private static async Task AssertAnswersOnlyItsOwnPage(Client client, string address)
    {
        Assert.Equal(HttpStatusCode.OK, await client.Status("/", "Origin", address));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Host", "example.org"));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Origin", "http://example.org"));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Origin", "null"));
    }

    private static async Task VisitWithBackwardYears(string address)
    {
        using var client = new Client(address);
        await client.OpenExample();
        string[] backward = ["years", "1996-1953"];
        JsonNode[] replies = [await client.Inspect(backward), await client.Finish(await client.Start("fit", backward))];
        foreach (var reply in replies)
        {
            Assert.EndsWith("as in --years 1953-1996.", (string)reply["error"]);
            var problem = Assert.Single(reply["problems"].AsArray());
            Assert.Equal("“Years” \"1996-1953\" is not a range of years.", (string)problem["fault"]);
            Assert.StartsWith("Write the earlier year first", (string)problem["cure"]);
            var cure = Assert.Single(problem["options"].AsArray(), option => (bool)option["inCure"]);
            Assert.Equal("years", (string)cure["name"]);
            Assert.Equal("1953-1996", (string)cure["value"]);
        }

        var unreadable = await client.Start("fit", ["draws", "many"]);
        Assert.Equal("draws", (string)unreadable["problems"][0]["options"][0]["name"]);
    }

    private static async Task Shows(IPage page, string text)
    {
        const string AllText =
            "document.body.innerText + (document.getElementById('report').contentDocument.body?.innerText ?? '')";
        for (var tries = 0; tries <= 900; tries++)
        {
            var shown = await page.EvaluateExpressionAsync<string>(AllText);
            if (shown.Contains(text))
            {
                return;
            }

            await Task.Delay(100);
        }

        Assert.Fail($"The page never showed {text}");
    }

    private static async Task AssertFitsEveryWidth(IPage page)
    {
        foreach (var width in new[] { 1100, 360 })
        {
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, width);
            var screenshot = Path.Combine(AppContext.BaseDirectory, $"page-{width}.png");
            await page.ScreenshotAsync(screenshot, new() { FullPage = true });
        }
    }

    private async Task VisitRoutes(string address)
    {
        using var client = new Client(address);
        await AssertAnswersOnlyItsOwnPage(client, address);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await client.Upload(new byte[Limits.FileBytes + 1]));

        await client.OpenExample();
        var namingFile = await client.Start("test", ["scenario", Files.Demo]);
        Assert.Contains("cannot name files", (string)namingFile["error"]);
        var done = await client.Finish(await client.Start("fit", ["method", "least-squares"]));
        var failed = await client.Finish(await client.Start("fit", ["years", "1800-1810"]));
        Assert.Contains("no census matches", (string)failed["error"]);
        var slow = await client.Start("fit", ["draws", "1000000"]);
        await client.Cancel(slow);
        var cancelled = await client.Finish(slow);
        Assert.Equal("cancelled", (string)cancelled["state"]);

        Assert.Equal(HttpStatusCode.OK, await client.Status($"/results/{done["id"]}/report.pdf"));
        Assert.Single(Directory.GetFileSystemEntries(Out));
        File.WriteAllText(Path.Combine(Folder, "report.pdf"), "not a result");
        Assert.Equal(HttpStatusCode.NotFound, await client.Status($"/results/{slow["id"]}/report.pdf"));
        Assert.Equal(HttpStatusCode.NotFound, await client.Status("/results/%2E%2E%2F/report.pdf"));
        Assert.Equal(HttpStatusCode.NotFound, await client.Status($"/results/{done["id"]}/..%2F..%2Freport.pdf"));
    }

    private async Task VisitInBrowser(string address)
    {
        var launch = new LaunchOptions
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
            Args = ["--no-sandbox", "--no-proxy-server", "--disable-background-networking"],
        };
        await using var browser = await Puppeteer.LaunchAsync(launch);
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = 180_000;
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Dialog += (_, dialog) => faults.Add(dialog.Dialog.Message);
        var session = await browser.CreateCDPSessionAsync();
        await session.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = Folder });
        await page.GoToAsync(address);

        await Upload(page, "site,year,season,count\nA,2001,spring,1O\n", "refused.csv");
        await Shows(page, "line 2, column \"count\": \"1O\" is not a number");

        await FitSheetWithMarkupInItsNames(page);
        await AssertDownloads(page);

        await page.ClickAsync("#example");
        await Shows(page, "The header is on line 1");
        await AssertFitsEveryWidth(page);
        Assert.Empty(faults);
    }

    private async Task FitSheetWithMarkupInItsNames(IPage page)
    {
        var untidy = File.ReadAllText(Files.Dataset("simulated-field-sheet.csv"))
            .Replace("Plot;", "Where;")
            .Replace("simulated-1", "<script>")
            .Replace("simulated-2", "<script>alert(1)</script>");
        await Upload(page, untidy, "simulated-untidy.csv");
        await Shows(page, "is already on line");
        await page.SelectAsync("#column-0", "site");
        await Shows(page, "6 sites, 1991–2020");
        await page.FocusAsync("#start");
        await page.Keyboard.PressAsync("Enter");
        await Shows(page, "Does it cycle?");
        await Shows(page, "volefit fit simulated-untidy.csv --column site=Where");
        await page.TypeAsync("[data-option=site]", "<script>x");
        await page.Keyboard.PressAsync("Tab");
        await Shows(page, "\"<script>alert(1)</script>\"");

        const string Scripts =
            "document.scripts.length + document.getElementById('report').contentDocument.scripts.length";
        Assert.Equal(1, await page.EvaluateExpressionAsync<int>(Scripts));
    }

    private async Task AssertDownloads(IPage page)
    {
        var pdf = await Download(page, "report.pdf");
        var results = await Download(page, "results.zip");
        Assert.StartsWith("%PDF", File.ReadAllText(pdf));
        using var zip = ZipFile.OpenRead(results);
        using var census = new StreamReader(zip.GetEntry("census.csv").Open());
        Assert.Contains("<script>,1991,spring", census.ReadToEnd());
    }

    private async Task Upload(IPage page, string text, string name)
    {
        var field = await page.QuerySelectorAsync("#file");
        await field.UploadFileAsync(Write(text, name));
    }

    private async Task<string> Download(IPage page, string name)
    {
        var path = Path.Combine(Folder, name);
        await page.ClickAsync($"#finished a[href$='{name}']");
        for (var tries = 0; tries < 600 && !File.Exists(path); tries++)
        {
            await Task.Delay(100);
        }

        return path;
    }

    private async Task Serve(Func<string, Task> visit)
    {
        using var stop = new CancellationTokenSource();
        var address = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var server = Task.Factory.StartNew(
            () => Server.Run(port: 0, Out, threads: 2, address.SetResult, stop.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            // A server that fails to start throws here, and does not leave the test waiting.
            var readyOrFailed = await Task.WhenAny(address.Task, server);
            await readyOrFailed;
            await visit(await address.Task);
        }
        finally
        {
            await stop.CancelAsync();
            await server;
        }
    }

    /// <summary>Makes the requests that the page makes.</summary>
    private sealed class Client(string address) : IDisposable
    {
        private readonly HttpClient http = new(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new(address),
        };
        private string sheet;

        public async Task<HttpStatusCode> Status(string path, string header = "Accept", string value = "*/*")
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, path);
            request.Headers.Add(header, value);
            using var response = await http.SendAsync(request);
            return response.StatusCode;
        }

        public async Task<HttpStatusCode> Upload(byte[] bytes)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/api/sheets?name=a.csv");
            request.Content = new ByteArrayContent(bytes);
            request.Headers.ExpectContinue = true;
            using var response = await http.SendAsync(request);
            return response.StatusCode;
        }

        public async Task OpenExample()
        {
            var reply = await Post("/api/example", new { });
            sheet = (string)reply["id"];
        }

        public Task<JsonNode> Inspect(params string[][] options) => Post("/api/inspect", new { sheet, options });

        public Task<JsonNode> Start(string command, params string[][] options) =>
            Post(
                "/api/jobs",
                new
                {
                    sheet,
                    command,
                    options,
                }
            );

        public async Task Cancel(JsonNode job) => await http.DeleteAsync($"/api/jobs/{job["id"]}");

        public async Task<JsonNode> Finish(JsonNode job)
        {
            while ((string)job["state"] is "waiting" or "running")
            {
                await Task.Delay(50);
                job = JsonNode.Parse(await http.GetStringAsync($"/api/jobs/{job["id"]}"));
            }

            return job;
        }

        public void Dispose() => http.Dispose();

        private async Task<JsonNode> Post(string path, object body)
        {
            using var response = await http.PostAsJsonAsync(path, body);
            return JsonNode.Parse(await response.Content.ReadAsStringAsync());
        }
    }
}
