using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit fit</c>: chooses a model, fits it to each population of a census, and compares them.</summary>
internal static class FitAnalysis
{
    public static Output Run(CensusTable census, Options options, Work work)
    {
        ModelChoice choice = ModelChoice.Of(census, options);

        Analysed<FittedPopulation> FitOne(CensusTable population, Work itsWork)
        {
            Analysed<FittedPopulation> fitted = PopulationFit.Run(choice.Model, population, choice.Options, itsWork);
            return fitted with { Result = fitted.Result with { Choice = choice.Reason } };
        }

        CensusTable chosen = choice.Census.Select(sites: [], choice.Model.Species(options), years: null);
        SpeciesAre species = choice.Model.FitsPair ? SpeciesAre.Together : SpeciesAre.Apart;
        Gradients.Require(chosen, options);
        AnalysedCensus<FittedPopulation> fits = Populations.Analyse(chosen, options, work, FitOne, species);

        List<ComparedDraws> sampled = ComparedDraws.Of(fits.Populations, choice.Model.Coefficients);
        (Gradient[] gradients, string[] lostGradients) = Gradients.Along(chosen, sampled);
        var result = new FitResult(
            fits.Run with
            {
                Warnings = [.. fits.Run.Warnings, .. lostGradients],
            },
            fits.Results,
            Signs.AcrossGroups(fits.Results, choice.Model.Coefficients),
            Differences.Between(sampled)
        )
        {
            Gradients = gradients,
        };
        return Output.Of(result, FitFiles.Of(chosen, fits.Populations));
    }
}
