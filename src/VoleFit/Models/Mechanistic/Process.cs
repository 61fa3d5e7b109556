using VoleFit.Dynamics;
using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// A mechanism at fixed parameters, as a summer and a winter. A year starts in spring. The noise and the immigration
/// of the stochastic version are VoleFit's additions, and come at the end of each season.
/// </summary>
internal abstract class Process : Skeleton
{
    /// <summary>The share of the year from spring to fall.</summary>
    public abstract double SummerLength { get; }

    /// <summary>A usual abundance, to within a few times, in the model's units.</summary>
    public abstract double Typical { get; }

    /// <summary>Added to abundance each season, so that a run that dies out can recover.</summary>
    public virtual double Immigration => Typical / 1000;

    /// <summary>The states are logs.</summary>
    public virtual bool Logged => false;

    /// <summary>Advances many states, each a run of lanes with abundance first, without noise.</summary>
    public abstract void Season<T>(Span<T> states, bool summer)
        where T : unmanaged, ILanes<T>;

    /// <summary>A wide guess of the state, from which a noisy run begins.</summary>
    public virtual void Scatter(Span<double> state, RandomStream random) => state[0] = Typical * Math.Exp(random.Normal());

    public double NoiseSd(double sigma, bool summer) => sigma * Math.Sqrt(summer ? SummerLength : 1 - SummerLength);

    /// <summary>Advances one state through a season, and gives the log abundance about which the noise then falls.</summary>
    public double Expect(Span<double> state, bool summer)
    {
        Season(Lanes.Single(state), summer);
        return Logged ? state[0] : Math.Log((state[0] > 0 ? state[0] : 0) + Immigration);
    }

    public void Place(Span<double> state, double logAbundance) => state[0] = Logged ? logAbundance : Math.Exp(logAbundance);

    public override string? Advance(Span<double> state)
    {
        Season(Lanes.Single(state), summer: true);
        Season(Lanes.Single(state), summer: false);
        return null;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double[] fall = [.. state];
        Season(Lanes.Single(fall), summer: true);
        return [(0, Shown(state, 0)), (SummerLength, Shown(fall, 0))];
    }
}
