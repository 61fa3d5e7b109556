using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// One latent log abundance, and the step that leads to it from the node before. A node with no step starts a series.
/// <c>Cell</c> is its census, or −1 inside a gap; <c>Start</c> is the census that began the interval.
/// </summary>
internal readonly record struct Node(int Cell, int Start = -1, double Years = 0, double Place = 0, double Removed = 0);

/// <summary>The sine-logistic equation as a state-space model. All sites' nodes stand in one row, and share the parameters.</summary>
internal sealed class SineStateSpace : IStateSpaceModel
{
    public const int Effects = 4;
    private readonly ParameterSet set;
    private readonly (int Node, double Onward)[] places;

    /// <summary>A calibration fixes <paramref name="level"/>, the mean abundance, so that the priors do not depend on the data.</summary>
    public SineStateSpace(Panel panel, Observation observation, Options options, double? level = null)
    {
        var series = new DatedSeries(panel, options);
        (Observation, UsualStep, Covariates) = (observation, series.Usual, CovariateTerm.Of(panel, options.Covariate));
        Panel = panel with { Values = [.. panel.Values.Select((value, cell) => series.IsExcluded(cell) ? double.NaN : value)] };
        (Level, First) = (level ?? Stats.KnownMean([.. Panel.Values.Select((value, cell) => value / panel.Efforts[cell])]), Prior.Normal(level is { } known ? Math.Log(known) : Panel.Centre, 3));
        List<Node> nodes = [];
        places = [.. panel.Values.Select(_ => (-1, 0.0))];
        foreach (Interval pair in series.Consecutive.Where(pair => !pair.Excluded))
        {
            if (nodes.Count == 0 || nodes[^1].Cell != pair.From)
            {
                nodes.Add(new(pair.From));
            }

            int steps = Steps(pair.Years);
            for (int cell = pair.From; cell <= pair.To; cell++)
            {
                double along = cell == pair.To ? steps : steps * Calendar.YearsBetween(series.Date(pair.From), series.Date(cell)) / pair.Years;
                places[cell] = (nodes.Count - 1 + (int)along, along % 1);
            }

            nodes.AddRange(Enumerable.Range(0, steps).Select(i => new Node(i == steps - 1 ? pair.To : -1, pair.From, pair.Years / steps, pair.Place + (i * pair.Years / steps), i == steps - 1 ? pair.Removed : 0)));
        }

        // A lone census has no interval, and so no part in the fit.
        Panel = Panel with { Values = [.. Panel.Values.Select((value, cell) => places[cell].Node < 0 ? double.NaN : value)] };
        Nodes = [.. nodes];
        var layout = new SineLayout(Covariates, observation, Level);
        set = new(layout.Free, layout.Derived, options.Prior);
    }

    public Panel Panel { get; }

    public Observation Observation { get; }

    public IReadOnlyList<Parameter> Parameters => set.All;

    public IReadOnlyList<string> Names => set.Names;

    public IReadOnlyList<Prior> Priors => set.Priors;

    public IReadOnlyList<CovariateTerm> Covariates { get; }

    public Node[] Nodes { get; }

    public double UsualStep { get; }

    /// <summary>Mean abundance.</summary>
    public double Level { get; }

    /// <summary>The prior of the log abundance that starts a series.</summary>
    public Prior First { get; }

    public int Sigma => Effects + Covariates.Count;

    public ITarget NewTarget() => new SineDensity(this);

    public double ObservationScale(double[] parameters) => Observation.ScaleName is null ? 0 : parameters[Sigma + 1];

    public double Amplitude(double[] parameters) => Growth(parameters).Swing;

    public double[] Complete(double[] p) => set.Complete(p);

