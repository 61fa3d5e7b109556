using System.Net;
using System.Text.RegularExpressions;
using VoleFit.Cli.Serve;
using VoleFit.Requests;

namespace VoleFit.Tests.Cli;

/// <summary>What the server gives the page to show.</summary>
public class PageContentTests : Served
{
    private const string Flag = @"(?<![\w-])--[a-z]";

    [Fact]
    public void Every_option_of_an_analysis_has_a_field_that_names_no_flag()
    {
        var forms = FormsReply.Now();
        foreach (var offer in Offer.All)
        {
            var own = forms.Analyses.Single(form => form.Command == offer.Command.Name()).Fields;
            var fields = own.Concat(forms.Reading).ToList();
            var options = Option.All.Where(option => option.IsTakenBy(offer.Command) && !option.IsTerminalOnly);
            var lacking = options
                .Except([Option.Shard])
                .Select(option => option.Name)
                .Except(fields.Select(one => one.Name));
            Assert.Empty(lacking);
            Assert.All(fields, field => Assert.DoesNotMatch(Flag, $"{field.Label} {field.Hint} {field.Default}"));
        }
    }

    [Theory]
    [InlineData("Choose with --years 1953-1996.", "Choose with “Years”: 1953-1996.")]
    [InlineData("Use --years to choose.", "Use “Years” to choose.")]
    [InlineData("The site \"--years 1\" is empty.", "The site \"--years 1\" is empty.")]
    [InlineData("Give --column count=Mruf.", "Give “Mruf” as the count.")]
    [InlineData("A dash --like-this stays.", "A dash --like-this stays.")]
    [InlineData("Then volefit test weighs it.", "Then “Test” weighs it.")]
    public void A_stored_sentence_is_worded_for_the_page(string stored, string expected) =>
        Assert.Equal(expected, FormWords.Sentence(stored));

    [Fact]
    public Task No_untidy_sheet_gets_a_message_that_names_a_flag() =>
        Serve(async address =>
        {
            using var client = new PageClient(address);
            var refused = 0;
            foreach (var path in Directory.GetFiles(Files.Sheet(""), "*.csv"))
            {
                await client.Open(File.ReadAllText(path));
                var reading = await client.Inspect();
                var problems = reading["problems"].AsArray();
                var pieces = reading["notePieces"].AsArray().Concat(reading["warningPieces"].AsArray());
                var said = pieces.SelectMany(one => one.AsArray()).Select(piece => (string)piece["text"]);
                said = said.Concat(problems.Select(problem => $"{problem["fault"]} {problem["cure"]}"));
                Assert.All(said, text => Assert.DoesNotMatch(Flag, text));
                Assert.NotNull((await client.Grid())["rows"]);
                refused += problems.Count > 0 ? 1 : 0;
            }

            Assert.True(refused > 5);
        });

    [Fact]
    public Task The_grid_opens_at_the_faulty_cell() =>
        Serve(async address =>
        {
            var lines = File.ReadAllLines(Files.Demo);
            lines[249] = Regex.Replace(lines[249], @"\d+,200$", "-4,200");
            using var client = new PageClient(address);
            await client.Open(string.Join('\n', lines));
            var grid = await client.Grid();

            var roles = grid["columns"].AsArray().Select(column => (string)column["role"]);
            Assert.Equal(["site", "year", "season", "count", "effort"], roles);
            var row = Assert.Single(grid["rows"].AsArray(), one => one["faults"].AsArray().Count > 0);
            Assert.Equal(250, (int)row["line"]);
            Assert.Equal(3, (int)row["faults"][0]["column"]);
        });

    [Fact]
    public Task Runs_are_listed_to_their_own_browser_and_download_under_the_sheets_name() =>
        Serve(async address =>
        {
            using var owner = new PageClient(address);
            using var stranger = new PageClient(address);
            await owner.Json("/api/jobs");
            await stranger.Json("/api/jobs");
            await owner.Open(File.ReadAllText(Files.Dataset("lynx.csv")), "lynx.csv");
            var job = await owner.Finish(await owner.Start("fit", ["method", "least-squares"]));

            Assert.Single((await owner.Json("/api/jobs")).AsArray());
            Assert.Empty((await stranger.Json("/api/jobs")).AsArray());
            var contents = await owner.Json($"/api/jobs/{job["id"]}/contents");
            Assert.StartsWith("1.38 (", (string)contents["estimates"][0]["values"]["alpha1"]);
            var figures = contents["figures"].AsArray().Select(figure => $"{figure["path"]}.svg?width=85");
            var tables = contents["tables"].AsArray().Select(table => (string)table["path"]);
            foreach (var path in figures.Concat(tables))
            {
                using var response = await owner.Fetch($"/files/{job["id"]}/{path}");
                Assert.StartsWith("lynx-", response.Content.Headers.ContentDisposition.FileNameStar);
            }

            File.WriteAllText(Path.Combine(Kept, "other.txt"), "not a result");
            Assert.Equal(HttpStatusCode.NotFound, await owner.Status($"/files/{job["id"]}/..%2Fother.txt"));
        });

    [Theory]
    [InlineData("criteria", "s1=-0.5 s2=-0.2 w1=-0.7 w2=-0.3")]
    [InlineData("power", "site-counts=1 durations=10 studies=10 simulations=500")]
    public Task An_analysis_with_no_sheet_has_answers_that_name_no_flag(string command, string options) =>
        Serve(async address =>
        {
            using var client = new PageClient(address);
            var job = await client.Finish(
                await client.Start(command, [.. options.Split(' ').Select(pair => pair.Split('='))])
            );
            var contents = await client.Json($"/api/jobs/{job["id"]}/contents");
            Assert.NotEmpty(contents["parts"][0]["answers"].AsArray());
            Assert.DoesNotMatch(Flag, contents["parts"].ToJsonString());
        });

    [Fact]
    public Task The_template_is_read_and_the_manual_links_only_to_pages_that_it_has() =>
        Serve(async address =>
        {
            using var client = new PageClient(address);
            await client.Open(await client.Text("/template.csv"));
            Assert.Null((await client.Inspect())["error"]);

            foreach (var page in Directory.GetFiles(Path.Combine(Files.Root, "docs"), "*.md"))
            {
                var html = await client.Text($"/manual/{Path.GetFileName(page)}");
                var links = Regex.Matches(html, "(?:href|src)=\"([^\":#]+)[\"#]").Select(link => link.Groups[1].Value);
                foreach (var link in links.Distinct())
                {
                    var status = await client.Status(link.StartsWith('/') ? link : $"/manual/{link}");
                    Assert.True(status == HttpStatusCode.OK, $"{page}: {link}");
                }
            }
        });
}
