using System.Text;
using System.Text.RegularExpressions;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Census.Reading;
using VoleFit.Inference;
using VoleFit.Reports;

namespace VoleFit.Tests.Census;

public class ReaderTests : Scratch
{
    [Fact]
    public void Random_censuses_in_random_dialects_read_back_the_same()
    {
        for (var seed = 0; seed < 1500; seed++)
        {
            var sheet = new RandomSheet(new RandomStream(seed));
            var read = TidyOrFault(sheet);
            Assert.True(read == sheet.Tidy, $"seed {seed}:\n{Start(sheet.Text)}\n{Start(read)}");
        }
    }

    [Fact]
    public void Every_example_in_the_manual_reads_as_the_first()
    {
        var manual = File.ReadAllText(Path.Combine(Files.Root, "docs", "data.md"));
        var blocks = Regex.Matches(manual, "```csv[^\n]*\n(.*?)```", RegexOptions.Singleline);
        string[] examples = [.. blocks.Select(block => block.Groups[1].Value)];
        Assert.Equal(8, examples.Length);

        // The last two go together: a list of captures, and its effort.
        var tidy = examples[0];
        Assert.All(examples[..^2], example => Assert.Equal(tidy, Run.Volefit("inspect", Write(example), "--csv").Out));
        var captures = Write(examples[^2]);
        var effort = Write(examples[^1], "effort.csv");
        Assert.Equal(tidy, Run.Volefit("inspect", captures, "--effort", effort, "--csv").Out);
    }

    [Theory]
    [InlineData("year;Density (n/ha)\n2001;1,5\n2002;1,234", "", "site,year,density|site,2001,1.5|site,2002,1.234")]
    [InlineData("year,Catch per 100 trap nights\n2001,3\n2002,4", "", "site,year,density|site,2001,3|site,2002,4")]
    [InlineData("year,site,Mruf\n2001,007,3", "--column count=Mruf", "site,year,count|007,2001,3")]
    [InlineData(
        "site,year,Myodes rufocanus,Lemmus lemmus,total\nA,2001,3,4,7",
        "",
        "site,species,year,count|A,Lemmus lemmus,2001,4|A,Myodes rufocanus,2001,3"
    )]
    [InlineData("year,a,b\n2001,3,4", "--column species=*", "site,species,year,count|site,a,2001,3|site,b,2001,4")]
    [InlineData(
        "year,season,Bjørk,Myr\n2001,K,3,4.5\n2001,S,1,2",
        "--site Myr",
        "site,year,season,density|Myr,2001,spring,4.5|Myr,2001,fall,2"
    )]
    [InlineData(
        ",2001,,2002,\nsite,spring,fall,spring,fall\nA,1,2,3,4",
        "",
        "site,year,season,count|A,2001,spring,1|A,2001,fall,2|A,2002,spring,3|A,2002,fall,4"
    )]
    [InlineData("site,X2001,X2002\nA,1,2", "", "site,year,count|A,2001,1|A,2002,2")]
    [InlineData("site   year  count\nA b    2001  3\nC      2002  NA", "", "site,year,count|A b,2001,3|C,2002,")]
    [InlineData(
        "\"site\" \"year\" \"n\"\n\"1\" \"A b\" 2001 3\n\"2\" \"C\" 2002 4",
        "",
        "site,year,count|A b,2001,3|C,2002,4"
    )]
    [InlineData("year,count\n2001,-999\n2002,4", "--missing -999", "site,year,count|site,2001,|site,2002,4")]
    [InlineData(
        "date,count\n2001-10-15,1\n2002-04-15,2\n2002-07-01,9",
        "--season-months spring=9-11,fall=3-5",
        "site,year,season,count|site,2001,spring,1|site,2001,fall,2"
    )]
    [InlineData(
        "date,count\n01/05/2001,1\n01/09/2001,2",
        "--date-format dmy",
        "site,year,season,count|site,2001,spring,1|site,2001,fall,2"
    )]
    [InlineData("date,count\n37028,1\n37151,2", "", "site,year,season,count|site,2001,spring,1|site,2001,fall,2")]
    [InlineData(
        "year,month,count,traps,nights\n2001,May,1,50,3\n2001,Sept,2,50,2",
        "",
        "site,year,season,count,effort|site,2001,spring,1,150|site,2001,fall,2,100"
    )]
    [InlineData(
        "year,trap,species\n2001,1,vole\n2001,2,\n2002,1,shrew\n2002,2,",
        "--species vole",
        "site,species,year,count,effort|site,vole,2001,1,2|site,vole,2002,0,2"
    )]
    [InlineData(
        "site,year,count\nMoor,,\n,2001,1\n,2002,2\nMoor total,,3\nSource: field books",
        "",
        "site,year,count|Moor,2001,1|Moor,2002,2"
    )]
    [InlineData("site,year,count\n=1+1,2001,1", "", "site,year,count|'=1+1,2001,1")]
    public void An_ordinary_sheet_is_read(string text, string options, string tidy)
    {
        var flags = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var run = Run.Volefit(["inspect", Write(text), "--csv", .. flags]);
        Assert.True(run.Exit == 0, run.Error);
        Assert.Equal(tidy.Replace('|', '\n') + "\n", run.Out);
    }

