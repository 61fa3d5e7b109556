using VoleFit.Findings;
using VoleFit.Results;

namespace VoleFit.Tests.Analyses;

public class GradientTests : Scratch
{
    private static readonly string[] Fit =
    [
        "fit",
        Files.Dataset("simulated-gradient.csv"),
        "--site-table",
        Files.Dataset("simulated-gradient-sites.csv"),
        "--gradient",
        "summer_days",
    ];

    [Fact]
    public void Cycles_that_lengthen_as_summers_shorten_are_found_and_drawn()
    {
        Run run = Reported([
            .. Fit,
            "--group",
            "area",
            "--site",
            string.Join(',', "ABCDEF".Select(area => $"simulated-{area}1")),
        ]);

        var gradient = Assert.Single(((FitResult)ResultFolder.Read(Out).Result).Gradients);
        var period = gradient.Slopes["period"];

        // The truth is 5.5 years at 120 days, and 3 at 195.
        Assert.InRange(5.5, period.Line.Q025[0], period.Line.Q975[0]);
        Assert.InRange(3, period.Line.Q025[^1], period.Line.Q975[^1]);
        Assert.Equal(["alpha1", "period"], GradientFinding.Of(gradient).Clear.Order());
        Assert.Contains("period falls", run.Out);
        string[] figures = ["populations.png", "gradient.png", "gradient-triangle.png"];
        Assert.Empty(figures.Except(Directory.GetFiles(Path.Combine(Out, "figures")).Select(Path.GetFileName)));

        var unconverged = gradient with
        {
            Groups = [gradient.Groups[0] with { Converged = false }, .. gradient.Groups.Skip(1)],
        };
        Assert.Equal(Certainty.Unknown, GradientFinding.Of(unconverged).Answer);
    }

    [Fact]
    public void It_refuses_fewer_than_five_groups_and_says_why() =>
        Numbers([.. Fit, "--group", "area", "--site", "simulated-A1,simulated-B1,simulated-C1,simulated-D1"])
            .Refuses("needs 5 groups, and there are 4", "scatter", "Leave out --gradient");

    [Fact]
    public void It_refuses_a_census_without_groups() => Numbers(Fit).Refuses("has no groups", "--group");

    [Fact]
    public void It_refuses_least_squares() =>
        Numbers([.. Fit, "--group", "area", "--method", "least-squares"]).Refuses("Leave out --method");
}
