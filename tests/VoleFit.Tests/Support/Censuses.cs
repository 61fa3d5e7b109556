using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Observations;

namespace VoleFit.Tests;

/// <summary>Censuses that are made in memory.</summary>
internal static class Censuses
{
    public static CensusTable Table(Panel panel) => new("simulated", "", [.. panel.ToRows()], panel.Measure);

    public static CensusTable Yearly(int sites = 1, int years = 20, long seed = 1) =>
        Simulated(new AnnualModel(), sites, years, seed);

    public static CensusTable Seasonal(int sites = 1, int years = 20, long seed = 1) =>
        Simulated(new SeasonalModel(), sites, years, seed);

    public static CensusTable Dated(int sites = 1) => Simulated(new SineLogisticModel(), sites, years: 3, seed: 1);

    /// <summary>One census of two species, which are called vole and weasel.</summary>
    public static CensusTable Pair(CensusTable voles, CensusTable weasels)
    {
        IEnumerable<CensusRow> voleRows = voles.Rows.Select(row => row with { Species = "vole" });
        IEnumerable<CensusRow> weaselRows = weasels.Rows.Select(row => row with { Species = "weasel" });
        return voles with { Rows = [.. voleRows, .. weaselRows] };
    }

    /// <summary>Adds columns of normal noise, which have no effect.</summary>
    public static CensusTable WithCovariates(this CensusTable census, params (string Name, double Sd)[] columns)
    {
        var random = new RandomStream(3);
        double[] Values() => Array.ConvertAll(columns, column => column.Sd * random.Normal());
        string[] names = Array.ConvertAll(columns, column => column.Name);
        CensusRow[] rows = [.. census.Rows.Select(row => row with { Covariates = Values() })];
        return census with { Covariates = names, Rows = rows };
    }

    private static CensusTable Simulated(ICensusSource model, int sites, int years, long seed)
    {
        Dictionary<string, double> settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), []);
        return Table(Trapping.Census(model, settings, Observation.Poisson, sites, years, new RandomStream(seed)));
    }
}
