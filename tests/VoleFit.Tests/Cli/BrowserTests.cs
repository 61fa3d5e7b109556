using System.IO.Compression;
using System.Text.Json.Nodes;

namespace VoleFit.Tests.Cli;

/// <summary>The page, driven in Chromium. Pictures of it are left in artifacts/screenshots.</summary>
[Trait("Category", "Browser")]
public class BrowserTests : Served
{
    private const string Answered = "Does it cycle?";

    /// <summary>So many that no machine finishes the fit before it is cancelled.</summary>
    private const int EndlessDraws = 1_000_000;

    [Fact]
    public Task A_workbook_with_two_sheets_asks_which() =>
        Visit(async tab =>
        {
            var lines = File.ReadAllLines(Files.Demo);
            var north = lines.Where(line => !line.Contains("simulated-6"));
            var south = lines.Where(line => line == lines[0] || line.Contains("simulated-6"));
            await tab.Look("welcome");
            await tab.Upload(
                Workbooks.Write(Path.Combine(Folder, "simulated.xlsx"), ("North", north), ("South", south))
            );
            await tab.Shows("One thing to settle");
            await tab.Look("two-sheets");

            await tab.Press("button.choice", "South");
            await tab.Shows("1 site, 1991–2020");
            await tab.Choose("#field-sheet", "North");
            await tab.Shows("5 sites, 1991–2020");
            await tab.Look("sheet-chosen");
        });

    [Fact]
    public Task A_list_of_captures_asks_for_its_effort_and_shows_every_species() =>
        Visit(async tab =>
        {
            var (captures, effort) = SimulatedCaptures();
            await tab.Upload(captures);
            await tab.Shows("to settle");
            await tab.Look("captures");

            await tab.Upload(effort, "#field-effort-input");
            await tab.Shows("Myodes: 6 sites");
            await tab.Shows("Microtus: 6 sites");
            await tab.Press("#file-tab-1");
            await tab.Shows("of 360 rows");
            await tab.Look("captures-with-effort");

            await tab.Press("#reading-fields input[value=Myodes]");
            var results = await FitAndDownload(tab, "simulated-captures");
            var expected = Numbers("fit", captures, "--effort", effort, "--species", "Myodes");
            Assert.Equal(expected.First["parameters"].ToJsonString(), results["parameters"].ToJsonString());
        });

    [Fact]
    public Task An_ambiguous_date_asks_for_its_order() =>
        Visit(async tab =>
        {
            var dated = File.ReadLines(Files.Demo).Skip(1).Select(line => line.Split(','));
            var rows = dated.Select(row => $"{row[0]},{(row[2] == "spring" ? "06/05" : "09/10")}/{row[1]},{row[3]}");
            await tab.Upload(Write($"site,date,count\n{string.Join('\n', rows)}", "simulated-dates.csv"));
            await tab.Shows("One thing to settle");
            await tab.Look("ambiguous-date");

            await tab.Press("button.choice", "day");
            await tab.Shows("6 sites, 1991–2020");
            Assert.Equal(["dmy"], await tab.Texts("#field-date-format"));
        });

    [Fact]
    public Task A_fit_with_a_covariate_equals_the_terminals_and_its_figures_and_tables_download() =>
        Visit(async tab =>
        {
            var sheet = Files.Dataset("simulated-mast-years.csv");
            await tab.Upload(sheet);
            await tab.Press("#onward");
            await tab.Choose("#field-covariate", "seeds");
            await tab.Press("#field-covariate-add");
            await tab.Choose("#field-covariate-0-lag", "1");
            await tab.Look("covariate");
            await tab.Press("#form-fields-more-summary");
            await tab.Evaluate<object>("document.getElementById('form-fields-more').scrollIntoView()");
            await tab.Look("more-options");

            var results = await FitAndDownload(tab, "simulated-mast-years");
            var expected = Numbers("fit", sheet, "--covariate", "seeds:lag=1");
            Assert.Equal(expected.First["parameters"].ToJsonString(), results["parameters"].ToJsonString());
            await tab.Look("answers");

            await tab.Press("#tab-figures");
            var figure = await tab.Download(".gallery a[href*='.svg']", "simulated-mast-years-fit-abundance.svg");
            Assert.Contains("<svg", File.ReadAllText(figure));
            await tab.Look("figures");
            await tab.Press("#tab-tables");
            var table = await tab.Download(".card a", "simulated-mast-years-fit-table-1.csv");
            Assert.NotEmpty(File.ReadAllLines(table));
            await tab.Look("tables");
            await tab.Press("#tab-paper");
            await tab.Look("paper");
        });

