using VoleFit.Dynamics;
using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// A mechanism at fixed parameters, as a summer and a winter. A year starts in spring. The noise and the immigration
/// of the stochastic version are VoleFit's additions, and come at the end of each season.
/// </summary>
internal abstract class Process : Skeleton
{
    /// <summary>The place in every state of the abundance that a census sees.</summary>
    public const int AbundancePart = 0;

    /// <summary>The share of the year from spring to fall.</summary>
    public abstract double SummerLength { get; }

    /// <summary>A usual abundance, to within a few times, in the model's units.</summary>
    public abstract double Typical { get; }

    /// <summary>Added to abundance each season, so that a run that dies out can recover.</summary>
    public virtual double Immigration => Typical / 1000;

    /// <summary>The states are logs.</summary>
    public virtual bool Logged => false;

    /// <summary>The number of parts in a state.</summary>
    public int Dimension => Start.Length;

    /// <summary>Advances many states, each a run of lanes with abundance first, without noise.</summary>
    public abstract void Season<T>(Span<T> states, YearPart part)
        where T : unmanaged, ILanes<T>;

    /// <summary>A wide guess of the state, from which a noisy run begins.</summary>
    public virtual void Scatter(Span<double> state, RandomStream random) =>
        state[AbundancePart] = Typical * Math.Exp(random.Normal());

    /// <summary>A year's noise has the variance σ², which the seasons share by their lengths.</summary>
    public double NoiseSd(double sigma, YearPart part) =>
        sigma * Math.Sqrt(part == YearPart.Summer ? SummerLength : 1 - SummerLength);

    /// <summary>Advances one state through a season, and gives the log abundance about which the noise falls.</summary>
    public double Expect(Span<double> state, YearPart part)
    {
        Season(Lanes.Single(state), part);
        if (Logged)
        {
            return state[AbundancePart];
        }

        double survivors = state[AbundancePart] > 0 ? state[AbundancePart] : 0;
        return Math.Log(survivors + Immigration);
    }

    /// <summary>Gives the state this abundance, and leaves its other parts.</summary>
    public void Place(Span<double> state, double logAbundance) =>
        state[AbundancePart] = Logged ? logAbundance : Math.Exp(logAbundance);

    /// <summary>The log of what a part of a state stands for.</summary>
    public double LogOf(double value) => Logged ? value : Math.Log(value);

    public override Fate Step(Span<double> state)
    {
        Season(Lanes.Single(state), YearPart.Summer);
        Season(Lanes.Single(state), YearPart.Winter);
        return Fate.GoesOn;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double[] fall = [.. state];
        Season(Lanes.Single(fall), YearPart.Summer);
        return [(0, Shown(state, AbundancePart)), (SummerLength, Shown(fall, AbundancePart))];
    }
}