    [Theory]
    [InlineData("date,count\n01/05/2001,1\n01/09/2001,2", "line 2", "--date-format dmy", "--date-format mdy")]
    [InlineData("year;density\n2001;1.234\n2002;2.345", "--decimal", "1234")]
    [InlineData(
        "year,count\n2001,1.5\n2002,-999\n2003,x",
        "line 2",
        "density=count",
        "line 3",
        "--missing -999",
        "line 4"
    )]
    [InlineData("year,count,notes\n2001,1,\"wet\n2002,2,\n2003,3,", "line 2", "not closed")]
    [InlineData("year,density\n2001,1,5\n2002,2", "line 2", "decimal comma")]
    [InlineData("site,date,species\nA,2001-05-01,vole", "--effort")]
    [InlineData("site,year,catch,captures\nA,2001,1,2", "--column count=")]
    [InlineData("year,count\n2001,1\n2002,1\n2003,1\n2104,1", "line 5", "2104")]
    [InlineData("date,count\n2001-01-15,1\n2001-07-15,2\n2002-01-15,1", "--season-months")]
    [InlineData("site,year,temperature\nA,2001,3", "\"count\"")]
    [InlineData("year,count\n2000,0\n2001,3\n2001,4", "line 4", "the census of 2001 is already on line 3")]
    [InlineData("site,year,count\nA,2000,0\nA,2001,3\nA,2001,4", "line 4", "\"A\" in 2001 is already on line 3")]
    public void A_doubtful_sheet_is_refused(string text, params string[] words) =>
        Run.Volefit("inspect", Write(text)).Refuses(words);

    [Fact]
    public void An_unknown_code_page_is_asked_for()
    {
        var file = new InputFile("a.csv", Encodings.Strict(1251).GetBytes("site,year,count\nМосква,2001,1\n"));
        var refusal = Assert.Throws<InputException>(() => CensusReader.Read(file, new()));
        Assert.Contains("\"Москва\" with --encoding windows-1251", refusal.Message);
        Assert.Equal("Москва", CensusReader.Read(file, new() { Encoding = "cp1251" }).Rows[0].Site);
    }

    [Theory]
    [InlineData("census.xlsx")]
    [InlineData("census.xls")]
    public void A_workbook_is_read_from_the_sheet_that_holds_the_census(string name)
    {
        var run = Run.Volefit("inspect", Files.Fixture(name), "--csv");
        Assert.Equal("site,year,season,density\n007,2001,spring,1.234\n007,2001,fall,12\n", run.Out);
        Run.Volefit("inspect", Files.Fixture(name), "--sheet", "Fangs").Refuses("Fangst");
    }

    [Fact]
    public void Slips_are_flagged_and_the_account_reaches_the_report()
    {
        var text = File.ReadAllText(Files.Demo) + "Total,,,900,\nSimulated 1,1995,fall,3,200\n";
        for (var year = 1991; year <= 1998; year++)
        {
            var count = year == 1994 ? 400 : 4;
            var effort = year == 1997 ? 2000 : 200;
            text += $"x,{year},fall,{count},{effort}\n";
        }

        var run = Reported("fit", Write(text), "--method", "least-squares");
        Assert.Contains("nearly the same name", run.Error);
        Assert.Contains("far above its neighbours", run.Error);
        Assert.Contains("tenfold", run.Error);
        Assert.Contains("Left out, as totals: line 362", PdfText);
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        var scatteredSites = Enumerable.Range(0, 3000).Select(site => $"s{site},{1500 + (site % 1400)},1\n");
        AssertRefused("year,count\n" + new StringBuilder().Insert(0, "2001,1\n", Limits.Rows), "2,000,000 rows");
        AssertRefused("year,count" + new string(',', Limits.Columns) + "\n2001,1", "5,000 columns");
        AssertRefused("site,year,count\n" + new string('a', 40_000) + ",2001,1", "characters in a cell");
        AssertRefused("site,year,count\n" + string.Concat(scatteredSites), "sites × censuses");
    }

    [Fact]
    [Trait("Category", "Validation")]
    public async Task No_mutation_crashes_or_hangs_the_reader()
    {
        var work = new Work(Environment.ProcessorCount);
        await Task.Run(() => work.For(100_000, AssertDamageIsReadOrRefused)).WaitAsync(TimeSpan.FromMinutes(30));
    }

    private static void AssertDamageIsReadOrRefused(int seed)
    {
        var bytes = DamagedFiles.Make(seed);
        var options = (seed % 7) switch
        {
            3 => new ReadingOptions { Effort = new InputFile("effort.csv", bytes) },
            4 => new ReadingOptions { EqualEffort = true },
            5 => new ReadingOptions { SeasonMonths = "spring=9-11,fall=3-5" },
            _ => new ReadingOptions(),
        };
        var error = Record.Exception(() => Inspect(new InputFile("census.csv", bytes), options));
        Assert.True(error is null or InputException, $"seed {seed}: {error}");
    }

    private static string Inspect(InputFile file, ReadingOptions options)
    {
        var census = CensusReader.Read(file, options);
        return ReportWriter.Digest(InspectAnalysis.Run(census, new()).Result);
    }

    private static void AssertRefused(string text, string words)
    {
        var refusal = Assert.Throws<InputException>(() => Files.Census(text));
        Assert.Contains(words, refusal.Message);
    }

    private static string TidyOrFault(RandomSheet sheet)
    {
        try
        {
            return TidyCensus.Write(CensusReader.Read(new InputFile("census.csv", sheet.Bytes), sheet.Options));
        }
        catch (Exception error)
        {
            return error.Message;
        }
    }

    private static string Start(string text) => text[..Math.Min(text.Length, 400)];
}
