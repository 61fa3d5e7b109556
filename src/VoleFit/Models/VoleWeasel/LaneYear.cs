using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// A block of runs on its way through one year, by Dormand-Prince steps of equal length, so that the seasons can be
/// tabulated. A sweep spends most of its time here.
/// </summary>
internal sealed class LaneYear<T>(Rates<T> rates)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Every year's steps are a multiple of this.</summary>
    public const int FewestSteps = 16;

    private const int Stages = DormandPrince.Stages;
    private const int LastStage = Stages - 1;

    private readonly Rates<T> rates = rates;
    private StageSlopes slopes;
    private T stepLength;
    private T worstSquaredError;

    /// <summary>S(t) at every stage of every step.</summary>
    private T[] seasons = [];

    /// <summary>The place in <see cref="seasons"/> of the next step's first stage.</summary>
    private int next;

    public T Voles { get; private set; }

    public T Weasels { get; private set; }

    /// <summary>True also before the first year starts.</summary>
    public bool IsOver => next == seasons.Length;

    /// <summary>Takes every block <see cref="FewestSteps"/> steps on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Advance(ReadOnlySpan<LaneYear<T>> years)
    {
        Span<T> weights = stackalloc T[DormandPrince.Weights.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = T.Of(DormandPrince.Weights[i]);
        }

        ReadOnlySpan<T> errorWeights = weights.Slice(Stages * Stages, Stages);
        for (int step = 0; step < FewestSteps; step++)
        {
            for (int stage = 1; stage < Stages; stage++)
            {
                ReadOnlySpan<T> stageWeights = weights.Slice(stage * Stages, stage);
                foreach (LaneYear<T> year in years)
                {
                    year.TakeStage(stage, stageWeights, errorWeights);
                }
            }
        }
    }

    /// <summary>The largest of any step so far this year. Errors are in logs, and so relative.</summary>
    public double SquaredError(int lane) => Lane.Of(ref worstSquaredError, lane);

    /// <summary>The table's length sets the number of steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(T voles, T weasels, T[] seasonTable)
    {
        int steps = seasonTable.Length / Stages;
        stepLength = T.Of(1.0 / steps);
        seasons = seasonTable;
        next = 0;
        Voles = voles;
        Weasels = weasels;
        worstSquaredError = default;
        rates.At(seasons[0], voles, weasels, out slopes[0].U, out slopes[0].V);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeStage(int stage, ReadOnlySpan<T> stageWeights, ReadOnlySpan<T> errorWeights)
    {
        T du = stageWeights[0] * slopes[0].U;
        T dv = stageWeights[0] * slopes[0].V;
        for (int earlier = 1; earlier < stageWeights.Length; earlier++)
        {
            du = T.MultiplyAdd(stageWeights[earlier], slopes[earlier].U, du);
            dv = T.MultiplyAdd(stageWeights[earlier], slopes[earlier].V, dv);
        }

        T x = Voles * Lanes.SmallExp(stepLength * du);
        T y = Weasels * Lanes.SmallExp(stepLength * dv);
        ref Slope slope = ref slopes[stage];
        rates.At(seasons[next + stage], x, y, out slope.U, out slope.V);
        if (stage == LastStage)
        {
            NoteError(du, dv, errorWeights);

            // The last stage of one step is the first of the next.
            Voles = x;
            Weasels = y;
            slopes[0].U = slope.U;
            slopes[0].V = slope.V;
            next += Stages;
        }
    }

    /// <summary>A step whose change is too large for <see cref="Lanes.SmallExp"/> counts as an error of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteError(T du, T dv, ReadOnlySpan<T> errorWeights)
    {
        T errorInU = default;
        T errorInV = default;
        for (int stage = 0; stage < Stages; stage++)
        {
            errorInU = T.MultiplyAdd(errorWeights[stage], slopes[stage].U, errorInU);
            errorInV = T.MultiplyAdd(errorWeights[stage], slopes[stage].V, errorInV);
        }

        T squaredStep = stepLength * stepLength;
        T squaredChange = squaredStep * ((du * du) + (dv * dv));
        T squaredError = squaredStep * ((errorInU * errorInU) + (errorInV * errorInV));
        worstSquaredError = T.IfLess(squaredChange, T.Of(1), Lanes.Max(worstSquaredError, squaredError), T.Of(1));
    }

    /// <summary>du/dt and dv/dt at one stage.</summary>
    private struct Slope
    {
        public T U;
        public T V;
    }

    [InlineArray(Stages)]
    private struct StageSlopes
    {
        private Slope first;
    }
}
