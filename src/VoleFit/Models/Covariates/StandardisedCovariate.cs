using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Models.Covariates;

/// <summary>
/// A covariate with mean 0 and standard deviation 1 over the cells of one equation. A missing value is its site's and
/// its census's usual level plus unknown normals: one of its own, and one that it shares if no site has that census.
/// </summary>
internal sealed class StandardisedCovariate
{
    private const int LeastValues = 3;

    // Less variation than these is rounding: as a share of the mean, and once standardised.
    private const double LeastRelativeSd = 1e-10;
    private const double LeastStandardisedSd = 1e-6;

    private readonly Panel panel;
    private readonly Season ends;
    private readonly double[] values;

    // Each value is about its census's level plus its site's. A level is NaN where there were no values.
    private readonly double[] censusLevels;
    private readonly double[] siteLevels;
    private readonly double meanCensusLevel;
    private readonly double censusSd;

    /// <param name="choice">What the user asked for.</param>
    /// <param name="ends">The season whose cells the equation has.</param>
    /// <param name="column">The value in every cell of the panel, or NaN.</param>
    /// <param name="panel">The census.</param>
    public StandardisedCovariate(CovariateChoice choice, Season ends, double[] column, Panel panel)
    {
        this.panel = panel;
        this.ends = ends;

        int[] known =
        [
            .. Enumerable.Range(0, column.Length).Where(cell => Applies(cell) && double.IsFinite(column[cell])),
        ];
        if (known.Length < LeastValues)
        {
            throw Refusal(choice, "has fewer than three values", "so it can have no effect");
        }

        double[] seen = Array.ConvertAll(known, cell => column[cell]);
        double mean = Stats.Mean(seen);
        Sd = Stats.Sd(seen);
        bool varies = Sd > LeastRelativeSd * Math.Abs(mean);
        if (!varies)
        {
            throw Refusal(choice, "is constant", "so it can have no effect");
        }

        values = Array.ConvertAll(column, value => (value - mean) / Sd);
        (censusLevels, siteLevels) = Stats.Backfit(
            [.. known.Select(cell => (CensusOf(cell), SiteOf(cell), values[cell]))],
            panel.Censuses,
            panel.Sites.Length
        );
        double[] knownLevels = Array.FindAll(censusLevels, double.IsFinite);
        meanCensusLevel = knownLevels.Average();
        censusSd = knownLevels.Length > 1 ? Stats.Sd(knownLevels) : 0;
        double scatter = ScatterAboutLevels(known, knownLevels.Length);
        OwnSd = scatter < LeastStandardisedSd ? 0 : scatter;

        // The model of dated censuses has no means of sites, so there a constant of each site can still act.
        bool variesInTime = OwnSd > 0 || censusSd > LeastStandardisedSd;
        if (panel.Dates is null && !variesInTime)
        {
            throw Refusal(
                choice,
                "is constant in time at each site",
                "and the sites' own means already allow for that"
            );
        }
    }

    /// <summary>In the column's own units.</summary>
    public double Sd { get; }

    /// <summary>Of the unknown normal that each missing value has to itself.</summary>
    public double OwnSd { get; }

    public int CensusOf(int cell) => cell % panel.Censuses;

    /// <summary>Of the unknown normal that the missing values of a census share: 0 if any site has a value.</summary>
    public double SharedSd(int census) => double.IsNaN(censusLevels[census]) ? censusSd : 0;

    public bool IsMissing(int cell) => Applies(cell) && double.IsNaN(values[cell]);

    /// <summary>
    /// The value, or its usual level where it is missing. It is 0 in the cells of the other equation.
    /// </summary>
    public double Expected(int cell)
    {
        if (!Applies(cell))
        {
            return 0;
        }

        return double.IsNaN(values[cell]) ? UsualLevel(cell) : values[cell];
    }

    private bool Applies(int cell) => panel.SeasonOf(cell) == ends;

    private int SiteOf(int cell) => cell / panel.Censuses;

    private double UsualLevel(int cell)
    {
        double ofCensus = censusLevels[CensusOf(cell)];
        double ofSite = siteLevels[SiteOf(cell)];
        return (double.IsNaN(ofCensus) ? meanCensusLevel : ofCensus) + (double.IsNaN(ofSite) ? 0 : ofSite);
    }

    /// <summary>The residual standard deviation, widened for the error in a census's level.</summary>
    private double ScatterAboutLevels(int[] known, int censuses)
    {
        int freedom = known.Length - censuses - siteLevels.Count(double.IsFinite) + 1;
        if (freedom <= 0)
        {
            return 0;
        }

        double Residual(int cell) => values[cell] - censusLevels[CensusOf(cell)] - siteLevels[SiteOf(cell)];

        double variance = known.Sum(cell => Math.Pow(Residual(cell), 2)) / freedom;
        double widening = 1 + ((double)censuses / known.Length);
        return Math.Sqrt(variance * widening);
    }

    private InputException Refusal(CovariateChoice choice, string fault, string consequence)
    {
        string rows = ends == Season.None ? "" : $" on the {ends.Name()} rows";
        return new($"the covariate {Words.Quote(choice.Column)} {fault}{rows}, {consequence}.", Cure(choice));
    }

    private Phrase Cure(CovariateChoice choice)
    {
        bool userChoseTheSeason = choice.Ends != Season.None;
        if (ends == Season.None || userChoseTheSeason)
        {
            return "Leave it out.";
        }

        string otherSeason = ends == Season.Fall ? "winter" : "summer";
        OptionUse example = Option.Covariate.With(choice.TextFor(otherSeason));
        return $"Leave it out, or name the other season, as in {example}.";
    }
}
