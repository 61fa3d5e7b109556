using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Observations;

/// <summary>What was seen in one cell. NaN was not trapped; a zero index lies below <c>Limit</c>.</summary>
internal readonly record struct Cell(double Value, double Effort, double Limit = 0, double Offset = 0)
{
    public static Cell Untrapped => new(double.NaN, 1);
}

/// <summary>
/// The likelihood of a run of censuses, sites in lanes, and its Gaussian stand-in exp(h z − λ z²/2). The stand-in
/// is λ = weight/(floor + scale²), h = pull/(floor + scale²), so it follows the observation noise as that moves.
/// Census k takes the scale of species k mod species.
/// </summary>
internal sealed unsafe class CellLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Exact observation is the lognormal's limit. This is far below the rounding of any census.</summary>
    private const double ExactSd = 1e-4;

    private readonly Arena arena = new();
    private readonly bool counts, moves;
    private readonly int steps, species;
    private readonly T* seen, effort, trapped, weight, pull, floor;
    private readonly double[] sums, gaussianCells;
    private readonly (int Cell, double Limit)[] censored;
    private readonly (double Count, int Times)[][] tally;
    private int learnt;

    public CellLikelihood(Observation observation, int steps, int species, Func<int, int, Cell> cellAt)
    {
        (counts, moves, this.steps, this.species) = (observation.Counts, observation.ScaleName is not null, steps, species);
        seen = arena.Take<T>(steps);
        effort = arena.Take<T>(steps);
        trapped = arena.Take<T>(steps);
        weight = arena.Take<T>(steps);
        pull = arena.Take<T>(steps);
        floor = arena.Take<T>(steps);
        Lambda = arena.Take<T>(steps);
        H = arena.Take<T>(steps);
        (sums, gaussianCells) = (new double[4 * steps * T.Count], new double[species]);
        List<(int, double)> below = [];
        List<double>[] catches = [.. Enumerable.Range(0, species).Select(_ => new List<double>())];
        for (int i = 0; i < steps * T.Count; i++)
        {
            int k = i / T.Count;
            Cell cell = cellAt(k, i % T.Count);
            double strength = 1, guess, spread = 1;
            if (double.IsNaN(cell.Value))
            {
                (strength, guess) = (0, 0);
            }
            else if (counts)
            {
                (At(seen, i), At(effort, i), At(trapped, i)) = (cell.Value, cell.Effort, 1);
                (guess, spread) = (Math.Log((cell.Value + 0.5) / cell.Effort), 1 / (cell.Value + 0.5));
                catches[k % species].Add(cell.Value);
            }
            else if (moves && cell.Value == 0)
            {
                below.Add((i, Math.Log(cell.Limit / cell.Effort)));
                guess = Math.Log(cell.Limit / 2 / cell.Effort);
            }
            else
            {
                (guess, spread) = moves ? (Math.Log(cell.Value / cell.Effort), 0) : (Math.Log((cell.Value + cell.Offset) / cell.Effort), ExactSd * ExactSd);
                (At(seen, i), At(trapped, i)) = (guess, 1);
                gaussianCells[k % species]++;
            }

            (At(weight, i), At(pull, i), At(floor, i)) = (strength, strength * guess, spread);
        }

        censored = [.. below];
        Ceilings = censored.Length == 0 ? null : new(steps, [.. censored.Select(c => (c.Cell / T.Count, c.Cell % T.Count, c.Limit))], species);
        tally = [.. catches.Select(all => all.Where(y => y > 1).CountBy(y => y).Select(pair => (pair.Key, pair.Value)).ToArray())];
        FixStandIn();
    }

    public SoftCeilings? Ceilings { get; }

    public T* Lambda { get; }

    public T* H { get; }

    public (double Weight, double Pull, double Floor) StandIn(int k, int lane) =>
        (At(weight, (k * T.Count) + lane), At(pull, (k * T.Count) + lane), At(floor, (k * T.Count) + lane));

    /// <summary>Sets <see cref="Lambda"/>, <see cref="H"/> and the <see cref="Ceilings"/> for these scales.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(double* scale, double* scaleBar)
    {
        if (Ceilings is not null)
        {
            Ceilings.Blur = scale;
            Ceilings.BlurBar = scaleBar;
        }

        for (int s = 0; moves && s < species; s++)
        {
            T variance = T.Of(scale[s] * scale[s]);
            for (int k = s; k < steps; k += species)
            {
                T inverse = T.Of(1) / (floor[k] + variance);
                Lambda[k] = weight[k] * inverse;
                H[k] = pull[k] * inverse;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseMove(double* scale, T* lambdaBar, T* hBar, double* scaleBar)
    {
        for (int s = 0; moves && s < species; s++)
        {
            T variance = T.Of(scale[s] * scale[s]), sum = default;
            for (int k = s; k < steps; k += species)
            {
                sum += ((lambdaBar[k] * Lambda[k]) + (hBar[k] * H[k])) / (floor[k] + variance);
            }

            scaleBar[s] -= 2 * scale[s] * T.Sum(sum);
        }
    }

    /// <summary>Up to a constant. Sets <paramref name="zBar"/> and adds to <paramref name="scaleBar"/>.</summary>
    public double LogDensity(T* z, double* scale, T* zBar, double* scaleBar) =>
        !counts ? Gaussian(z, scale, zBar, scaleBar) : moves ? NegativeBinomial(z, scale, zBar, scaleBar) : Poisson(z, zBar);

    /// <summary>Notes each cell's state, and its likelihood's slope and curvature there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(T* z, double* scale)
    {
        learnt++;
        for (int i = 0; counts && i < steps * T.Count; i++)
        {
            if (At(trapped, i) > 0)
            {
                double v = Variance(scale, i), mean = At(effort, i) * Math.Exp(At(z, i)), y = At(seen, i), damping = 1 / (1 + (mean * v));
                Note(i, At(z, i), (y - mean) * damping, mean * (1 + (y * v)) * damping * damping, v);
            }
        }

        foreach ((int i, double limit) in censored)
        {
            // The ceiling deals with a sharp wall, so the stand-in needs only a blurred one.
            double v = Variance(scale, i), blurred = v + 0.1, x = (limit - At(z, i)) / Math.Sqrt(blurred), ratio = Special.LogNormalCdf(x).Slope;
            Note(i, At(z, i), -ratio / Math.Sqrt(blurred), ratio * (x + ratio) / blurred, v);
        }
    }

    /// <summary>Matches each stand-in to the mean slope and curvature noted since the last call.</summary>
    public void Renew()
    {
        for (int i = 0; i < steps * T.Count; i++)
        {
            double z = sums[4 * i], slope = sums[(4 * i) + 1], curvature = sums[(4 * i) + 2], inverse = sums[(4 * i) + 3];
            if (inverse > 0 && double.IsFinite(z + slope + curvature))
            {
                At(weight, i) = curvature / inverse;
                At(pull, i) = ((curvature * z / learnt) + slope) / inverse;
            }
        }

        Array.Clear(sums);
        learnt = 0;
        FixStandIn();
    }

    private static ref double At(T* lanes, int i) => ref ((double*)lanes)[i];

    private double Variance(double* scale, int i) => moves ? scale[i / T.Count % species] * scale[i / T.Count % species] : 0;

    private void Note(int i, double z, double slope, double curvature, double variance)
    {
        sums[4 * i] += z;
        sums[(4 * i) + 1] += slope;
        sums[(4 * i) + 2] += curvature;
        sums[(4 * i) + 3] += 1 / (At(floor, i) + variance);
    }

    private void FixStandIn()
    {
        for (int k = 0; !moves && k < steps; k++)
        {
            Lambda[k] = weight[k] / floor[k];
            H[k] = pull[k] / floor[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Poisson(T* z, T* zBar)
    {
        T sum = default;
        for (int k = 0; k < steps; k++)
        {
            // An untrapped state may wander far enough to overflow.
            T mean = effort[k] * T.Exp(trapped[k] * z[k]);
            sum += (seen[k] * z[k]) - mean;
            zBar[k] = seen[k] - mean;
        }

        return T.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double NegativeBinomial(T* z, double* scale, T* zBar, double* scaleBar)
    {
        double total = 0;
        for (int s = 0; s < species; s++)
        {
            double v = scale[s] * scale[s], vBar = 0;
            T sum = default, sumBar = default, one = T.Of(1), size = T.Of(1 / v);
            for (int k = s; k < steps; k += species)
            {
                T mean = effort[k] * T.Exp(trapped[k] * z[k]), excess = v * mean, ratio = one + excess, damping = one / ratio;

                // ln(1 + excess), with the rounding of the sum put back: it is multiplied by a size that may be huge.
                T log = T.Log(ratio) + ((excess - (ratio - one)) * damping);
                sum += (seen[k] * z[k]) - ((seen[k] + size) * log);
                zBar[k] = (seen[k] - mean) * damping;
                sumBar += (size * size * (log - (excess * damping))) - (seen[k] * mean * damping);
            }

            foreach ((double count, int times) in tally[s])
            {
                (double log, double slope) = Special.LogRising(count, v);
                (total, vBar) = (total + (times * log), vBar + (times * slope));
            }

            total += T.Sum(sum);
            scaleBar[s] += 2 * scale[s] * (vBar + T.Sum(sumBar));
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gaussian(T* z, double* scale, T* zBar, double* scaleBar)
    {
        double total = 0;
        for (int s = 0; s < species; s++)
        {
            double sd = moves ? scale[s] : ExactSd, precision = 1 / (sd * sd);
            T sum = default;
            for (int k = s; k < steps; k += species)
            {
                T error = trapped[k] * (seen[k] - z[k]);
                sum += error * error;
                zBar[k] = precision * error;
            }

            double squares = precision * T.Sum(sum);
            total -= (squares / 2) + (gaussianCells[s] * Math.Log(sd));
            if (moves)
            {
                scaleBar[s] += (squares - gaussianCells[s]) / sd;
            }
        }

        foreach ((int i, double limit) in censored)
        {
            int s = i / T.Count % species;
            double x = (limit - At(z, i)) / scale[s];
            (double log, double slope) = Special.LogNormalCdf(x);
            total += log;
            At(zBar, i) = -slope / scale[s];
            scaleBar[s] -= slope * x / scale[s];
        }

        return total;
    }
}
