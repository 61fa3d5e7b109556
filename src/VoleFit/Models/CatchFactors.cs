using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>
/// One species' log factors on the catch: one for each trapping method after the first. A census sees log abundance
/// plus its method's log factor, so abundance is in the first method's units, and growth knows nothing of methods.
/// </summary>
/// <param name="laterMethods">The names of all methods but the first.</param>
/// <param name="species">Each has its own factors, since a trap may suit one and not another.</param>
/// <param name="firstPlace">Where the factors start in a draw.</param>
internal sealed class CatchFactors(string[] laterMethods, SpeciesRole species, int firstPlace)
{
    /// <summary>A method catches from a seventh to seven times as much as the first, with probability 95%.</summary>
    private static readonly Prior LogFactorPrior = Prior.Normal(0, 1);

    public static CatchFactors None { get; } = new([], SpeciesRole.None, firstPlace: 0);

    public int Count => laterMethods.Length;

    public IEnumerable<FreeParameter> Free =>
        laterMethods.Select(method => CatchParameters.LogFactor(method, species).With(LogFactorPrior));

    public IEnumerable<DerivedQuantity> Derived => laterMethods.Select(FactorOf);

    public static CatchFactors Of(Panel panel, SpeciesRole species, int firstPlace) =>
        panel.Methods is { } methods ? new(methods.Names[1..], species, firstPlace) : None;

    /// <summary>The place in a draw of a cell's log factor. The first method has none.</summary>
    public int? PlaceOf(Panel panel, int cell)
    {
        int method = Count > 0 && panel.Methods is { } methods ? methods.OfCell[cell] : 0;
        return method > 0 ? firstPlace + method - 1 : null;
    }

    /// <summary>What a draw adds to log abundance before a cell of the census, or of its future, is trapped.</summary>
    public double LogFactor(double[] parameters, Panel panel, int cell) =>
        PlaceOf(panel, cell) is int place ? parameters[place] : 0;

    /// <summary>
    /// The census as its first method would have seen it, for all that reads observed abundance without a model.
    /// Each effort is multiplied by its method's median factor, so the catches themselves stay as they were.
    /// </summary>
    public Panel Corrected(Panel panel, IReadOnlyList<Snapshot> draws)
    {
        if (Count == 0)
        {
            return panel;
        }

        var medians = new double[firstPlace + Count];
        foreach (int place in Enumerable.Range(firstPlace, Count))
        {
            medians[place] = Stats.Median(draws.Select(draw => draw.Parameters[place]));
        }

        double EffortOf(double effort, int cell) => effort * Math.Exp(LogFactor(medians, panel, cell));
        return panel with { Efforts = [.. panel.Efforts.Select(EffortOf)], Methods = null };
    }

    private DerivedQuantity FactorOf(string method)
    {
        Parameter logFactor = CatchParameters.LogFactor(method, species);
        return new(CatchParameters.Factor(method, species), read => Math.Exp(read(logFactor)));
    }
}
