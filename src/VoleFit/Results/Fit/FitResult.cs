using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>fit</c>.</summary>
/// <param name="Run">What was run.</param>
/// <param name="Populations">Each fitted on its own, all with one model.</param>
/// <param name="Signs">For each species that has several groups.</param>
/// <param name="Differences">Between groups, or before and after a split.</param>
internal sealed record FitResult(
    RunRecord Run,
    IReadOnlyList<FittedPopulation> Populations,
    IReadOnlyList<GroupSigns> Signs,
    IReadOnlyList<Difference> Differences
) : CommandResult(Run)
{
    /// <summary>For each species and period, if the user named one.</summary>
    public IReadOnlyList<Gradient> Gradients { get; init; } = [];

    /// <summary>One population, before a year and from it.</summary>
    public bool IsOneSplit => Run.Options.Split is not null && Populations.Count == 2;

    /// <summary>Null unless this is one split, of a model that can cycle.</summary>
    public FadingFinding? Fading
    {
        get
        {
            if (IsOneSplit && Populations is [{ Fit.Estimation: Bayesian before }, { Fit.Estimation: Bayesian after }])
            {
                return FadingFinding.Of(before.Posterior.Probabilities, after.Posterior.Probabilities, Differences);
            }

            return null;
        }
    }

    public override StoredResult ToStored() => FitMapping.ToStored(this);
}

internal sealed record FittedPopulation(Fit Fit) : PopulationResult
{
    /// <summary>Why this model was used, when the user named none.</summary>
    public string? Choice { get; init; }

    public override bool Converged => Fit.Converged;

    public ModelFindings Findings => ModelFindings.Of(Fit);

    public IReadOnlyList<CovariateFinding> CovariateFindings => CovariateFinding.Of(Fit);

    public Trust Trust => Fit.Estimation is Bayesian ? TrustRule.OfSampled(Converged, Cautions) : Trust.FirstLook;
}
