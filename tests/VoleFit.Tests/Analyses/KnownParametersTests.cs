using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Covariates;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Analyses;

/// <summary>A stored fit keeps only its parameters' names. Looking them up must give the model's own again.</summary>
public class KnownParametersTests
{
    private static readonly Options Snowy = new() { Covariate = ["snow"] };
    private static readonly Options OfPair = new() { Resource = "vole", Consumer = "weasel" };

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_models_with_least_squares_are_known_under_every_observation(int sites)
    {
        CensusTable yearly = Censuses.Yearly(sites);
        CensusTable seasonal = Censuses.Seasonal(sites);

        AssertKnown(new SeasonalModel(), Snowy, WithSnow(seasonal));
        AssertKnown(new AnnualModel(), Snowy with { Order = 1 }, WithSnow(yearly));
        AssertKnown(new AnnualModel(), new() { Order = 4 }, yearly);
        AssertKnown(new SineLogisticModel(), Snowy, WithSnow(Censuses.Dated(sites)));
        AssertKnown(new TwoSpeciesModel(), OfPair, yearly, Censuses.Yearly(sites, seed: 2));
        AssertKnown(new TwoSpeciesModel(), OfPair, seasonal, Censuses.Seasonal(sites, seed: 2));
    }

    [Fact]
    public void Every_mechanism_is_known_under_every_observation() =>
        Assert.All(Catalogue.All.OfType<MechanisticModel>(), model => AssertKnown(model, new(), Censuses.Seasonal()));

    [Fact]
    public void Least_squares_estimates_keep_their_parameters()
    {
        Options snowy = Fits.LeastSquares with { Covariate = ["snow"] };
        CensusTable pair = Censuses.Pair(Censuses.Seasonal(), Censuses.Seasonal(seed: 2));

        AssertKept(Fits.Of(WithSnow(Censuses.Seasonal()), snowy));
        AssertKept(Fits.Of(WithSnow(Censuses.Yearly()), snowy with { Order = 3 }));
        AssertKept(Fits.Of(WithSnow(Censuses.Dated()), snowy));
        AssertKept(Fits.Of(pair, OfPair with { Method = "least-squares" }));
    }

    [Fact]
    public void A_posterior_keeps_its_parameters_and_what_is_derived_from_them() =>
        AssertKept(Fits.Of(WithSnow(Censuses.Seasonal()), Fits.Brief with { Covariate = ["snow:winter"] }));

    [Fact]
    public void A_name_from_a_later_version_is_kept_with_no_meaning()
    {
        var known = new KnownParameters(SeasonalModel.Id, new SeasonalDetails([]), []);

        Assert.Equal(new Parameter("novel", ParameterRole.Derived, ""), LookUp(known, "novel"));
    }

    private static CensusTable WithSnow(CensusTable census) => census.WithCovariates(("snow", 1));

    private static Parameter LookUp(KnownParameters known, string name) =>
        known.Of(new Dictionary<string, string> { [name] = "" }).Parameters.Single();

    private static void AssertKnown(IFittable model, Options options, params CensusTable[] species)
    {
        Panel[] panels = Array.ConvertAll(species, census => Panel.Of(census));
        CovariateTerm[] terms = CovariateTerm.Of(panels[0], options.Covariate);
        CovariateUnit[] covariates = Array.ConvertAll(terms, term => new CovariateUnit(term.Effect, term.PerUnit, 1));
        ModelDetails details =
            model is MechanisticModel
                ? new MechanisticDetails(new ModelSettings([], [], Source: null), Runs: [])
                : model.Analyse(panels, options).LeastSquares.Details;

        // A particle filter needs the probability of what was observed.
        bool Suits(Observation observation) => observation.GivesProbability || model is not MechanisticModel;
        foreach (Observation observation in Observation.All.Where(Suits))
        {
            var known = new KnownParameters(model.Name, details, covariates);
            IFittedModel own = model.StateSpace(panels, options with { Observation = observation.Name });
            Assert.All(own.Parameters, parameter => Assert.Equal(parameter, LookUp(known, parameter.Name)));
        }
    }

    private static void AssertKept(FitResult result)
    {
        Fit before = result.Populations[0].Fit;

        Fit after = ((FitResult)Fits.Read(result.Json())).Populations[0].Fit;

        Assert.Equal(ParametersOf(before.Estimation), ParametersOf(after.Estimation));
        Assert.Equal(before.Covariates, after.Covariates);
    }

    private static List<Parameter> ParametersOf(Estimation estimation)
    {
        List<Parameter> parameters = [.. estimation.LeastSquares.Estimates.Parameters];
        if (estimation.Posterior is { } posterior)
        {
            parameters.AddRange(posterior.Parameters.Parameters);
            parameters.AddRange(posterior.Derived.Parameters);
        }

        return parameters;
    }
}
