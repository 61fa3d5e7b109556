namespace VoleFit.Tests.Cli;

public class BadInputTests : Scratch
{
    private const string Header = "site,year,season,count,effort\nA,2000,spring,1,10\n";

    [Theory]
    [InlineData("", "no census")]
    [InlineData("site,season,count\nA,spring,1\n", "line 1", "\"year\"")]
    [InlineData(Header + "A,2000,fall,many,10\n", "line 3", "\"count\"", "\"many\"")]
    [InlineData(Header + "A,2000,fall,-4,10\n", "line 3", "negative")]
    [InlineData(Header + "A,2000,fall,4,0\n", "line 3", "effort")]
    [InlineData(Header + "A,20000,fall,4,10\n", "line 3", "\"year\"")]
    [InlineData(Header + "A,2000,spring,2,10\n", "line 3", "line 2")]
    [InlineData(Header + "A,2000,fall,2,10\n", "too few years")]
    public void A_bad_file_is_refused_with_its_place(string text, params string[] words)
    {
        Reported("fit", Write(text)).Refuses(["census.csv", .. words]);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("--site simulated-9", "nearest")]
    [InlineData("--years 1996-1953", "earlier year first")]
    [InlineData("--group valley", "valley")]
    [InlineData("--observation poison", "poisson")]
    [InlineData("--model seasonal", "seasonal-ar")]
    [InlineData("--draws many", "whole number")]
    [InlineData("--threads 0", "out of range")]
    [InlineData("--offset 0", "no logarithm")]
    [InlineData("--colour red", "--help")]
    public void A_bad_option_is_refused_with_its_cure(string options, string word) =>
        Reported(["fit", Files.Demo, .. options.Split(' ')]).Refuses(word);

    [Fact]
    public void A_missing_file_is_named() => Reported("fit", "nowhere.csv").Refuses("nowhere.csv", "no such file");

    [Theory]
    [InlineData(0, "nothing was caught")]
    [InlineData(7, "the same every year")]
    public void A_series_with_no_dynamics_is_refused_in_words(int count, string words)
    {
        var rows = Enumerable.Range(2000, 12).Select(year => $"{year},spring,{count}\n{year},fall,{count}\n");
        Reported("fit", Write("year,season,count\n" + string.Concat(rows))).Refuses(words);
    }

    [Fact]
    public void A_site_that_caught_nothing_is_fitted_and_named()
    {
        var bareRows = Enumerable.Range(1991, 30).Select(year => $"bare,{year},spring,0,200\nbare,{year},fall,0,200\n");
        var run = Numbers("fit", Write(File.ReadAllText(Files.Demo) + string.Concat(bareRows)));
        Assert.Equal(0, run.Exit);
        Assert.Contains("\"bare\"", run.Error);
        var numbers = run.First["parameters"].AsObject().SelectMany(parameter => parameter.Value.AsObject());
        Assert.All(numbers, number => Assert.True(double.IsFinite((double)number.Value)));
    }

    [Theory]
    [InlineData("seasonal-ar --set w5=1", "nearest")]
    [InlineData("seasonal-ar --set sigma_s=-1", "0 to 5")]
    [InlineData("seasonal-ar --set s1=3 --set w1=3 --site-counts 30", "grows past")]
    [InlineData("seasonl-ar --set s1=0", "seasonal-ar")]
    public void A_bad_simulation_is_refused(string args, string word) =>
        Reported(["simulate", .. args.Split(' ')]).Refuses(word);

    [Theory]
    [InlineData("{\"format\": 99}", "newer VoleFit")]
    [InlineData("{\"format\": 1", "not a whole")]
    public void A_result_that_cannot_be_read_is_refused(string json, string words)
    {
        Write(json, "results.json");
        Run.Volefit("report", Folder).Refuses(words);
    }
}
