using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Parameters.SineParameters;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of Turchin and Ostfeld's (1997) model of dated censuses.</summary>
internal sealed class SineLogisticStory(Fit fit, SineFindings findings, Options options) : ModelStory
{
    private const string Equations =
        "We fitted Turchin and Ostfeld's (1997) model r = ln((N′ + removed)/N)/T = "
        + "rₘₐₓ (1 + ε sin 2π(t + ω)) − g N + noise, where T is the interval in years and t the place in the "
        + "year of its start. The noise had standard deviation σ/√T, and sites shared the parameters but had "
        + "independent noise.";

    private const string StateSpace =
        "In the state-space model, gaps of twice the median interval or more were split into ordinary steps, and each "
        + "series began from a normal prior about the mean log abundance, with standard deviation 3.";

    private readonly Estimation estimation = fit.Estimation;
    private readonly SineDetails details = findings.Details;
    private readonly string unit = fit.Data.Unit;

    public override string Title => "Growth, season and density";

    public override IReadOnlyList<string> References => [Sources.Turchin];

    public override CovariateAction Covariates =>
        new(Changes: "the yearly growth rate", AtCensusThat: "starts the interval");

    public override string WhatIsCompared => "Amplitude is the seasonal swing of the growth rate.";

    public override bool IsDated => true;

    public override IEnumerable<Answer> Answers() =>
        [GrowthWhenSparse(), BestSeason(), Regulation(), Equilibrium(), .. ChangeSection.Answers(fit)];

    public override IEnumerable<Block> Evidence()
    {
        yield return new Heading("Season and density");
        yield return GrowthFigures.Season(estimation, details.Intervals);
        if (findings.ShowsEquilibrium)
        {
            yield return GrowthFigures.Equilibrium(estimation, unit);
        }

        foreach (Block block in SineAnalysesSection.Blocks(details, estimation.LeastSquares, unit))
        {
            yield return block;
        }
    }

    public override string Results()
    {
        Estimate omega = estimation[Omega];
        string season = findings.SeasonStandsOut
            ? $"Growth was fastest in intervals that began about {PeakDay(omega.Middle)} ({PeakDay(omega.High)} to "
                + $"{PeakDay(omega.Low)}), when it exceeded its mean by {Text(Swing)} a year."
            : "No season of faster growth stood out.";
        return Say.Sentences(
            $"The growth rate at low density averaged rₘₐₓ = {Text(Rmax)} a year.",
            season,
            $"Density dependence was g = {Text(G)} a year for each unit of {unit}.",
            CycleResults.Regulation(findings.Regulation)
        );
    }

    public override string Methods()
    {
        string spacing = options.Step is { } weeks ? $", using censuses {Say.Number(weeks)} weeks apart" : "";
        string leastSquares =
            "Least squares was weighted by T, on the linear form with the coefficients rₘₐₓ ε cos 2πω and "
            + $"rₘₐₓ ε sin 2πω{spacing}.";
        return Say.Sentences(Equations, leastSquares, estimation is Bayesian ? StateSpace : "");
    }

    /// <summary>A sine peaks a quarter of the way round, so a larger phase is an earlier day.</summary>
    private static string PeakDay(double omega) => Calendar.Day(0.25 - omega);

    private Answer GrowthWhenSparse()
    {
        double doublingDays = Calendar.DaysAYear * Math.Log(2) / estimation[Rmax].Middle;
        string meaning = findings.GrowsWhenSparse
            ? $"At that rate numbers double in about {Say.Number(doublingDays, 2)} days."
            : "It does not show that a sparse population grows over a whole year.";
        return new(
            "How fast does it grow when sparse?",
            $"rmax is {Text(Rmax)} a year, averaged over the seasons.",
            Say.Sentences("The 95% interval is in brackets.", meaning, SharedSentences.Fastest(details.Fastest))
        )
        {
            Brief = meaning,
        };
    }

    private Answer BestSeason()
    {
        Estimate omega = estimation[Omega];
        string verdict = findings.SeasonStandsOut
            ? $"About {PeakDay(omega.Middle)} (95% interval {PeakDay(omega.High)} to {PeakDay(omega.Low)})."
            : $"{Say.CannotTell}: no season stands out.";
        string ratio = findings.GrowsWhenSparse
            ? $", which is epsilon = {Text(Epsilon)} times its mean"
            : "; epsilon, its ratio to rmax, is poorly fixed because rmax may be near 0";
        string detail = Say.Sentences(
            findings.SeasonStandsOut ? "That is the start of the interval over which it is fastest." : "",
            $"The rate swings by {Text(Swing)} a year either way{ratio}.",
            $"The phase omega is {Say.Fixed(Calendar.Wrap(omega.Middle), 3)} ({Say.Arc(omega.Low, omega.High)}).",
            WorstSeason()
        );
        return new("When is growth fastest?", verdict, detail);
    }

    private string WorstSeason()
    {
        if (estimation.Posterior is not { } posterior)
        {
            return "";
        }

        string chance = Words.Chance(posterior.Probabilities[Claim.ShrinksInWorstSeason]);
        return $"The probability that even a sparse population shrinks in the worst season is {chance}.";
    }

    private Answer Regulation() =>
        RegulationAnswer.Of(
            findings.Regulation,
            $"Each further unit of {unit} takes g = {Text(G)} from the yearly growth rate."
        );

    private Answer Equilibrium()
    {
        const string Question = "Toward what level does it move?";
        if (!findings.ShowsEquilibrium)
        {
            const string Needs = "Only a regulated population has such a level.";
            return new(Question, "None can be given.", Needs);
        }

        double rmax = estimation[Rmax].Middle;
        string mean = Level(MeanEquilibrium, rmax);
        string peak = Level(PeakEquilibrium, rmax + estimation[Swing].Middle);
        string worst = findings.LosesEquilibrium switch
        {
            { Answer: Certainty.Yes } or ByEstimate { Leaning: Leaning.For } =>
                "In the worst season no level could hold steady.",
            { Answer: Certainty.Probably } => "In the worst season probably no level could hold steady.",
            _ => "",
        };
        string population = $"The population lags behind it, and without noise would average rmax/g = {mean}.";
        string detail = Say.Sentences($"That is as {unit}.", worst, population);
        return new(Question, $"A moving one, which reaches {peak} in the best season.", detail);
    }

    /// <summary>From the draws if there are any, or else the density at which crowding cancels this rate.</summary>
    private string Level(Parameter equilibrium, double rate) =>
        estimation.Posterior?.Derived.Find(equilibrium) is { } draws
            ? Say.Estimate(draws)
            : Say.Number(rate / estimation[G].Middle);

    private string Text(Parameter parameter) => Say.Estimate(estimation, parameter);
}
