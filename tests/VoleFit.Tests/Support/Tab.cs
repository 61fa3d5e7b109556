using System.Globalization;
using PuppeteerSharp;

namespace VoleFit.Tests;

/// <summary>The page in Chromium, on a small laptop's screen. It types only numbers, so no test can type a name.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private const int PatienceMilliseconds = 120_000;
    private const int PollMilliseconds = 100;
    private static readonly ViewPortOptions Laptop = new() { Width = 1366, Height = 768 };

    private readonly IBrowser browser;
    private readonly IPage page;
    private readonly string downloads;

    private Tab(IBrowser browser, IPage page, string downloads)
    {
        this.browser = browser;
        this.page = page;
        this.downloads = downloads;
        page.DefaultTimeout = PatienceMilliseconds;
        page.PageError += (_, error) => Faults.Add(error.Message);
        page.Dialog += (_, dialog) => Faults.Add(dialog.Dialog.Message);
    }

    /// <summary>Errors of the page's scripts, and any dialog, which only a user's markup could have opened.</summary>
    public List<string> Faults { get; } = [];

    public static async Task<Tab> Open(string address, string downloads)
    {
        var launch = new LaunchOptions
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
            Args = ["--no-sandbox", "--no-proxy-server", "--disable-background-networking"],
            DefaultViewport = Laptop,
        };
        var browser = await Puppeteer.LaunchAsync(launch);
        var session = await browser.CreateCDPSessionAsync();
        await session.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = downloads });
        var tab = new Tab(browser, await browser.NewPageAsync(), downloads);
        await tab.page.GoToAsync(address);
        return tab;
    }

    public Task Reload() => page.ReloadAsync();

    public Task GoTo(string path) => page.GoToAsync(new Uri(new Uri(page.Url), path).ToString());

    public Task<T> Evaluate<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string> Text() => Evaluate<string>("document.body.innerText");

    public Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(one => one.value ?? one.textContent)",
            selector
        );

    public Task Shows(string text) => Until(async () => (await Text()).Contains(text), $"The page never showed {text}");

    public Task ReportShows(string text)
    {
        const string Words = "document.getElementById('report')?.contentDocument.body?.innerText ?? ''";
        return Until(async () => (await Evaluate<string>(Words)).Contains(text), $"The report never showed {text}");
    }

    public async Task Upload(string path, string input = "#file")
    {
        var field = await page.WaitForSelectorAsync(input);
        await field.UploadFileAsync(path);
    }

    /// <summary>By the keyboard, so that whatever a test can do needs no mouse.</summary>
    public async Task Press(string selector, string words = "")
    {
        const string Focus = """
            (selector, words) => {
              const usable = one => one.checkVisibility() && !one.disabled && one.textContent.includes(words);
              const control = [...document.querySelectorAll(selector)].find(usable);
              control?.focus();
              return control === document.activeElement ? (control.matches("input") ? "Space" : "Enter") : "";
            }
            """;
        var key = "";
        await Until(TakesFocus, $"The keyboard cannot reach {selector} {words}");
        await page.Keyboard.PressAsync(key);

        async Task<bool> TakesFocus()
        {
            key = await page.EvaluateFunctionAsync<string>(Focus, selector, words);
            return key.Length > 0;
        }
    }

    public async Task Choose(string menu, string value)
    {
        await page.WaitForSelectorAsync(menu, new() { Visible = true });
        Assert.Equal([value], await page.SelectAsync(menu, value));
    }

    public async Task EnterNumber(string input, int number)
    {
        var field = await page.WaitForSelectorAsync(input, new() { Visible = true });
        await field.TypeAsync(number.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Presses a link, and returns the path of the file that it saves under this name.</summary>
    public async Task<string> Download(string link, string name)
    {
        var path = Path.Combine(downloads, name);
        await Press(link);
        await Until(() => Task.FromResult(File.Exists(path)), $"{name} was never saved");
        return path;
    }

    /// <summary>Asserts that the view names no flag and fits a laptop and a phone, and keeps a picture of it.</summary>
    public async Task Look(string name)
    {
        const string PicturesAreDrawn = """
            [...document.images].every(one => one.complete || one.getBoundingClientRect().top > innerHeight)
            """;
        await Until(() => Evaluate<bool>(PicturesAreDrawn), "A picture never arrived");
        Assert.DoesNotMatch(@"(?<![\w-])--[a-z]", await Text());
        Assert.Equal(Laptop.Height, await Evaluate<int>("document.documentElement.scrollHeight"));
        await Keep(name, Laptop);
        await Keep($"{name}-phone", new() { Width = 360, Height = 800 });
        await page.SetViewportAsync(Laptop);
    }

    public Task Keep(string name) => Keep(name, Laptop);

    public ValueTask DisposeAsync() => browser.DisposeAsync();

    private async Task Keep(string name, ViewPortOptions screen)
    {
        await page.SetViewportAsync(screen);
        var folder = Directory.CreateDirectory(Path.Combine(Files.Root, "artifacts", "screenshots"));
        await page.ScreenshotAsync(Path.Combine(folder.FullName, $"{name}.png"));
        Assert.InRange(await Evaluate<int>("document.documentElement.scrollWidth"), 0, screen.Width);
    }

    private async Task Until(Func<Task<bool>> holds, string failure)
    {
        for (var waited = 0; waited < PatienceMilliseconds && Faults.Count == 0; waited += PollMilliseconds)
        {
            if (await holds())
            {
                return;
            }

            await Task.Delay(PollMilliseconds);
        }

        Assert.Fail($"{failure}. {string.Join(' ', Faults)}\n{await Text()}");
    }
}
