using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.SineLogistic;

/// <summary>The sine-logistic equation as a state-space model. All sites share the parameters.</summary>
internal sealed class SineStateSpace : IStateSpaceModel
{
    private const double FirstStateSd = 3;

    private readonly ParameterSet parameterSet;
    private readonly SineProcess process;

    /// <param name="panel">A dated census.</param>
    /// <param name="observation">How it arises from true abundance.</param>
    /// <param name="options">The user's excluded periods, covariates and priors.</param>
    /// <param name="level">A calibration fixes mean abundance, so that the priors do not depend on the data.</param>
    public SineStateSpace(Panel panel, Observation observation, Options options, double? level = null)
    {
        var series = new DatedSeries(panel, options);
        Observation = observation;
        UsualStep = series.Usual;
        Covariates = CovariateTerm.Of(panel, options.Covariate);
        Row = new(series);

        Panel included = Without(panel, series.IsExcluded);
        Level = level ?? MeanAbundance(included);
        First = Prior.Normal(level is null ? included.Centre : Math.Log(Level), FirstStateSd);

        // A lone census has no interval, and so no part in the fit.
        Panel = Without(included, cell => Row.PlaceOf(cell) is null);

        Layout = new(Panel, Covariates, observation, Level);
        parameterSet = new(Layout.Free, Layout.Derived, options.Prior);
        StateLayout = new(Nodes.Length, Covariates.Count);
        process = new(this);
    }

    public Panel Panel { get; }

    public Observation Observation { get; }

    public IReadOnlyList<CovariateTerm> Covariates { get; }

    /// <summary>Where each parameter is in a draw.</summary>
    public SineLayout Layout { get; }

    /// <summary>Where each state is in a snapshot.</summary>
    public SineStateLayout StateLayout { get; }

    public NodeRow Row { get; }

    public Node[] Nodes => Row.Nodes;

    public double UsualStep { get; }

    /// <summary>Mean abundance.</summary>
    public double Level { get; }

    /// <summary>The prior of the log abundance that starts a series.</summary>
    public Prior First { get; }

    public CatchFactors CatchFactors => Layout.CatchFactors;

    public IReadOnlyList<Parameter> Parameters => parameterSet.All;

    public IReadOnlyList<string> Names => parameterSet.Names;

    public IReadOnlyList<Prior> Priors => parameterSet.Priors;

    public ITarget NewTarget() => new SineDensity(this);

    /// <summary>Appends the derived quantities to the parameters that have priors.</summary>
    public double[] Complete(ReadOnlySpan<double> parameters) => parameterSet.Complete(parameters);

    public double ObservationScale(double[] parameters) => Observation.Scale is null ? 0 : parameters[Layout.Scale];

    public double Amplitude(double[] parameters) => SineLayout.Growth(parameters).Swing;

    /// <summary>Omega is kept within half a year of its circular mean, so it may pass 0 or 1.</summary>
    public void Unwrap(IReadOnlyList<double[]> draws)
    {
        int omega = parameterSet.PlaceOf(SineParameters.Omega);
        double sines = draws.Sum(draw => Math.Sin(Math.Tau * draw[omega]));
        double cosines = draws.Sum(draw => Math.Cos(Math.Tau * draw[omega]));
        double circularMean = Calendar.Wrap(Math.Atan2(sines, cosines) / Math.Tau);
        foreach (double[] draw in draws)
        {
            draw[omega] -= Math.Round(draw[omega] - circularMean);
        }
    }

    /// <summary>Between two nodes it is interpolated, and outside every interval it is NaN.</summary>
    public double State(Snapshot draw, int cell)
    {
        if (Row.PlaceOf(cell) is not (int node, double onward))
        {
            return double.NaN;
        }

        float here = draw.States[SineStateLayout.LogAbundance(node)];
        if (onward == 0)
        {
            return here;
        }

        float next = draw.States[SineStateLayout.LogAbundance(node + 1)];
        return here + (onward * (next - here));
    }

    /// <summary>
    /// A draw to be rerun, with given parameters. Each series starts at the log abundance of its cell.
    /// </summary>
    public Snapshot NewStart(SineGrowth growth, double noise, double[] logAbundance) =>
        process.NewStart(growth, noise, logAbundance);

    public double[] Rerun(Snapshot draw, RandomStream random) => process.Rerun(draw, random);

    public double[] Residuals(Snapshot draw) => process.Residuals(draw);

    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random) =>
        process.Onward(draw, future, place, random);

    private static Panel Without(Panel panel, Func<int, bool> isLeftOut)
    {
        double[] values = [.. panel.Values.Select((value, cell) => isLeftOut(cell) ? double.NaN : value)];
        return panel with { Values = values };
    }

    private static double MeanAbundance(Panel panel) =>
        Stats.KnownMean([.. panel.Values.Select((value, cell) => value / panel.Efforts[cell])]);
}
