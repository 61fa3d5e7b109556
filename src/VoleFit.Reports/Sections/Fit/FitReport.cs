using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>fit</c>: <see cref="PageOne"/>, then evidence, checks, numbers and methods.</summary>
internal static class FitReport
{
    public static IEnumerable<Block> Blocks(FitResult result)
    {
        // Every population has the same model, so the first one's story serves for what they share.
        ModelStory story = ModelStory.Of(result.Populations[0].Fit, result.Run.Options);
        return
        [
            .. PageOne.Overview(result, story.Title),
            .. GradientSection.Blocks(result.Gradients),
            .. PopulationPages.Numbered(result.Populations, population => Pages(result, population)),
            .. SignsSection.Blocks(result),
            .. DifferenceSection.Blocks(result.Differences, story),
            .. Methods(result, story).Blocks(),
        ];
    }

    private static Block[] Pages(FitResult result, FittedPopulation population)
    {
        Fit fit = population.Fit;
        ModelStory story = ModelStory.Of(fit, result.Run.Options);
        return
        [
            .. PageOne.Blocks(result, population, story),
            .. ForEachSpecies(fit, species => CensusFigures(species, isOnPageOne: fit.Species.Count == 1)),
            .. story.Evidence(),
            .. ForEachSpecies(fit, species => SynchronySection.Blocks(species.Synchrony)),
            .. ForEachSpecies(fit, ChangeSection.Blocks),
            .. CovariateSection.Figures(fit),
            .. ForEachSpecies(fit, ForecastSection.Blocks),
            .. ForEachSpecies(fit, Checks),
            .. PriorSection.Blocks(fit.Estimation),
            .. ParameterTables.Blocks(fit),
        ];
    }

    private static IEnumerable<Block> CensusFigures(SpeciesFit species, bool isOnPageOne)
    {
        Figure[] whole = isOnPageOne ? [] : [AbundanceFigures.Overview(species.Census)];
        Figure[] figures = [.. whole, .. AbundanceFigures.Sites(species.Census)];
        return figures.Length == 0 ? [] : [new Heading("The census"), .. figures];
    }

    private static IEnumerable<Block> Checks(SpeciesFit species)
    {
        List<Block> blocks = [];
        if (species.Checks is { } checks)
        {
            blocks.AddRange(ChecksSection.Blocks(checks, species.Census));
        }

        if (species.Residuals is { } residuals)
        {
            blocks.Add(CheckFigures.Residuals(residuals, species.Census));
        }

        return blocks;
    }

    /// <summary>Where two species were fitted together, each one's headings and figures carry its name.</summary>
    private static IEnumerable<Block> ForEachSpecies(Fit fit, Func<SpeciesFit, IEnumerable<Block>> blocksOf)
    {
        foreach ((int index, SpeciesFit species) in fit.Species.Index())
        {
            foreach (Block block in blocksOf(species))
            {
                yield return fit.Species.Count > 1 ? Named(block, species, index + 1) : block;
            }
        }
    }

    private static Block Named(Block block, SpeciesFit species, int number) =>
        block switch
        {
            Figure figure => figure.Of($"{species.Name}", $"{figure.Name}-{number}") with
            {
                Caption = $"{species.Name}. {figure.Caption}",
            },
            Heading heading => heading with { Text = $"{heading.Text} ({species.Name})" },
            _ => block,
        };

    private static MethodsPage Methods(FitResult result, ModelStory story)
    {
        Fit[] fits = [.. result.Populations.Select(population => population.Fit)];
        Fit first = fits[0];
        string methods = Say.Sentences(
            story.Methods(),
            CovariateSection.Methods(first, story),
            FittingMethods.Of(fits, story.Fitting, first.Species[0].Checks?.Replicates),
            fits.Any(WasWeighedAgainstWalk) ? RegulationAnswer.Methods : "",
            ChangeSection.Methods(fits),
            SynchronySection.Methods(fits.Select(fit => fit.Species[0].Synchrony)),
            DifferenceSection.Methods(result.Differences),
            GradientSection.Methods(result.Gradients)
        );
        string[] onSampling = first.Estimation is Bayesian ? [Sources.Vehtari, Sources.Kallioinen] : [];
        return new(Command.Fit, result.Run, methods)
        {
            Censuses = [.. result.Populations.SelectMany(population => Accounts(population, story))],
            Priors = PriorsTable.Of(result.Populations, population => population.Fit),
            References = [.. story.References, .. ChangeSection.References(fits), .. onSampling],
        };
    }

    private static bool WasWeighedAgainstWalk(Fit fit) =>
        fit.Estimation.Posterior is { } posterior && posterior.Probabilities.Has(Claim.Regulated);

    private static IEnumerable<CensusAccount> Accounts(FittedPopulation population, ModelStory story)
    {
        IReadOnlyList<SpeciesFit> all = population.Fit.Species;
        foreach (SpeciesFit species in all)
        {
            PopulationName name = all.Count > 1 ? new(species.Name) : population.Name;
            yield return new(name, species.Census) { IsDated = story.IsDated };
        }
    }
}
