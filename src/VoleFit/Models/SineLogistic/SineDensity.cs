using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// The sine-logistic posterior in whitened coordinates: the parameters, then standard normals for the covariates'
/// missing values and for the nodes. The map uses the step linearised about each node's mean in warm-up, and the
/// density uses the true step, so the posterior is exact. g is sampled as g × mean abundance. A name that ends in Bar
/// is the log density's derivative in that quantity.
/// </summary>
internal sealed unsafe class SineDensity : ITarget
{
    // A linear step's terms are its precision, and then its slope on the node before.
    private const int TermsPerStep = 2;
    private const int Precision = 0;
    private const int Slope = 1;

    private readonly Arena arena = new();
    private readonly SineStateSpace model;
    private readonly SineLayout layout;
    private readonly Node[] nodes;
    private readonly ParameterBlock parameters;
    private readonly Autoregression<OneLane, FirstOrder> linear;
    private readonly BandedGaussian<OneLane, FirstOrder> map;
    private readonly CellLikelihood<OneLane> cells;
    private readonly CovariateInputs covariates;
    private readonly Linearisation[] usual;

    // The covariates' effects among the parameters, and the parts of the position that follow the parameters.
    private readonly Range effects;
    private readonly Range latents;
    private readonly int firstNode;

    // For each node: abundance N, and the growth in the step to it without density dependence.
    private readonly double* density;
    private readonly double* growth;
    private readonly double* growthBar;

    // Sums over the points of warm-up since the last renewal.
    private readonly double[] logSums;
    private readonly double[] densitySums;
    private int pointsLearnt;

    public SineDensity(SineStateSpace model)
    {
        this.model = model;
        layout = model.Layout;
        nodes = model.Nodes;

        Prior[] priors = [.. model.Priors];
        priors[SineLayout.G] = priors[SineLayout.G].Times(model.Level);
        parameters = new(priors);
        linear = new(default, nodes.Length);
        map = new(default, nodes.Length);
        cells = LikelihoodOf(model);
        if (model.CatchFactors.Count > 0)
        {
            cells.ShiftBy((node, _) => CatchFactorAt(node), parameters.Pointers);
        }

        covariates = new(model.Covariates, Array.ConvertAll(nodes, node => node.Step?.FromCell));

        firstNode = parameters.Count + covariates.Latents;
        effects = SineLayout.FirstEffect..layout.Noise;
        latents = parameters.Count..firstNode;

        // Abundance is written a whole vector at a time.
        density = arena.Take<double>(nodes.Length + NativeLanes.Count);
        growth = arena.Take<double>(nodes.Length);
        growthBar = arena.Take<double>(nodes.Length);
        logSums = new double[nodes.Length];
        densitySums = new double[nodes.Length];
        usual = new Linearisation[nodes.Length];
        LineariseAboutTheCensus();
    }

    public int Dimension => firstNode + nodes.Length;

    public int DenseDimension => parameters.Count;

    private double* Scale => parameters.Value + layout.Scale;

    private double* ScaleBar => parameters.Bar + layout.Scale;

    /// <summary>Each node's log abundance.</summary>
    private double* Z => (double*)map.E;

