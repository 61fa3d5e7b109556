using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// The likelihood of a run of censuses, sites in lanes, and each cell's Gaussian <see cref="Observations.StandIn"/>.
/// One gradient calls <see cref="Move"/>, <see cref="LogDensity"/> and <see cref="ReverseMove"/>, and warm-up calls
/// <see cref="Learn"/> and <see cref="Renew"/>. Census k takes the scale of species k mod species. The pointers are
/// those of the banded Gaussian that whitens the states, and a name that ends in Bar is a derivative.
/// </summary>
internal sealed unsafe class CellLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Observation observation;
    private readonly BlockDensity<T> density;
    private readonly CellBlock<T> block;
    private readonly int steps;

    /// <summary>One for each species, or none if the observation model has no scale.</summary>
    private readonly int scaleCount;

    private readonly CellColumn<T> weights;
    private readonly CellColumn<T> pulls;
    private readonly CellColumn<T> floors;
    private readonly CellColumn<T> lambda;
    private readonly CellColumn<T> h;

    /// <summary>The cells whose stand-ins warm-up can improve, and what it has noted of each.</summary>
    private readonly PlacedCell[] learning;
    private readonly NotedSums[] noted;

    /// <summary>If the census has several trapping methods.</summary>
    private CatchShifts<T>? shifts;

    /// <summary><paramref name="cellAt"/> gives the cell at a step and a lane.</summary>
    public CellLikelihood(Observation observation, int steps, int species, Func<int, int, Cell> cellAt)
    {
        this.observation = observation;
        this.steps = steps;
        scaleCount = observation.Scale is null ? 0 : species;
        block = new(steps, species, cellAt);
        density = observation.NewBlockDensity(block);
        weights = new(steps);
        pulls = new(steps);
        floors = new(steps);
        lambda = new(steps);
        h = new(steps);
        learning = StartStandIns();
        noted = new NotedSums[learning.Length];
        Ceilings = NewCeilings();
        FixStandIns();
    }

    /// <summary>The limits that censored zeros lie below, if there are any.</summary>
    public SoftCeilings? Ceilings { get; }

    public T* Lambda => lambda.Start;

    public T* H => h.Start;

    /// <summary>From now on a cell sees z plus the parameter that <paramref name="factorAt"/> names, if any.</summary>
    public void ShiftBy(Func<int, int, int?> factorAt, ParameterPointers parameters) =>
        shifts = new(block, Censored(), factorAt, parameters);

    /// <summary>In terms of what the cell sees, which includes any log factor on its catch.</summary>
    public StandIn StandIn(int step, int lane)
    {
        int place = (step * T.Count) + lane;
        return new(weights.ByCell[place], pulls.ByCell[place], floors.ByCell[place]);
    }

    /// <summary>Sets <see cref="Lambda"/>, <see cref="H"/> and the <see cref="Ceilings"/> for these scales.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(double* scale, double* scaleBar)
    {
        if (Ceilings is not null)
        {
            Ceilings.Blur = scale;
            Ceilings.BlurBar = scaleBar;
        }

        for (int species = 0; species < scaleCount; species++)
        {
            T variance = T.Of(scale[species] * scale[species]);
            for (int k = species; k < steps; k += scaleCount)
            {
                T inverse = T.Of(1) / (floors.Start[k] + variance);
                Lambda[k] = weights.Start[k] * inverse;
                H[k] = pulls.Start[k] * inverse;
            }
        }

        if (shifts is not null)
        {
            FixStandIns();
            shifts.Move(Lambda, H, Ceilings);
        }
    }

    /// <summary>Up to a constant. Sets <paramref name="zBar"/> and adds to <paramref name="scaleBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogDensity(T* z, double* scale, T* zBar, double* scaleBar)
    {
        double log = density.LogDensity(Seen(z), new(scale, scaleCount), new(zBar, steps), new(scaleBar, scaleCount));
        shifts?.ReverseSeen(zBar);
        return log;
    }

    /// <summary>Carries the derivatives in <see cref="Lambda"/> and <see cref="H"/> back to the scales.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseMove(double* scale, T* lambdaBar, T* hBar, double* scaleBar)
    {
        for (int species = 0; species < scaleCount; species++)
        {
            T variance = T.Of(scale[species] * scale[species]);
            T sum = default;
            for (int k = species; k < steps; k += scaleCount)
            {
                sum += ((lambdaBar[k] * Lambda[k]) + (hBar[k] * H[k])) / (floors.Start[k] + variance);
            }

            scaleBar[species] -= 2 * scale[species] * T.Sum(sum);
        }

        shifts?.ReverseMove(Lambda, hBar, Ceilings);
    }

    /// <summary>Notes each cell's state, and its likelihood's slope and curvature there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(T* z, double* scale)
    {
        Span<double> states = Lanes.Doubles(Seen(z));
        for (int i = 0; i < learning.Length; i++)
        {
            ref readonly PlacedCell cell = ref learning[i];
            double state = states[cell.Place];
            double cellScale = scaleCount == 0 ? 0 : scale[cell.Species];
            StateDerivatives derivatives = observation.StandInDerivatives(cell.Cell, state, cellScale);
            ref NotedSums sums = ref noted[i];
            double precision = 1 / (floors.ByCell[cell.Place] + (cellScale * cellScale));
            sums.State += precision * state;
            sums.Slope += derivatives.Slope;
            sums.Curvature += derivatives.Curvature;
            sums.Precision += precision;
        }
    }

    /// <summary>Matches each stand-in to the mean slope and curvature noted since the last call.</summary>
    public void Renew()
    {
        for (int i = 0; i < learning.Length; i++)
        {
            NotedSums sums = noted[i];
            if (sums.FitsAGaussian)
            {
                int place = learning[i].Place;
                weights.ByCell[place] = sums.Curvature / sums.Precision;
                pulls.ByCell[place] = ((sums.Curvature * sums.State / sums.Precision) + sums.Slope) / sums.Precision;
            }
        }

        Array.Clear(noted);
        FixStandIns();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<T> Seen(T* z) => new(shifts is null ? z : shifts.Seen(z), steps);

    /// <summary>Returns the cells whose stand-ins are not exact.</summary>
    private PlacedCell[] StartStandIns()
    {
        // An untrapped cell has no weight, and any floor that can be divided by.
        floors.ByCell.Fill(1);
        List<PlacedCell> inexact = [];
        foreach (PlacedCell trapped in block.Trapped())
        {
            FirstStandIn first = observation.StandInFor(trapped.Cell);
            weights.ByCell[trapped.Place] = 1;
            pulls.ByCell[trapped.Place] = first.Centre;
            floors.ByCell[trapped.Place] = first.Floor;
            if (!first.IsExact)
            {
                inexact.Add(trapped);
            }
        }

        return [.. inexact];
    }

    private IEnumerable<PlacedCell> Censored() => block.Trapped().Where(one => observation.Censors(one.Cell));

    private SoftCeilings? NewCeilings()
    {
        List<(int Step, int Lane, double Limit)> ceilings = [];
        foreach ((int place, _, Cell cell) in Censored())
        {
            ceilings.Add((place / T.Count, place % T.Count, cell.LogLimit));
        }

        // A ceiling is blurred by the scale, so it needs one.
        return ceilings.Count > 0 && scaleCount > 0 ? new(steps, ceilings, block.Species) : null;
    }

    /// <summary>Without a scale only a catch factor moves the stand-ins, so most fits set them just here.</summary>
    private void FixStandIns()
    {
        if (scaleCount > 0)
        {
            return;
        }

        for (int k = 0; k < steps; k++)
        {
            Lambda[k] = weights.ByStep[k] / floors.ByStep[k];
            H[k] = pulls.ByStep[k] / floors.ByStep[k];
        }
    }

    private struct NotedSums
    {
        /// <summary>
        /// Weighted by the precision, as slopes and curvatures are by their nature. A plain mean would leave a large
        /// count's stand-in many of its own standard deviations off where the scale is small.
        /// </summary>
        public double State;
        public double Slope;
        public double Curvature;

        /// <summary>Of 1/(floor + scale²).</summary>
        public double Precision;

        /// <summary>
        /// A heavy-tailed likelihood curves the wrong way far from its peak, where no Gaussian matches it.
        /// </summary>
        public readonly bool FitsAGaussian =>
            Precision > 0 && Curvature >= 0 && double.IsFinite(State + Slope + Curvature);
    }
}
