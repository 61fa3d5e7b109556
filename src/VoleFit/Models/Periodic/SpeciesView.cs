using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models.Periodic;

/// <summary>
/// A periodic model as the census of one species sees it. The parameters are the whole model's, and of the steps it
/// shows only that species' own, which are the cells of its panel.
/// </summary>
internal sealed class SpeciesView(PeriodicModel model, int species) : IStateSpaceModel
{
    private readonly int speciesCount = model.Panels.Count;

    public Panel Panel { get; } = model.Panels[species];

    public Observation Observation => model.Observation;

    public CatchFactors CatchFactors => model.Layout.CatchFactorsOf(species);

    public IReadOnlyList<Parameter> Parameters => model.Parameters;

    public IReadOnlyList<string> Names => model.Names;

    public IReadOnlyList<Prior> Priors => model.Priors;

    public ITarget NewTarget() => model.NewTarget();

    public double Amplitude(double[] parameters) => model.Amplitude(parameters);

    public double ObservationScale(double[] parameters) =>
        Observation.Scale is null ? 0 : parameters[model.Layout.Scale(species)];

    public double State(Snapshot draw, int cell) => draw.States[PeriodicStateLayout.LogAbundance(StepOf(cell))];

    public double[] Rerun(Snapshot draw, RandomStream random) => OwnCells(model.Process.Rerun(draw, random));

    public double[] Residuals(Snapshot draw) => OwnCells(model.Process.Residuals(draw));

    /// <summary>The caller places this species. Any other is drawn from its own noise.</summary>
    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        double PlaceStep(int step, double mean, double sd)
        {
            (int cell, int whose) = Math.DivRem(step, speciesCount);
            return whose == species ? place(cell, mean, sd) : mean + (sd * random.Normal());
        }

        return OwnCells(model.Process.Onward(draw, future.Censuses * speciesCount, PlaceStep, random));
    }

    /// <summary>Cells and steps are both counted through one site after another.</summary>
    private int StepOf(int cell) => (cell * speciesCount) + species;

    private double[] OwnCells(double[] steps)
    {
        if (speciesCount == 1)
        {
            return steps;
        }

        var cells = new double[steps.Length / speciesCount];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = steps[StepOf(cell)];
        }

        return cells;
    }
}
