using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Forecasts each species of a fit, and tries the same on the latest years of its own past.</summary>
internal sealed class FitForecasts
{
    private const int MostPastYears = 20;

    private const int RefitStream = 0;
    private const int AheadStream = 1;
    private const int BackStream = 2;

    private readonly Panel[] panels;
    private readonly RandomStream random;
    private readonly Work work;
    private readonly int[] pastYears;
    private readonly PastFit[] pastFits;

    public FitForecasts(IFittable model, Panel[] panels, Options options, RandomStream random, Work work)
    {
        this.panels = panels;
        this.random = random;
        this.work = work;
        IEnumerable<int> latest = Forecasts.Targets(panels[0], MostPastYears);
        IEnumerable<int> possible = latest.Where(year => CanFitBefore(year, model, options) && AllTrappedIn(year));
        pastYears = [.. possible.Where(year => !panels.Any(panel => BringsNewMethod(panel, year)))];
        pastFits =
            pastYears.Length == 0 ? [] : model.Pasts(panels, options, pastYears, random.Branch(RefitStream), work);
    }

    public Forecast Of(Ensemble fitted, int species, int years)
    {
        IFittedModel model = fitted.Model.BySpecies[species];
        Forecast ahead = Forecasts.Ahead(model, fitted.Draws, years, random.Branch(AheadStream), work);
        if (pastYears.Length == 0)
        {
            return ahead;
        }

        Panel corrected = model.CatchFactors.Corrected(panels[species], fitted.Draws);
        PastFit[] own = Array.ConvertAll(pastFits, past => past with { Model = past.Model.BySpecies[species] });
        return ahead with
        {
            Hindcast = Forecasts.Back(panels[species], corrected, pastYears, own, random.Branch(BackStream), work),
        };
    }

    /// <summary>Earlier years cannot say what a new method catches, so its first year tests no forecast.</summary>
    private static bool BringsNewMethod(Panel panel, int year)
    {
        if (panel.Methods is not { } methods)
        {
            return false;
        }

        IEnumerable<int> trapped = Enumerable.Range(0, panel.Values.Length).Where(panel.IsTrapped);
        ILookup<int, int> yearsOfUse = trapped.ToLookup(
            cell => methods.OfCell[cell],
            cell => panel.Year(panel.CensusOf(cell))
        );
        return yearsOfUse.Any(years => years.Min() == year);
    }

    private bool AllTrappedIn(int year) => panels.All(panel => panel.Between(year, year + 1).Trapped > 0);

    private bool CanFitBefore(int year, IFittable model, Options options)
    {
        Panel[] before = Array.ConvertAll(panels, panel => panel.Between(panel.FirstYear, year));
        return Parts.CanBeFitted(model, before, options);
    }
}
