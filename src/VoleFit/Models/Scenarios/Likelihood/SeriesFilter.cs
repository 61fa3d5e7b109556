using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The Kalman filter of one place. Its gains do not depend on the data, so they are found once and then applied to
/// any number of series with the same gaps. The state is the vole, the unseen species and the two seasonal means. A
/// mean has a flat prior, so its first census only sets it, and adds nothing to the likelihood.
/// </summary>
internal sealed class SeriesFilter<T>
    where T : unmanaged, ILanes<T>
{
    private const double InverseSqrtTwoPi = 0.3989422804014327;

    /// <summary>Logs are slow, so densities are multiplied over this many censuses before one is taken.</summary>
    private const int CensusesPerLog = 32;

    private readonly SystemLanes<T> system;
    private readonly bool[] trapped;
    private readonly Gain[] gains;

    public SeriesFilter(SystemLanes<T> system, bool[] trapped)
    {
        this.system = system;
        this.trapped = trapped;
        gains = new Gain[trapped.Length];
    }

    /// <summary>
    /// Finds the gains for process noise times <paramref name="share"/>. Returns the log likelihood of a series of
    /// zeros. It is one loop so that the covariance stays in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Prepare(T share)
    {
        T zero = default;
        T error = system.ErrorVariance;

        // The state's covariance: v is the vole, u the unseen species, m this season's mean and n the other season's.
        T vv = share * system.Start.Vole;
        T vu = share * system.Start.Cross;
        T uu = share * system.Start.Unseen;
        T vm = zero;
        T um = zero;
        T vn = zero;
        T un = zero;
        T mm = zero;
        T mn = zero;
        T nn = zero;

        bool meanIsSet = false;
        bool otherMeanIsSet = false;
        T logLikelihood = zero;
        T density = T.Of(1);
        for (int census = 0; census < trapped.Length; census++)
        {
            ref Gain gain = ref gains[census];
            if (!trapped[census])
            {
                gain = default;
            }
            else if (!meanIsSet)
            {
                // The mean becomes the census, less the vole and the error.
                gain = default;
                gain.Mean = T.Of(1);
                vm = zero - vv;
                um = zero - vu;
                mn = zero - vn;
                mm = vv + error;
                meanIsSet = true;
            }
            else
            {
                // Each state's covariance with the census, which is v + m + error.
                T v = vv + vm;
                T u = vu + um;
                T m = vm + mm;
                T n = vn + mn;
                T precision = T.Of(1) / (v + m + error);
                T voleGain = v * precision;
                T unseenGain = u * precision;
                T meanGain = m * precision;
                T otherGain = n * precision;
                gain.Vole = voleGain;
                gain.Unseen = unseenGain;
                gain.Mean = meanGain;
                gain.OtherMean = otherGain;
                gain.InverseSd = T.Sqrt(precision);
                density *= InverseSqrtTwoPi * gain.InverseSd;

                vv -= voleGain * v;
                vu -= voleGain * u;
                uu -= unseenGain * u;
                vm -= voleGain * m;
                um -= unseenGain * m;
                vn -= voleGain * n;
                un -= unseenGain * n;
                mm -= meanGain * m;
                mn -= meanGain * n;
                nn -= otherGain * n;
            }

            if (census % CensusesPerLog == CensusesPerLog - 1)
            {
                logLikelihood += T.Log(density);
                density = T.Of(1);
            }

            // The species' covariance P becomes M P Mᵀ + Q, by way of the product M P.
            ref readonly SeasonStep<T> step = ref system.Into(census + 1);
            T product11 = (step.M11 * vv) + (step.M12 * vu);
            T product12 = (step.M11 * vu) + (step.M12 * uu);
            T product21 = (step.M21 * vv) + (step.M22 * vu);
            T product22 = (step.M21 * vu) + (step.M22 * uu);
            vv = (product11 * step.M11) + (product12 * step.M12) + (share * step.VoleNoise);
            vu = (product11 * step.M21) + (product12 * step.M22);
            uu = (product21 * step.M21) + (product22 * step.M22) + (share * step.UnseenNoise);

            // The two means change places.
            T nextVm = (step.M11 * vn) + (step.M12 * un);
            T nextUm = (step.M21 * vn) + (step.M22 * un);
            vn = (step.M11 * vm) + (step.M12 * um);
            un = (step.M21 * vm) + (step.M22 * um);
            vm = nextVm;
            um = nextUm;
            (mm, nn) = (nn, mm);
            (meanIsSet, otherMeanIsSet) = (otherMeanIsSet, meanIsSet);
        }

        return logLikelihood + T.Log(density);
    }

    /// <summary>
    /// Writes a series' standardised innovations and returns their sum of squares. The series must be zero before
    /// <paramref name="from"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Whiten(double[] series, Span<T> innovations, int from = 0)
    {
        T vole = default;
        T unseen = default;
        T mean = default;
        T otherMean = default;
        T squares = default;
        for (int census = from; census < series.Length; census++)
        {
            ref readonly Gain gain = ref gains[census];
            T surprise = T.Of(series[census]) - mean - vole;
            T innovation = surprise * gain.InverseSd;
            innovations[census] = innovation;
            squares += innovation * innovation;

            T filteredVole = vole + (gain.Vole * surprise);
            T filteredUnseen = unseen + (gain.Unseen * surprise);
            T filteredMean = mean + (gain.Mean * surprise);

            ref readonly SeasonStep<T> step = ref system.Into(census + 1);
            vole = (step.M11 * filteredVole) + (step.M12 * filteredUnseen);
            unseen = (step.M21 * filteredVole) + (step.M22 * filteredUnseen);
            mean = otherMean + (gain.OtherMean * surprise);
            otherMean = filteredMean;
        }

        return squares;
    }

    /// <summary>How far a census's surprise moves each state. All is zero at a gap.</summary>
    private struct Gain
    {
        public T Vole;
        public T Unseen;
        public T Mean;
        public T OtherMean;

        /// <summary>One over the surprise's standard deviation.</summary>
        public T InverseSd;
    }
}
