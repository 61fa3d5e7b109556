using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Observations;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One population's result, with the panel behind it, and the draws if there are any.</summary>
internal sealed record Analysed<T>(T Result, Panel Panel, SampledFit? Draws = null)
    where T : PopulationResult;

/// <summary>The populations of a census that could be analysed, and the record of the run with all their cautions.</summary>
internal sealed record AnalysedCensus<T>(RunRecord Run, IReadOnlyList<Analysed<T>> Populations)
    where T : PopulationResult
{
    public T[] Results => [.. Populations.Select(population => population.Result)];
}

/// <summary>Whether each species of a file is a population of its own.</summary>
internal enum SpeciesAre
{
    Apart,
    Together,
}

/// <summary>Runs an analysis on each species, group and period of a census.</summary>
internal static class Populations
{
    private const int MostRefusals = 20;

    /// <summary>A population that cannot be analysed is named in a warning; if none can, the input is refused.</summary>
    public static AnalysedCensus<T> Analyse<T>(
        CensusTable census,
        Options options,
        Work work,
        Func<CensusTable, Work, Analysed<T>> analyse,
        SpeciesAre species = SpeciesAre.Apart
    )
        where T : PopulationResult
    {
        RequireSplitInside(census, options.Split);

        // An observation model that does not suit the census is refused once, and not for each population.
        Observation.For(census.Measure, options.Observation).Require(census.Rows.Where(census.IsTrapped));
        CensusTable[] parts =
        [
            .. census.Populations(species == SpeciesAre.Apart).SelectMany(part => part.Split(options.Split)),
        ];
        List<Analysed<T>> done = [];
        List<string> warnings = [.. census.Warnings];
        List<Problem> refusals = [];
        foreach ((int index, CensusTable part) in parts.Index())
        {
            PopulationName name = NameOf(part, species, options.Split);
            string label = parts.Length > 1 ? Words.Printable(name.Label) : "";
            try
            {
                Analysed<T> one = analyse(part, work.Part(index, parts.Length).Labelled(label));
                done.Add(one with { Result = one.Result with { Name = name } });
                warnings.AddRange(one.Result.Cautions.Select(caution => Labelled(label, caution)));
            }
            catch (InputException refusal)
            {
                refusals.AddRange(
                    refusal.Problems.Select(problem => problem.At(label).At(Words.Printable(census.File)))
                );
                warnings.Add($"{label} was left out: {refusal.Message}");
            }
        }

        bool lostOneSideOfSplit = options.Split is not null && parts.Length == 2 && done.Count == 1;
        if (done.Count == 0 || lostOneSideOfSplit)
        {
            throw new InputException([.. refusals.Take(MostRefusals)]);
        }

        return new(new RunRecord(options, InputRecord.Of(census), warnings), done);
    }

    /// <summary>The one population of a census that <c>--like</c> names.</summary>
    public static Panel Only(CensusTable census, Options options)
    {
        if (census.Populations().Skip(1).Any())
        {
            throw new InputException(
                $"{Words.Printable(census.File)} holds several species or groups, and {Option.Like} takes one.",
                $"Choose it with {Option.Species} or {Option.Site}."
            );
        }

        return Panel.Of(census, options.Offset);
    }

    private static string Labelled(string label, Caution caution) =>
        label.Length > 0 ? $"{label}: {caution.Text}" : caution.Text.ToString();

    private static PopulationName NameOf(CensusTable part, SpeciesAre species, int? split)
    {
        CensusRow first = part.Rows[0];
        var name = new PopulationName(species == SpeciesAre.Apart ? first.Species : null, first.Group);
        if (split is not { } year)
        {
            return name;
        }

        return name with
        {
            Years = first.Year < year ? $"before {year}" : $"from {year}",
        };
    }

    private static void RequireSplitInside(CensusTable census, int? split)
    {
        int first = census.Rows.Min(row => row.Year);
        int last = census.Rows.Max(row => row.Year);
        if (split <= first || split > last)
        {
            throw new InputException(
                $"{Option.Split} {split} leaves nothing on one side: the census runs from {first} to {last}.",
                "Name the first year of the later period."
            );
        }
    }
}
