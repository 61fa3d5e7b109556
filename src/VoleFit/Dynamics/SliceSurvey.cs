using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>Where cycles bifurcate and where they are stable, at one value of the first parameter.</summary>
internal sealed class SliceSurvey
{
    private const int SearchedValues = 14;
    private const double BifurcationTolerance = 1e-10;

    /// <summary>Bifurcations this near each other in the second parameter are one.</summary>
    private const double SamePoint = 1e-5;

    private readonly CyclePlane plane;
    private readonly double first;
    private readonly List<BifurcationPoint> points = [];
    private readonly List<Tongue> tongues = [];

    private SliceSurvey(CyclePlane plane, double first)
    {
        this.plane = plane;
        this.first = first;
    }

    public IReadOnlyList<BifurcationPoint> Points => points;

    public IReadOnlyList<Tongue> Tongues => tongues;

    /// <summary>
    /// Seeks cycles at several values of the second parameter, and surveys the branch of each new one.
    /// </summary>
    public static SliceSurvey Of(CyclePlane plane, double first, CancellationToken cancellation = default)
    {
        var survey = new SliceSurvey(plane, first);
        List<CycleBranch> branches = [];
        foreach (double second in ValuesToSearch(plane.Second))
        {
            foreach ((int period, Cycle cycle) in CycleSearch.In(plane.SkeletonAt(first, second)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (!branches.Exists(known => known.Holds(period, second, cycle)))
                {
                    CycleBranch branch = CycleBranch.Follow(plane, period, PlanePoint.At(cycle.State, first, second));
                    branches.Add(branch);
                    survey.Survey(branch);
                }
            }
        }

        return survey;
    }

    /// <summary>They lie closer together toward the low end.</summary>
    private static IEnumerable<double> ValuesToSearch(ParameterRange range)
    {
        for (int i = 0; i < SearchedValues; i++)
        {
            double share = Math.Pow((i + 0.7) / SearchedValues, 1.5);
            yield return range.Low + ((range.High - range.Low) * share);
        }
    }

    /// <summary>Finds where a branch's margins change sign, and the stretches between on which it is stable.</summary>
    private void Survey(CycleBranch branch)
    {
        // Values of the second parameter on the stable stretch that is being gathered, with its ends.
        List<double> stretch = [];
        for (int i = 0; i < branch.Cycles.Length; i++)
        {
            if (i > 0)
            {
                AddBifurcationsBefore(branch, i, stretch);
            }

            bool turnsStableNext = i > 0 && !branch.IsStableAt(i - 1) && branch.IsStableAt(i + 1);
            if (branch.IsStableAt(i))
            {
                stretch.Add(branch.Second[i]);
            }
            else if (!turnsStableNext)
            {
                AddTongue(branch.Period, stretch);
                stretch.Clear();
            }
        }

        AddTongue(branch.Period, stretch);
    }

    /// <summary>
    /// Those between a point of the branch and the one before. One that ends a stable stretch joins it.
    /// </summary>
    private void AddBifurcationsBefore(CycleBranch branch, int index, List<double> stretch)
    {
        foreach (BifurcationKind kind in BifurcationKinds.All)
        {
            if (Locate(branch, index, kind) is not { } point)
            {
                continue;
            }

            if (plane.CycleAt(point, branch.Period) is { } cycle && cycle.Undergoes(kind))
            {
                if (cycle.IsStableBeside(kind))
                {
                    stretch.Add(point.Second);
                }

                AddPoint(new(branch.Period, kind.Name(), first, point.Second, cycle.State));
            }
        }
    }

    /// <summary>Where a margin is zero, if its sign changes just before this point of the branch.</summary>
    private PlanePoint? Locate(CycleBranch branch, int index, BifurcationKind kind)
    {
        double before = branch.Cycles[index - 1].Margin(kind);
        double after = branch.Cycles[index].Margin(kind);
        bool changesSign = before * after < 0;
        if (!changesSign)
        {
            return null;
        }

        double[] Coordinates(int i) => PlanePoint.At(branch.Cycles[i].State, first, branch.Second[i]).SliceCoordinates;
        double[]? Residuals(double[] coordinates) =>
            plane.BifurcationResiduals(
                PlanePoint.OnSlice(coordinates, first),
                branch.Period,
                kind,
                BifurcationTolerance
            );

        double share = before / (before - after);
        double[] guess =
        [
            .. Coordinates(index - 1).Zip(Coordinates(index), (from, to) => from + (share * (to - from))),
        ];
        return new Equations(Residuals).Solve(guess) is { } solved ? PlanePoint.OnSlice(solved, first) : null;
    }

    private void AddPoint(BifurcationPoint point)
    {
        bool IsSame(BifurcationPoint known) =>
            known.Period == point.Period
            && known.Kind == point.Kind
            && Math.Abs(known.Second - point.Second) < SamePoint;

        if (plane.Second.Contains(point.Second) && !points.Exists(IsSame))
        {
            points.Add(point);
        }
    }

    /// <summary>A stable stretch absorbs those of the same period that it touches.</summary>
    private void AddTongue(int period, List<double> stretch)
    {
        if (stretch.Count < 2)
        {
            return;
        }

        double low = stretch.Min();
        double high = stretch.Max();
        List<Tongue> touched = tongues.FindAll(known =>
            known.Period == period && known.From <= high && known.To >= low
        );
        foreach (Tongue known in touched)
        {
            low = Math.Min(low, Math.Min(known.From, known.To));
            high = Math.Max(high, Math.Max(known.From, known.To));
            tongues.Remove(known);
        }

        tongues.Add(new(period, first, Math.Max(plane.Second.Low, low), Math.Min(plane.Second.High, high)));
    }
}