    /// <summary>Omega is kept within half a year of its circular mean, so it may pass 0 or 1.</summary>
    public void Unwrap(IReadOnlyList<double[]> draws)
    {
        int j = Priors.Count + 1;
        double middle = Calendar.Wrap(Math.Atan2(draws.Sum(draw => Math.Sin(Math.Tau * draw[j])), draws.Sum(draw => Math.Cos(Math.Tau * draw[j]))) / Math.Tau);
        foreach (double[] draw in draws)
        {
            draw[j] -= Math.Round(draw[j] - middle);
        }
    }

    public double State(Snapshot draw, int cell) => places[cell] is ( >= 0 and var node, var onward)
        ? draw.States[node] + (onward > 0 ? onward * (draw.States[node + 1] - draw.States[node]) : 0) : double.NaN;

    /// <summary>A replicate loses the same share of its animals to removal as the draw did, since it may not have the same number.</summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        double z = 0;
        return ByCell(k => z = Nodes[k].Start < 0 ? draw.States[k] : Math.Clamp(
            Expected(draw, k, z) + (draw.Parameters[Sigma] * Math.Sqrt(Nodes[k].Years) * random.Normal()) - (BeforeRemoval(draw, k) - draw.States[k]), -1e6, 200));
    }

    public double[] Residuals(Snapshot draw) => ByCell(k => Nodes[k].Start < 0 ? double.NaN : BeforeRemoval(draw, k) - Expected(draw, k, draw.States[k - 1]));

    /// <summary>Nothing is removed in the future, and each covariate adds its usual variation.</summary>
    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        double[] cells = Array.ConvertAll(future.Values, _ => double.NaN), p = draw.Parameters;
        foreach (int last in Panel.Sites.Select((_, site) => Array.FindLastIndex(Nodes, node => node.Cell >= 0 && node.Cell / Panel.Censuses == site)).Where(node => node >= 0))
        {
            (int site, int census) = Math.DivRem(Nodes[last].Cell, Panel.Censuses);
            (DateOnly day, double z) = (Panel.Dates![census], draw.States[last]);
            for (int k = 0, cell = site * future.Censuses; k < future.Censuses; k++, cell++)
            {
                double years = Calendar.YearsBetween(day, future.Dates![k]);
                for (int i = 0, steps = Steps(years); i < steps && future.Values[cell] >= 0; i++)
                {
                    double rate = Growth(p).Rate(Calendar.PlaceInYear(day) + (i * years / steps), Math.Exp(z)) + Covariates.Select((_, j) => p[Effects + j] * random.Normal()).Sum();
                    (double mean, double sd) = (Math.Clamp(z + (years / steps * rate), -200, 200), p[Sigma] * Math.Sqrt(years / steps));
                    z = i < steps - 1 ? mean + (sd * random.Normal()) : cells[cell] = place(cell, mean, sd);
                }

                day = future.Values[cell] >= 0 ? future.Dates[k] : day;
            }
        }

        return cells;
    }

    /// <summary>An interval of up to twice the usual is an ordinary step.</summary>
    private int Steps(double years) => years < 2 * UsualStep ? 1 : (int)Math.Round(years / UsualStep);

    private static SineGrowth Growth(double[] p) => new(p[0], p[1], p[2], p[3]);

    private double BeforeRemoval(Snapshot draw, int k) => Nodes[k].Removed > 0 ? Math.Log(Math.Exp(draw.States[k]) + Nodes[k].Removed) : draw.States[k];

    private double Expected(Snapshot draw, int k, double z) =>
        z + (Nodes[k].Years * (Growth(draw.Parameters).Rate(Nodes[k].Place, Math.Exp(z)) + (Covariates.Count > 0 ? draw.States[Nodes.Length + k] : 0)));

    private double[] ByCell(Func<int, double> atNode)
    {
        double[] cells = Array.ConvertAll(places, _ => double.NaN);
        for (int k = 0; k < Nodes.Length; k++)
        {
            double value = atNode(k);
            if (Nodes[k].Cell >= 0)
            {
                cells[Nodes[k].Cell] = value;
            }
        }

        return cells;
    }
}
