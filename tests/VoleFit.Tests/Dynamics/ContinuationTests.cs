using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Tests.Dynamics;

public class ContinuationTests
{
    [Fact]
    public void Newtons_method_finds_a_root_or_says_that_it_has_none()
    {
        var squareIsTwo = new Equations(x => [(x[0] * x[0]) - 2]);
        var squareIsNegative = new Equations(x => [(x[0] * x[0]) + 2]);
        Assert.Equal(Math.Sqrt(2), squareIsTwo.Solve([1.5])[0], 1e-9);
        Assert.Null(squareIsNegative.Solve([1.5]));
    }

    [Fact]
    public void A_circle_is_followed_round_its_folds_and_closed()
    {
        static bool Same(double[] one, double[] other) => Cycle.Distance(one, other) < 0.1;
        var circle = new Equations(x => [double.Hypot(x[0], x[1]) - 1]);
        var path = new ArcLength(circle, inside: _ => true, Same, longestStep: 0.1).Trace([1, 0]);
        Assert.All(path, point => Assert.Equal(1, double.Hypot(point[0], point[1]), 1e-4));
        Assert.Contains(path, point => point[0] < -0.99);
        Assert.Equal(path[0], path[^1]);
    }

    /// <summary>Hénon's fixed point doubles its period at a = 3 (1 − b)² / 4.</summary>
    [Fact]
    public void The_Henon_maps_period_doubling_is_its_closed_form()
    {
        var continuation = new Continuation((b, a) => new Henon(a, b), first: (0.1, 0.4), second: (0.1, 0.7));
        var found = continuation.Run(slices: [0.2, 0.3], Work.Serial);
        var curve = found.Curves.Single(one => one is { Period: 1, Bifurcation: BifurcationKind.PeriodDoubling });
        Assert.InRange(curve.First.Min(), 0, 0.1);
        Assert.InRange(curve.First.Max(), 0.4, 0.5);
        foreach (var (b, a) in curve.First.Zip(curve.Second))
        {
            Assert.Equal(0.75 * (1 - b) * (1 - b), a, 1e-4);
        }
    }

    private sealed class Henon(double a, double b) : Skeleton, ISmoothSkeleton
    {
        public override double[] Start => [0.3, 0.1];

        public override Fate Step(Span<double> state)
        {
            double x = state[0];
            state[0] = 1 - (a * x * x) + state[1];
            state[1] = b * x;
            return Fate.GoesOn;
        }

        public bool Linearise(Span<double> state, int years, Span<double> jacobian, double tolerance)
        {
            var whole = Matrix2.Diagonal(1, 1);
            for (int year = 0; year < years; year++)
            {
                whole = new Matrix2(-2 * a * state[0], 1, b, 0) * whole;
                Step(state);
            }

            double[] rows = [whole.M11, whole.M12, whole.M21, whole.M22];
            rows.CopyTo(jacobian);
            return true;
        }
    }
}
