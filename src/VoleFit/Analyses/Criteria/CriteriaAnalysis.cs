using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.SeasonalAr;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit criteria</c>: maps published coefficients onto the mechanism.</summary>
internal static class CriteriaAnalysis
{
    public const int Draws = 20_000;
    private const int MostRows = 200;

    private static readonly Option[] ValueOptions = [Option.S1, Option.S2, Option.W1, Option.W2];
    private static readonly Option[] ErrorOptions = [Option.S1Se, Option.S2Se, Option.W1Se, Option.W2Se];

    public static Output Run(CoefficientTable? table, Options options)
    {
        options.Validate();
        IReadOnlyList<CoefficientRow> rows = table is null ? [RowOf(options)] : RowsOf(table, options);
        CoefficientSet[] sets = [.. rows.Select(row => Judge(row, options.SummerShare, options.Random()))];
        Caution[] cautions = rows.Any(row => row.Errors is not null) ? [new EstimatesTakenAsIndependent()] : [];
        InputRecord? input = table is null
            ? null
            : new InputRecord(table.File, table.Sha256, Simulated: false, table.Notes).From(table.Origin);
        var result = new CriteriaResult(new RunRecord(options, input, cautions.Sentences()), sets);
        return Output.Of(result, [CriteriaTable.Of(result)]);
    }

    private static InputException NeitherOptionsNorTable() =>
        new(
            $"Give either all of {Option.S1}, {Option.S2}, {Option.W1} and {Option.W2}, or a table with those columns.",
            Phrase.None
        );

    private static CoefficientRow RowOf(Options options)
    {
        if (!ValueOptions.All(options.Has))
        {
            throw NeitherOptionsNorTable();
        }

        bool hasErrors = ErrorOptions.Any(options.Has);
        if (hasErrors && !ErrorOptions.All(options.Has))
        {
            throw new InputException(
                $"Give all of {Option.S1Se}, {Option.S2Se}, {Option.W1Se} and {Option.W2Se}, or none.",
                "Write 0 for a coefficient that is taken as exact."
            );
        }

        double[]? errors = hasErrors ? Array.ConvertAll(ErrorOptions, options.Get<double>) : null;
        return new(Name: null, Array.ConvertAll(ValueOptions, options.Get<double>), errors);
    }

    private static IReadOnlyList<CoefficientRow> RowsOf(CoefficientTable table, Options options)
    {
        if (ValueOptions.Concat(ErrorOptions).Any(options.Has))
        {
            throw NeitherOptionsNorTable();
        }

        if (table.Rows.Count is 0 or > MostRows)
        {
            throw new InputException(
                $"{Words.Printable(table.File)} has {Words.Count(table.Rows.Count, "row")} of coefficients.",
                $"Give from 1 to {MostRows}."
            );
        }

        foreach (CoefficientRow row in table.Rows)
        {
            RequireInRange(row, ValueOptions, row.Values);
            RequireInRange(row, ErrorOptions, row.Errors ?? []);
        }

        return table.Rows;
    }

    /// <summary>A table's columns have the ranges of the options of the same names.</summary>
    private static void RequireInRange(CoefficientRow row, Option[] columns, double[] values)
    {
        foreach ((Option column, double value) in columns.Zip(values))
        {
            column.TermsFor(Command.Criteria).Range?.Require($"{Words.Quote(row.Name ?? "")}: {column.Name}", value);
        }
    }

    private static SeasonalCoefficients AsCoefficients(double[] four) => new(four[0], four[1], four[2], four[3]);

    private static CoefficientSet Judge(CoefficientRow row, double summer, RandomStream random)
    {
        SeasonalCoefficients point = AsCoefficients(row.Values);
        SeasonalCoefficients? errors = row.Errors is null ? null : AsCoefficients(row.Errors);
        var draws = new CriteriaDraws(errors is { } sds ? DrawsAbout(point, sds, random) : [point]);
        var consistency = new Probabilities();
        draws.AddConsistency(consistency);

        CriterionResult[] criteria = CriteriaDraws.MarginsAt(point);
        if (errors is not null)
        {
            criteria =
            [
                .. criteria.Zip(draws.Results(), (margin, drawn) => margin with { Probability = drawn.Probability }),
            ];
        }

        return new(row.Name, point, errors, criteria, consistency, ImpliedMechanism.Of(point, summer));
    }

    private static SeasonalCoefficients[] DrawsAbout(
        SeasonalCoefficients mean,
        SeasonalCoefficients sd,
        RandomStream random
    )
    {
        var draws = new SeasonalCoefficients[Draws];
        for (int draw = 0; draw < draws.Length; draw++)
        {
            draws[draw] = new(
                mean.S1 + (sd.S1 * random.Normal()),
                mean.S2 + (sd.S2 * random.Normal()),
                mean.W1 + (sd.W1 * random.Normal()),
                mean.W2 + (sd.W2 * random.Normal())
            );
        }

        return draws;
    }
}
