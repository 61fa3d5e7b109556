using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;
using static VoleFit.Models.VoleWeasel.StateLayout;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// The noisy model's seasons: fixed fourth-order Runge-Kutta steps, whose error is far below its noise.
/// </summary>
internal sealed class RungeKuttaSeasons
{
    private const int StepsPerSeason = 12;
    private const int HalfStepsPerSeason = 2 * StepsPerSeason;
    private const int StagesPerStep = 4;
    private const double Step = 0.5 / StepsPerSeason;

    /// <summary>After a large shock the weasels starve faster than a fixed step can follow.</summary>
    private const double FastestDecline = -2 / Step;

    private readonly Flow flow;

    /// <summary>S(t) at every half step of the year, with both its ends.</summary>
    private readonly double[] forcing = new double[(2 * HalfStepsPerSeason) + 1];

    public RungeKuttaSeasons(in Flow flow)
    {
        this.flow = flow;
        for (int halfStep = 0; halfStep < forcing.Length; halfStep++)
        {
            forcing[halfStep] = flow.Forcing.At(halfStep * Step / 2);
        }
    }

    /// <summary>
    /// Each stage passes over all the states, so that the processor has independent work while it waits for a result.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance<T>(Span<T> states, YearPart part)
        where T : unmanaged, ILanes<T>
    {
        Span<Populations<T>> all = stackalloc Populations<T>[states.Length / Dimension];
        for (int i = 0; i < all.Length; i++)
        {
            all[i].StartStep(T.Exp(states[(Dimension * i) + LogVoles]), T.Exp(states[(Dimension * i) + LogWeasels]));
        }

        var rates = new Rates<T>(flow);
        int firstHalfStep = part == YearPart.Summer ? 0 : HalfStepsPerSeason;
        for (int count = 0; count < StagesPerStep * StepsPerSeason; count++)
        {
            // The four stages lie at a step's start, twice at its middle, and at its end.
            int step = count / StagesPerStep;
            int stage = count % StagesPerStep;
            T season = T.Of(forcing[firstHalfStep + (2 * step) + ((stage + 1) / 2)]);
            T weight = T.Of(stage is 0 or 3 ? Step / 6 : Step / 3);
            T toNextStage = T.Of(stage == 2 ? Step : Step / 2);
            T fastest = T.Of(FastestDecline);
            bool endsStep = stage == StagesPerStep - 1;
            foreach (ref Populations<T> one in all)
            {
                rates.At(season, one.StageX, one.StageY, out T du, out T dv);
                du = Lanes.Max(du, fastest);
                dv = Lanes.Max(dv, fastest);
                one.ChangeInU = T.MultiplyAdd(weight, du, one.ChangeInU);
                one.ChangeInV = T.MultiplyAdd(weight, dv, one.ChangeInV);
                one.StageX = one.X * Lanes.SmallExp(endsStep ? one.ChangeInU : toNextStage * du);
                one.StageY = one.Y * Lanes.SmallExp(endsStep ? one.ChangeInV : toNextStage * dv);
                if (endsStep)
                {
                    one.StartStep(one.StageX, one.StageY);
                }
            }
        }

        for (int i = 0; i < all.Length; i++)
        {
            states[(Dimension * i) + LogVoles] = T.Log(all[i].X);
            states[(Dimension * i) + LogWeasels] = T.Log(all[i].Y);
        }
    }

    /// <summary>The populations at a step's start and at its next stage, and the change in their logs so far.</summary>
    private struct Populations<T>
        where T : unmanaged
    {
        public T X;
        public T Y;
        public T StageX;
        public T StageY;
        public T ChangeInU;
        public T ChangeInV;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void StartStep(T x, T y)
        {
            X = x;
            Y = y;
            StageX = x;
            StageY = y;
            ChangeInU = default;
            ChangeInV = default;
        }
    }
}
