using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One model on one population: least squares, then the sampler, the checks, any forecast, and the cautions.</summary>
internal sealed class PopulationFit
{
    private readonly IFittable model;
    private readonly Options options;

    /// <summary>Pooled, if the model describes one place.</summary>
    private readonly CensusTable census;

    // One of each for each species.
    private readonly Panel[] panels;
    private readonly SpeciesFit[] observed;

    private PopulationFit(IFittable model, CensusTable population, Options options)
    {
        this.model = model;
        this.options = options;
        census = model.Pools ? population.Pooled() : population;
        CensusTable[] species = EachSpecies();
        panels = Array.ConvertAll(species, one => Panel.Of(one, options.Offset, extent: census));
        model.Require(panels, options);
        Array.ForEach(panels, Variation.Require);
        observed = [.. species.Zip(panels, Observed)];
        if (model.Pools)
        {
            Panel bySite = Panel.Of(population, options.Offset);
            observed[0] = observed[0] with { Synchrony = SynchronyCheck.Of(bySite, ForSynchrony) };
        }
    }

    private RandomStream ForSynchrony => options.Random().Branch(FitStreams.Synchrony);

    /// <summary>The model as it would be sampled, with its parameters and their priors.</summary>
    public static IFittedModel Unsampled(IFittable model, CensusTable population, Options options) =>
        model.StateSpace(new PopulationFit(model, population, options).panels, options);

    public static Analysed<FittedPopulation> Run(IFittable model, CensusTable population, Options options, Work work)
    {
        var fitting = new PopulationFit(model, population, options);
        Panel[] panels = fitting.panels;
        IModelAnalysis analysis = model.Analyse(panels, options);
        SampledFit? draws = options.FitMethod == FitMethod.Bayes ? fitting.Sample(work) : null;
        if (draws is not null && CorrectedCensus.IsNeeded(draws))
        {
            analysis = model.Analyse(CorrectedCensus.Panels(panels, draws.Weighed), options);
        }

        Fit fit = draws is null ? fitting.ByLeastSquares(analysis) : fitting.FromDraws(analysis, draws, work);

        List<Caution> cautions = FitCautions.Of(fit, fitting.census, panels);
        cautions.AddRange(analysis.Cautions);
        if (draws is not null)
        {
            IFittedModel sampled = draws.Model;
            cautions.AddRange(SamplerCautions.OfNoises(sampled.Parameters, one => draws[one], sampled.UsualStep));
        }

        if (model.Pools)
        {
            cautions.AddRange(CensusCautions.OfPooling(population));
        }

        return new(new FittedPopulation(fit) { Cautions = cautions }, panels[0], draws);
    }

    private SpeciesFit Observed(CensusTable species, Panel panel) =>
        new(species.Rows[0].Species, CensusSummary.Of(panel), TrendTest.Run(panel))
        {
            Synchrony = SynchronyCheck.Of(panel, ForSynchrony),
        };

    private CensusTable[] EachSpecies()
    {
        if (!model.FitsPair)
        {
            return [census];
        }

        CensusTable[] pair = [.. model.Species(options).Select(name => census.Select(sites: [], [name], years: null))];
        if (pair[0].Rows[0].Species == pair[1].Rows[0].Species)
        {
            throw new InputException(
                $"{Option.Resource} and {Option.Consumer} name the same species.",
                "Name two different ones."
            );
        }

        return pair;
    }

    private SampledFit Sample(Work work)
    {
        RandomStream random = options.Random().Branch(FitStreams.Sampler);
        return model.Sample(panels, options, new(options.ChainsOrDefault, options.Draws, random, work));
    }

    private Fit ByLeastSquares(IModelAnalysis analysis)
    {
        if (analysis.LeastSquares is not { } look)
        {
            throw new InputException(
                "least squares needs more runs of consecutive censuses, whose values vary, than this census has.",
                $"Leave out {Option.Method}: the Bayesian fit can bridge gaps."
            );
        }

        return new(model.Name, observed, new LeastSquaresAlone(look.Fit), look.Details, Covariates());
    }

    private Fit FromDraws(IModelAnalysis analysis, SampledFit draws, Work work)
    {
        RandomStream random = options.Random();
        SpeciesFit[] described = CorrectedCensus.Describe(observed, panels, draws, ForSynchrony);
        SpeciesFit[] species = FitChecks.Run(described, draws.Weighed, random.Branch(FitStreams.Checks), work);
        species = model.Pools ? species : FitChecks.AddSynchrony(species, draws.Weighed, ForSynchrony, work);
        Interpretation interpretation = analysis.Interpret(draws, work);
        PosteriorSummary posterior = PosteriorSummaries.Of(draws, interpretation, work);
        if (options.Forecast is { } years)
        {
            var forecasts = new FitForecasts(model, panels, options, random.Branch(FitStreams.Forecast), work);
            species =
            [
                .. species.Select((one, index) => one with { Forecast = forecasts.Of(draws.Weighed, index, years) }),
            ];
        }

        var estimation = new Bayesian(posterior, analysis.LeastSquares?.Fit);
        var fit = new Fit(model.Name, species, estimation, interpretation.Details, Covariates());
        var aroundChange = new CyclesAroundChange(model, panels, options);
        return fit with { CycleByPart = aroundChange.Of(fit, random.Branch(FitStreams.AroundChange), work) };
    }

    private CovariateUnit[] Covariates()
    {
        CovariateTerm[] terms = CovariateTerm.Of(panels[0], options.Covariate);
        return Array.ConvertAll(terms, term => new CovariateUnit(term.Effect, term.PerUnit, term.Sd));
    }
}
