using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Scenarios;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

internal sealed record OldAnalysed(ModelResult Result, Posterior? Posterior);

internal static class AnalysesForwarders
{
    extension(SimulateAnalysis)
    {
        /// <summary>Use Trapping.Census.</summary>
        public static Panel Census(
            ICensusSource model,
            IReadOnlyDictionary<string, double> settings,
            Observation observation,
            int sites,
            int years,
            RandomStream random
        ) => Trapping.Census(model, settings, observation, sites, years, random);
    }

    extension(Populations)
    {
        /// <summary>Use CensusSummary.Of.</summary>
        public static ModelResult Describe(string model, Panel panel) =>
            new ModelResult { Model = model }.With(CensusSummary.Of(panel));

        /// <summary>Use CensusInput.Read.</summary>
        public static CensusTable Read(string path, Options options) => CensusInput.Read(path, options);

        public static CensusTable Read(InputFile file, Options options, InputFile? effort = null) =>
            CensusInput.Read(file, options, effort);

        public static ReadingOptions Reading(Options options) => CensusInput.Reading(options);
    }

    extension(FitAnalysis)
    {
        /// <summary>Use PopulationFit.Run.</summary>
        public static OldAnalysed One(IFittable model, CensusTable census, Options options, Work work)
        {
            Analysed<FittedPopulation> fit = PopulationFit.Run(model, census, options, work);
            return new(FitMapping.ToStored(fit.Result.Fit).With(fit.Result), fit.Draws?.Posterior);
        }
    }

    extension(PowerAnalysis)
    {
        /// <summary>Use StudyDesign.Of.</summary>
        public static (Panel Design, double[] Means) Design(
            int sites,
            int years,
            double typical,
            Measure measure = Measure.Count
        )
        {
            StudyDesign design = StudyDesign.Of(sites, years, typical, measure);
            return (design.Panel, design.Means);
        }

        /// <summary>Use SimulatedStudy.Run.</summary>
        public static Study Simulate(
            IReadOnlyList<ScenarioPrior> priors,
            Panel design,
            double[] means,
            int number,
            RandomStream random,
            Work work
        ) => SimulatedStudy.Run(priors, new(design, means), number, random, work);
    }
}