    public void Start(Span<double> position, Span<double> scale, RandomStream random)
    {
        random.FillNormal(position);
        for (int place = 0; place < parameters.Count; place++)
        {
            parameters.Start(place, GuessFor(place), position, scale, random);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
    {
        // Forward: from the parameters to the linear steps.
        double total = parameters.Forward(position);
        StandardNormals.AddLogPrior(position[latents], gradient[latents], ref total);
        covariates.Forward(parameters.Values[effects], position[latents]);
        WriteLinearSteps();

        // Map the normals to log abundance, and take the true density there: Jacobian × likelihood × steps.
        MapNormals(position[firstNode..]);
        total += map.LogJacobian() + cells.LogDensity(map.E, Scale, map.EBar, ScaleBar);
        WriteDensities();
        total += LogDensityOfTrueSteps();

        // Back: through the map and the linear steps to the parameters.
        ReverseMap(gradient[firstNode..]);
        ReverseLinearSteps();
        covariates.Reverse(parameters.Values[effects], position[latents], parameters.Bars[effects], gradient[latents]);
        parameters.Reverse(gradient);
        return total;
    }

    public void Learn()
    {
        pointsLearnt++;
        cells.Learn(map.E, Scale);
        for (int k = 0; k < nodes.Length; k++)
        {
            logSums[k] += Z[k];
            densitySums[k] += density[k];
        }
    }

    public void Renew()
    {
        cells.Renew();
        for (int k = 0; k < nodes.Length; k++)
        {
            usual[k] = Linearise(nodes[k], logSums[k] / pointsLearnt, densitySums[k] / pointsLearnt);
        }

        Array.Clear(logSums);
        Array.Clear(densitySums);
        pointsLearnt = 0;
    }

    public double[] Parameters()
    {
        double[] values = parameters.Values.ToArray();
        values[SineLayout.G] /= model.Level;
        return model.Complete(values);
    }

    public float[] States()
    {
        SineStateLayout places = model.StateLayout;
        var states = new float[places.Length];
        for (int k = 0; k < nodes.Length; k++)
        {
            states[SineStateLayout.LogAbundance(k)] = (float)Z[k];
            if (places.HasInputs)
            {
                states[places.Input(k)] = (float)covariates.Value[k];
            }
        }

        return states;
    }

    private static CellLikelihood<OneLane> LikelihoodOf(SineStateSpace model)
    {
        Panel panel = model.Panel;
        double limit = panel.Limit;
        double offset = panel.Offset;

        Cell CellAt(int node, int lane)
        {
            if (model.Nodes[node].CensusCell is not int cell)
            {
                return Cell.Untrapped;
            }

            return new(panel.Values[cell], panel.Efforts[cell], limit, offset);
        }

        return new(model.Observation, model.Nodes.Length, species: 1, CellAt);
    }

    private int? CatchFactorAt(int node) =>
        nodes[node].CensusCell is int cell ? model.CatchFactors.PlaceOf(model.Panel, cell) : null;

    /// <summary>With rmax equal to g × mean abundance, a chain starts with its equilibrium near that mean.</summary>
    private StartingGuess GuessFor(int place)
    {
        const double SpreadOfRates = 0.9;
        return place switch
        {
            SineLayout.Rmax or SineLayout.G => new(1.5, SpreadOfRates),
            _ when place == layout.Noise => new(2, SpreadOfRates),
            _ when place == layout.Scale => new(0.5, Spread: 0.3),
            _ => new(0, SpreadOfRates),
        };
    }

    /// <summary>Before warm-up. A node inside a gap takes the last census before it.</summary>
    private void LineariseAboutTheCensus()
    {
        for (int k = 0; k < nodes.Length; k++)
        {
            StandIn standIn = cells.StandIn(k, lane: 0);
            double log = standIn.Weight > 0 ? standIn.Pull / standIn.Weight : usual[k - 1].Log;
            usual[k] = Linearise(nodes[k], log, Math.Exp(log));
        }
    }

    private Linearisation Linearise(Node node, double meanLog, double meanDensity)
    {
        double relativeDensity = meanDensity / model.Level;
        if (node.Step is not { Removed: > 0 } step)
        {
            return new(meanLog, relativeDensity, Lift: 0, Stretch: 1);
        }

        double abundance = Math.Exp(meanLog);
        double stretch = 1 + (step.Removed / abundance);
        double lift = Math.Log(abundance + step.Removed) - (meanLog / stretch);
        return new(meanLog, relativeDensity, lift, stretch);
    }

    /// <summary>
    /// The true step is ln(N[k] + removed) = z[k−1] + growth − years × g N[k−1] + noise. About the usual values, with
    /// brake = years × g × usual N, it is
    /// lift + z[k]/stretch = z[k−1] + growth − brake × (1 + z[k−1] − usual z) + noise.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLinearSteps()
    {
        double* value = parameters.Value;
        double* input = (double*)linear.Input;
        double rmax = value[SineLayout.Rmax];
        double sin = value[SineLayout.SeasonSin];
        double cos = value[SineLayout.SeasonCos];
        double scaledG = value[SineLayout.G];
        double variance = value[layout.Noise] * value[layout.Noise];
        double firstPrecision = 1 / (model.First.Sd * model.First.Sd);
        for (int k = 0; k < nodes.Length; k++)
        {
            double* terms = linear.Terms + (k * TermsPerStep);
            if (nodes[k].Step is not { } step)
            {
                terms[Precision] = firstPrecision;
                input[k] = model.First.Mean;
                continue;
            }

            ref readonly Linearisation before = ref usual[k - 1];
            ref readonly Linearisation here = ref usual[k];
            double brake = step.Years * scaledG * before.RelativeDensity;
            growth[k] = step.Years * (rmax + (sin * step.Sin) + (cos * step.Cos) + covariates.Value[k]);
            terms[Precision] = 1 / (variance * step.Years * here.Stretch * here.Stretch);
            terms[Slope] = here.Stretch * (1 - brake);
            input[k] = here.Stretch * (growth[k] - (brake * (1 - before.Log)) - here.Lift);
        }

        linear.Prepare();
        linear.WriteLinear(map.Linear);
    }

    /// <summary>Through the Gaussian that is the linear steps times the cells' stand-ins. It has no levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MapNormals(ReadOnlySpan<double> position)
    {
        cells.Move(Scale, ScaleBar);
        map.Ceilings = cells.Ceilings;
        map.Lambda = cells.Lambda;
        map.H = cells.H;
        fixed (double* normals = position)
        {
            map.Forward(linear.Band, levelPrecision: null, levelShift: null, (OneLane*)normals);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteDensities()
    {
        for (int k = 0; k < nodes.Length; k += NativeLanes.Count)
        {
            *(NativeLanes*)(density + k) = NativeLanes.Exp(Unsafe.ReadUnaligned<NativeLanes>(Z + k));
        }
    }

    /// <summary>
    /// ln(N + removed) is normal about the last log abundance plus its growth. Removal brings the Jacobian
    /// N/(N + removed), which is the share kept. Adds to the derivatives in z, g and sigma, and sets those in growth.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogDensityOfTrueSteps()
    {
        double* z = Z;
        double* zBar = (double*)map.EBar;
        double sigma = parameters.Value[layout.Noise];
        double g = parameters.Value[SineLayout.G] / model.Level;
        double total = 0;
        double squares = 0;
        double steps = 0;
        double gBar = 0;
        for (int k = 0; k < nodes.Length; k++)
        {
            if (nodes[k].Step is not { } step)
            {
                total += model.First.LogDensity(z[k]);
                zBar[k] += model.First.Slope(z[k]);
                continue;
            }

            double beforeRemoval = z[k];
            double kept = 1;
            if (step.Removed > 0)
            {
                beforeRemoval = Math.Log(density[k] + step.Removed);
                kept = density[k] / (density[k] + step.Removed);
            }

            double crowding = step.Years * g * density[k - 1];
            double residual = beforeRemoval - z[k - 1] - growth[k] + crowding;
            double pull = residual / (sigma * sigma * step.Years);
            total = total + z[k] - beforeRemoval;
            squares += pull * residual;
            steps++;

            growthBar[k] = pull;
            gBar -= pull * step.Years * density[k - 1];
            zBar[k] += 1 - kept - (pull * kept);
            zBar[k - 1] += pull * (1 - crowding);
        }

        parameters.Bar[SineLayout.G] += gBar / model.Level;
        parameters.Bar[layout.Noise] += (squares - steps) / sigma;
        return total - (squares / 2) - (steps * Math.Log(sigma));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseMap(Span<double> gradient)
    {
        fixed (double* normalsBar = gradient)
        {
            map.Reverse((OneLane*)normalsBar, linear.BandBar);
        }

        cells.ReverseMove(Scale, map.LambdaBar, map.HBar, ScaleBar);
    }

    /// <summary>Growth acts in the true step and in the linear one, so it takes a derivative from each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseLinearSteps()
    {
        double* bar = parameters.Bar;
        double* inputBar = (double*)linear.InputBar;
        Arena.Clear(inputBar, nodes.Length);
        linear.ReverseLinear(map.LinearBar);
        linear.Collect();
        double logPrecisionBar = 0;
        for (int k = 0; k < nodes.Length; k++)
        {
            if (nodes[k].Step is not { } step)
            {
                continue;
            }

            ref readonly Linearisation before = ref usual[k - 1];
            double stretch = usual[k].Stretch;
            double rateBar = step.Years * (growthBar[k] + (stretch * inputBar[k]));
            covariates.Bar[k] = rateBar;
            bar[SineLayout.Rmax] += rateBar;
            bar[SineLayout.SeasonSin] += rateBar * step.Sin;
            bar[SineLayout.SeasonCos] += rateBar * step.Cos;

            // The brake lowers both the slope and the input.
            double* termsBar = linear.TermsBar + (k * TermsPerStep);
            double throughBrake = termsBar[Slope] + (inputBar[k] * (1 - before.Log));
            bar[SineLayout.G] -= step.Years * before.RelativeDensity * stretch * throughBrake;
            logPrecisionBar += termsBar[Precision] * linear.Terms[(k * TermsPerStep) + Precision];
        }

        bar[layout.Noise] -= 2 * logPrecisionBar / parameters.Value[layout.Noise];
    }

    /// <summary>A node's usual state, near which ln(N + removed) ≈ Lift + z/Stretch.</summary>
    /// <param name="Log">Its usual log abundance z.</param>
    /// <param name="RelativeDensity">Its usual abundance N, over the census's mean.</param>
    /// <param name="Lift">0 where nothing was removed.</param>
    /// <param name="Stretch">(N + removed)/N.</param>
    private readonly record struct Linearisation(double Log, double RelativeDensity, double Lift, double Stretch);

    private readonly struct FirstOrder : IBand
    {
        public int Order => 1;

        public int Period => 0;
    }
}