    [Fact]
    public Task A_reload_in_mid_run_loses_nothing() =>
        Visit(async tab =>
        {
            await tab.Press("#example");
            await tab.Press("#onward");
            await tab.Press("#start");
            await tab.Shows(Answered);
            await tab.Press("#go-analysis");
            await tab.Press("#form-fields-more-summary");
            await tab.EnterNumber("#field-draws", EndlessDraws);
            await tab.Press("#start");
            await tab.Shows("The run goes on");
            await tab.Press("#go-analysis");
            await tab.Press("#command-compare");
            await tab.Shows("Models");
            await tab.Look("compare");
            await tab.Press("#start");
            await tab.Shows("2 running");

            await tab.Reload();
            await tab.Shows("The run goes on");
            await tab.Look("running");
            await tab.Press("#open-1");
            await tab.Shows(Answered);
            await tab.Press("#cancel-3");
            await tab.Shows("Compare 3: Cancelled");
            await tab.Shows("1 running");
            await tab.Press("#cancel-2");
            await tab.Shows("Fit 2: Cancelled");

            await tab.Press("#change-run");
            await tab.Choose("#field-observation", "poisson");
            await tab.Press("#start");
            await tab.Press("#beside-4");
            await tab.Press("#beside-1");
            await tab.Shows("Estimates, with 95% intervals");
            await tab.Reload();
            await tab.Shows("Estimates, with 95% intervals");
            await tab.Look("side-by-side");
        });

    [Fact]
    public Task Markup_in_names_stays_text_and_a_refused_sheet_hides_the_last_report() =>
        Visit(async tab =>
        {
            var untidy = File.ReadAllText(Files.Dataset("simulated-field-sheet.csv"))
                .Replace("Plot;", "Where;")
                .Replace("simulated-1", "<script>")
                .Replace("simulated-2", "<script>alert(1)</script>");
            await tab.Upload(Write(untidy, "simulated-untidy.csv"));
            await tab.Shows("is already on line");
            await tab.Look("no-site-column");
            await tab.Choose("#column-0", "site");
            await tab.Shows("6 sites, 1991–2020");
            await tab.Shows("<script>alert(1)</script>");
            await tab.Press("#only-marked");
            await tab.Shows("Left out:");
            await tab.Look("left-out");

            await FitAndDownload(tab, "simulated-untidy");
            var pdf = await tab.Download("a[href$='report.pdf']", "simulated-untidy-fit-report.pdf");
            Assert.StartsWith("%PDF", File.ReadAllText(pdf));
            await tab.Press("#tab-report");
            await tab.ReportShows("volefit fit simulated-untidy.csv --column site=Where");
            await tab.Look("full-report");
            const string Scripts =
                "document.scripts.length + document.getElementById('report').contentDocument.scripts.length";
            Assert.Equal(1, await tab.Evaluate<int>(Scripts));

            var faulty = File.ReadAllText(Files.Demo).Replace("1992,spring,3,", "1992,spring,1O,");
            await tab.Upload(Write(faulty, "simulated-refused.csv"));
            await tab.Shows("\"1O\" is not a number");
            await tab.Shows("in question");
            Assert.Contains("1O", await tab.Texts("td.faulty"));
            await tab.Look("faulty-cell");
            await tab.Press("#go-results");
            await tab.Shows("Choose a run from the list");
            Assert.DoesNotContain(Answered, await tab.Text());
        });

