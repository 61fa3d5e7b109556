using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>How groups that were fitted apart change along an attribute, with each one's uncertainty carried on.</summary>
internal static class Gradients
{
    public const int LeastGroups = 5;

    private const int LeastValues = 2;
    private const int PointsOnLine = 21;

    /// <summary>A normal's 95% interval is this many standard deviations wide.</summary>
    private const double IntervalInSds = 2 * 1.959964;

    /// <summary>Refuses before anything is fitted.</summary>
    public static void Require(CensusTable census, Options options)
    {
        if (census.GradientColumn is not { } column)
        {
            return;
        }

        if (options.FitMethod != FitMethod.Bayes)
        {
            throw new InputException(
                $"{Option.Gradient} needs each group's posterior, and least squares gives none.",
                $"Leave out {Option.Method}."
            );
        }

        CensusRow[] groups = [.. census.Rows.Where(census.IsTrapped).DistinctBy(row => row.Group)];
        if (WhyTooFew(Array.ConvertAll(groups, row => row.Gradient), column) is { } fault)
        {
            Phrase cure =
                $"Leave out {Option.Gradient}: the report then says how the groups differ, two at a time. "
                + $"Or name a column with more groups in {Option.Group}.";
            throw new InputException(new Problem(fault, cure).At(Words.Printable(census.File)));
        }
    }

    /// <summary>One for each species and period, and a warning for each that has lost too many groups.</summary>
    public static (Gradient[] Found, string[] Warnings) Along(CensusTable census, IReadOnlyList<ComparedDraws> fits)
    {
        if (census.GradientColumn is not { } column)
        {
            return ([], []);
        }

        Dictionary<string, double> valueOf = census
            .Rows.DistinctBy(row => row.Group)
            .ToDictionary(row => row.Group ?? "", row => row.Gradient);
        List<Gradient> found = [];
        List<string> warnings = [];
        foreach (IGrouping<PopulationName, ComparedDraws> alike in fits.GroupBy(fit => fit.Name with { Group = null }))
        {
            Group[] groups = [.. alike.Select(fit => GroupOf(fit, valueOf)).OrderBy(group => group.Value)];
            if (WhyTooFew(Array.ConvertAll(groups, group => group.Value), column) is { } fault)
            {
                string which = alike.Key.Label.Length > 0 ? $" for {Words.Printable(alike.Key.Label)}" : "";
                warnings.Add($"No gradient was estimated{which}. Among the groups that could be fitted, {fault}");
                continue;
            }

            found.Add(Of(column, groups) with { Species = alike.Key.Species, Years = alike.Key.Years });
        }

        return ([.. found], [.. warnings]);
    }

    private static string? WhyTooFew(double[] values, string column)
    {
        if (values.Length < LeastGroups)
        {
            return $"a gradient needs {LeastGroups} groups, and there {(values.Length == 1 ? "is" : "are")} "
                + $"{values.Length}. Groups differ for many reasons, and with fewer a slope cannot be told from "
                + "that scatter.";
        }

        return values.Distinct().Count() < LeastValues ? $"every group has the same {Words.Quote(column)}." : null;
    }

    private static Group GroupOf(ComparedDraws fit, Dictionary<string, double> valueOf)
    {
        // Damping says nothing that alpha2 does not, and every quantity more makes a slope harder to show.
        ByParameter<double[]> draws = new(
            fit.Draws.Parameters.Where(one => one != CommonParameters.Damping).Select(one => (one, fit.Draws[one]))
        );
        Royama[] places = ComparedDraws.Places(fit.Fit);
        bool hasOwnAlphas = draws.Parameters.Any(one => one.YearlyLag is not null);
        if (places.Length > 0 && !hasOwnAlphas)
        {
            draws.Add(CommonParameters.Alpha(1), Array.ConvertAll(places, place => place.Alpha1));
            draws.Add(CommonParameters.Alpha(2), Array.ConvertAll(places, place => place.Alpha2));
        }

        ByParameter<Band> bands = [];
        foreach (Parameter quantity in draws.Parameters)
        {
            // An unregulated draw has no amplitude.
            double[] known = Array.FindAll(draws[quantity], double.IsFinite);
            if (known.Length > draws[quantity].Length / 2 && Summary.Of(known) is { Sd: > 0 } summary)
            {
                bands.Add(quantity, new(summary.Q025, summary.Median, summary.Q975));
            }
        }

        string name = fit.Name.Group ?? "";
        return new(name, valueOf[name], fit.Population.Converged, bands);
    }

    private static Gradient Of(string column, Group[] groups)
    {
        Dictionary<string, GradientSlope> slopes = [];
        foreach (Parameter quantity in groups.SelectMany(group => group.Bands.Parameters).DistinctBy(one => one.Name))
        {
            Group[] having = Array.FindAll(groups, group => group.Bands.Has(quantity));
            if (WhyTooFew(Array.ConvertAll(having, group => group.Value), column) is null)
            {
                slopes[quantity.Name] = SlopeOf(quantity, having);
            }
        }

        return new(column, Array.ConvertAll(groups, group => group.Stored()), slopes);
    }

    private static GradientSlope SlopeOf(Parameter quantity, Group[] groups)
    {
        // Their posteriors have long upper tails, and their logs are near to normal.
        bool isLog = quantity == CommonParameters.Period || quantity == CommonParameters.Amplitude;
        Func<double, double> toLine = isLog ? Math.Log : value => value;
        Func<double, double> back = isLog ? Math.Exp : value => value;

        PointWithError PointOf(Group group)
        {
            Band band = group.Bands[quantity];
            return new(group.Value, toLine(band.Median), (toLine(band.Q975) - toLine(band.Q025)) / IntervalInSds);
        }

        var line = new MetaRegression(Array.ConvertAll(groups, PointOf));
        double ValueAt(int place) => double.Lerp(groups[0].Value, groups[^1].Value, place / (PointsOnLine - 1.0));
        double[] values = [.. Enumerable.Range(0, PointsOnLine).Select(ValueAt)];
        double[] Heights(double level) => Array.ConvertAll(values, value => back(line.At(value, level)));
        return new(
            quantity.Meaning,
            isLog,
            new(line.Slope(0.025), line.Slope(0.5), line.Slope(0.975)),
            line.ProbabilityRising,
            values,
            new(Heights(0.025), Heights(0.5), Heights(0.975))
        );
    }

    private sealed record Group(string Name, double Value, bool Converged, ByParameter<Band> Bands)
    {
        public GroupOnGradient Stored() =>
            new(Name, Value, Converged, Bands.Parameters.ToDictionary(one => one.Name, one => Bands[one]));
    }
}
