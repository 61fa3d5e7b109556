using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.SeasonalAr;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit criteria</c>: maps published coefficients onto the mechanism.</summary>
internal static class CriteriaAnalysis
{
    private const int Draws = 20_000, MostRows = 200;

    public static Output Run(CoefficientTable? table, Options options)
    {
        options.Validate();
        double?[] values = [options.S1, options.S2, options.W1, options.W2], errors = [options.S1Se, options.S2Se, options.W1Se, options.W2Se];
        if (table is null ? values.Contains(null) : values.Concat(errors).Any(value => value is not null))
        {
            throw new InputException("Give either all of --s1, --s2, --w1 and --w2, or a table with those columns.");
        }

        if (errors.Contains(null) && errors.Any(error => error is not null))
        {
            throw new InputException("Give all of --s1-se, --s2-se, --w1-se and --w2-se, or none. Write 0 for a coefficient that is taken as exact.");
        }

        IReadOnlyList<CoefficientRow> rows = table?.Rows ?? [new(null, [.. values.OfType<double>()], errors[0] is null ? null : [.. errors.OfType<double>()])];
        if (rows.Count is 0 or > MostRows)
        {
            throw new InputException($"{Words.Printable(table!.File)} has {Words.Count(rows.Count, "row")} of coefficients. Give from 1 to {MostRows}.");
        }

        ModelResult[] results = [.. rows.Select(row => One(row, options.SummerLength ?? SeasonalCoefficients.UsualSummerLength, options.Random()))];
        return new(new()
        {
            Command = "criteria",
            Seed = options.SeedOrDefault(),
            Input = table is null ? null : new(table.File, table.Sha256, false, table.Notes),
            Options = options,
            Warnings = rows.Any(row => row.Errors is not null)
                ? ["The probabilities treat the four estimates as independent and normal. A season's two coefficients are usually correlated, so they are rough; volefit fit on the census gives exact ones."] : [],
            Results = results,
        }, [("summary.csv", () => Table(results))]);
    }

    private static ModelResult One(CoefficientRow row, double summer, RandomStream random)
    {
        foreach ((int j, string name) in CoefficientTable.Names.Index())
        {
            string place = row.Name is null ? "--" + name : $"{Words.Quote(row.Name)}: {name}";
            OptionRules.Within(place, row.Values[j], -100, 100);
            OptionRules.Within(place + "-se", row.Errors?[j], 0, 100);
        }

        SeasonalCoefficients At(Func<int, double> value) => new(value(0), value(1), value(2), value(3));
        SeasonalCoefficients c = At(j => row.Values[j]);
        ModelResult result = SeasonalFindings.WithCriteria(new() { Model = SeasonalModel.Id, Group = row.Name },
            row.Errors is { } se ? [.. Enumerable.Range(0, Draws).Select(_ => At(j => row.Values[j] + (se[j] * random.Normal())))] : [c]);
        List<(double Low, double High)> ranges = Criteria.AdmissibleRho(c);
        static Isoclines Lines(Matrix2 beta, double? rho = null) => new(beta.M11, beta.M12, beta.M21, beta.M22, beta.ResourceIsocline, beta.ConsumerIsocline, rho);
        Dictionary<string, Isoclines> isoclines = new() { [Criteria.Predator] = Lines(Implied.PredatorBeta(c)) };
        if (ranges.Count > 0)
        {
            isoclines[Criteria.Vegetation] = Lines(Implied.VegetationBeta(c, Implied.Middle(ranges[0])), Implied.Middle(ranges[0]));
        }

        RhoRange Range((double Low, double High) rho)
        {
            var (low, high) = (Implied.VoleLimitation(c, rho.Low, summer), Implied.VoleLimitation(c, rho.High, summer));
            return new(rho.Low, rho.High, [low.Summer, high.Summer], [high.Winter, low.Winter]);
        }

        return result with
        {
            Settings = new(CoefficientTable.Names.Zip(row.Values, KeyValuePair.Create).Concat(CoefficientTable.Names.Zip(row.Errors ?? [], (name, error) => KeyValuePair.Create(name + "_se", error))))
            {
                ["alpha1"] = c.Annual.Alpha1,
                ["alpha2"] = c.Annual.Alpha2,
            },
            Criteria = [.. SeasonalFindings.Margins(c).Select((criterion, j) => criterion with { Probability = row.Errors is null ? null : result.Criteria![j].Probability })],
            Mechanism = new(Implied.WinterLimitation(c, summer), [.. ranges.Select(Range)], isoclines),
        };
    }

    private static string Table(IEnumerable<ModelResult> results)
    {
        var csv = new CsvText("group", "s1", "s2", "w1", "w2", "alpha1", "alpha2", "predator_consistent", "predator_fails", "a_w1", "vegetation_consistent", "vegetation_fails",
            "rho_low", "rho_high", "b_s1_low", "b_s1_high", "b_w1_low", "b_w1_high");
        foreach (ModelResult result in results)
        {
            string Fails(string scenario) => string.Join(' ', result.Criteria!.Where(c => c.Scenario == scenario && !(c.Margin > 0)).Select(c => c.Key));
            Dictionary<string, double> s = result.Settings!, p = result.Probabilities!;
            foreach (RhoRange? rho in result.Mechanism!.Rho.DefaultIfEmpty())
            {
                csv.Row(result.Group, s["s1"], s["s2"], s["w1"], s["w2"], s["alpha1"], s["alpha2"], p["predator_consistent"], Fails(Criteria.Predator), result.Mechanism.WinterLimitation,
                    p["vegetation_consistent"], Fails(Criteria.Vegetation), rho?.Low, rho?.High, rho?.SummerLimitation[0], rho?.SummerLimitation[1], rho?.WinterLimitation[0], rho?.WinterLimitation[1]);
            }
        }

        return csv.ToString();
    }
}
