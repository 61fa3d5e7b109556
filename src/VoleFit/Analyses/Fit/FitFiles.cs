using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Which CSV files the folder of a fit has.</summary>
internal static class FitFiles
{
    public static List<ResultFile> Of(CensusTable census, IReadOnlyList<Analysed<FittedPopulation>> populations)
    {
        FittedPopulation[] results = [.. populations.Select(population => population.Result)];
        SampledFit[] sampled = [.. populations.Select(population => population.Draws).OfType<SampledFit>()];
        List<ResultFile> files =
        [
            ResultFile.Census(census),
            SummaryTable.Of(results),
            AbundanceTable.Of(populations.SelectMany(SeriesOf)),
        ];
        if (results[0].Fit.Species[0].Forecast is not null)
        {
            files.Add(ForecastTable.Of(results));
        }

        files.AddRange(DrawsTables.Of(sampled.Select(draws => draws.Posterior).ToList()));
        if (sampled.Length > 0 && sampled.All(draws => draws.HasYearlyCoefficients))
        {
            files.Add(PeriodsTable.Of(sampled.Select(draws => draws.Yearly())));
        }

        return files;
    }

    private static IEnumerable<AbundanceSeries> SeriesOf(Analysed<FittedPopulation> population)
    {
        foreach (SpeciesFit species in population.Result.Fit.Species)
        {
            PopulationName name = population.Result.Name with { Species = species.Name };
            yield return new(name, species.Census.Abundance, population.Panel);
        }
    }
}