    [Fact]
    public Task A_study_can_be_planned_and_a_census_simulated_with_no_sheet() =>
        Visit(async tab =>
        {
            await tab.Press("#plan");
            await tab.Shows("Number of sites");
            await tab.Look("power");
            await tab.Press("#command-simulate");
            await tab.Choose("#field-model", "vole-weasel");
            await tab.Shows("weasel");
            await tab.Look("simulate");
            await tab.Press("#start");
            await tab.Shows("Analyse this census");
            await tab.Look("simulated");
            await tab.Press("#analyse-census");
            await tab.Shows("simulated-vole-weasel.csv");

            await tab.GoTo("/manual/tutorial.md");
            await tab.Shows("VoleFit manual");
            await tab.Keep("manual");
        });

    [Fact]
    public Task A_gradient_is_chosen_from_the_table_of_sites() =>
        Visit(async tab =>
        {
            await tab.Upload(Files.Dataset("simulated-gradient.csv"));
            await tab.Shows("18 sites");
            await tab.Upload(Files.Dataset("simulated-gradient-sites.csv"), "#field-site-table-input");
            await tab.Press("#file-tab-1");
            await tab.Press("#reading-fields-more-summary");
            await tab.Choose("#field-group", "area");
            await tab.Shows("F: 3 sites");
            await tab.Look("site-table");
            await tab.Press("#onward");
            await tab.Choose("#field-gradient", "summer_days");
            await tab.Press("#start");
            await tab.Shows(Answered);
            Assert.Contains(await tab.Texts(".answer h4"), question => question.Contains("summer_days"));
            await tab.Look("gradient");
        });

    [Fact]
    public Task Two_species_are_chosen_from_menus() =>
        Visit(async tab =>
        {
            var (captures, effort) = SimulatedCaptures();
            await tab.Upload(captures);
            await tab.Upload(effort, "#field-effort-input");
            await tab.Press("#reading-fields input[value=simulated-1]");
            await tab.Shows("Myodes: 1 site");
            await tab.Press("#onward");
            await tab.Choose("#field-model", "two-species");
            await tab.Choose("#field-resource", "Myodes");
            await tab.Choose("#field-consumer", "Microtus");
            await tab.Look("two-species");
            await tab.Press("#start");
            await tab.Shows("Does Microtus hold Myodes down?");
            await tab.Look("two-species-answers");
        });

    private Task Visit(Func<Tab, Task> use) =>
        Serve(async address =>
        {
            await using var tab = await Tab.Open(address, Folder);
            await tab.Shows("From trapping counts to a report");
            await use(tab);
            Assert.Empty(tab.Faults);
        });

    /// <summary>Returns the first population's entry in the results.</summary>
    private static async Task<JsonNode> FitAndDownload(Tab tab, string sheet)
    {
        await tab.Press("#go-analysis");
        await tab.Press("#start");
        await tab.Shows(Answered);
        using var zip = ZipFile.OpenRead(await tab.Download("a[href$='results.zip']", $"{sheet}-fit-results.zip"));
        return JsonNode.Parse(zip.GetEntry("results.json").Open())["results"][0];
    }

    /// <summary>A row for each animal of the simulated example, with every third of another species.</summary>
    private (string Captures, string Effort) SimulatedCaptures()
    {
        List<string> captures = ["site,year,season,species,sex,weight"];
        List<string> effort = ["site,year,season,trap_nights"];
        foreach (var row in File.ReadLines(Files.Demo).Skip(1).Select(line => line.Split(',')))
        {
            var census = string.Join(',', row[..3]);
            effort.Add($"{census},{row[4]}");
            for (var animal = 0; animal < int.Parse(row[3]); animal++)
            {
                var species = animal % 3 == 2 ? "Microtus" : "Myodes";
                captures.Add($"{census},{species},{(animal % 2 == 0 ? "F" : "M")},{20 + (animal % 17)}");
            }
        }

        return (
            Write(string.Join('\n', captures), "simulated-captures.csv"),
            Write(string.Join('\n', effort), "simulated-effort.csv")
        );
    }
}
