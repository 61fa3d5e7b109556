using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The Kalman filter of one place. Its gains do not depend on the data, so they are found once and then applied to
/// any number of series with the same gaps. The state is the vole, the unseen species and the two seasonal means. A
/// mean has a flat prior, so its first census only sets it, and adds nothing to the likelihood.
/// </summary>
internal sealed unsafe class SeriesFilter<T>
    where T : unmanaged, ILanes<T>
{
    private const int Width = 5;
    private readonly Arena arena = new();
    private readonly SystemLanes<T> system;
    private readonly bool[] seen;
    private readonly T* gains;

    public SeriesFilter(SystemLanes<T> system, bool[] seen)
    {
        (this.system, this.seen) = (system, seen);
        gains = arena.Take<T>(Width * seen.Length);
    }

    /// <summary>Finds the gains for process noise times <paramref name="share"/>. Returns the log likelihood of a series of zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Prepare(T share)
    {
        // v is the vole, u the unseen species, m this season's mean and n the other season's.
        T vv = share * system.Start[0], vu = share * system.Start[1], uu = share * system.Start[2], error = system.ErrorVariance, zero = default;
        T vm = zero, um = zero, vn = zero, un = zero, mm = zero, mn = zero, nn = zero, log = zero, product = T.Of(1);
        bool known = false, otherKnown = false;
        for (int k = 0; k < seen.Length; k++)
        {
            T* gain = gains + (Width * k);
            gain[0] = gain[1] = gain[2] = gain[3] = gain[4] = zero;
            if (seen[k] && !known)
            {
                (vm, um, mn, mm, known) = (zero - vv, zero - vu, zero - vn, vv + error, true);
                gain[2] = T.Of(1);
            }
            else if (seen[k])
            {
                T v = vv + vm, u = vu + um, m = vm + mm, n = vn + mn, precision = T.Of(1) / (v + m + error);
                T gv = gain[0] = v * precision, gu = gain[1] = u * precision, gm = gain[2] = m * precision, gn = gain[3] = n * precision;
                gain[4] = T.Sqrt(precision);
                product *= 0.3989422804014327 * gain[4];
                (vv, vu, uu, vm, um) = (vv - (gv * v), vu - (gv * u), uu - (gu * u), vm - (gv * m), um - (gu * m));
                (vn, un, mm, mn, nn) = (vn - (gv * n), un - (gu * n), mm - (gm * m), mn - (gm * n), nn - (gn * n));
            }

            if (k % 32 == 31)
            {
                (log, product) = (log + T.Log(product), T.Of(1));
            }

            T* step = system.Into(k + 1);
            T a = step[0], b = step[1], c = step[2], d = step[3];
            T p = (a * vv) + (b * vu), q = (a * vu) + (b * uu), r = (c * vv) + (d * vu), s = (c * vu) + (d * uu);
            (vv, vu, uu) = ((p * a) + (q * b) + (share * step[4]), (p * c) + (q * d), (r * c) + (s * d) + (share * step[5]));
            (vm, um, vn, un) = ((a * vn) + (b * un), (c * vn) + (d * un), (a * vm) + (b * um), (c * vm) + (d * um));
            (mm, nn, known, otherKnown) = (nn, mm, otherKnown, known);
        }

        return log + T.Log(product);
    }

    /// <summary>Writes a series' standardised innovations and returns their sum of squares. It must be zero before <paramref name="from"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Whiten(double[] series, T* innovations, int from = 0)
    {
        T vole = default, unseen = default, mean = default, other = default, squares = default;
        for (int k = from; k < series.Length; k++)
        {
            T* gain = gains + (Width * k), step = system.Into(k + 1);
            T surprise = T.Of(series[k]) - mean - vole, standard = innovations[k] = surprise * gain[4];
            T v = vole + (gain[0] * surprise), u = unseen + (gain[1] * surprise), m = mean + (gain[2] * surprise);
            squares += standard * standard;
            mean = other + (gain[3] * surprise);
            other = m;
            vole = (step[0] * v) + (step[1] * u);
            unseen = (step[2] * v) + (step[3] * u);
        }

        return squares;
    }
}
