using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The effects of the user's covariates.</summary>
internal static class CovariateSection
{
    public static IEnumerable<Answer> Answers(FittedPopulation population, ModelStory story) =>
        population.CovariateFindings.Select(finding => Answer(finding, population.Fit.Estimation, story.Covariates));

    public static Answer Answer(CovariateFinding finding, Estimation estimation, CovariateAction action)
    {
        CovariateUnit covariate = finding.Covariate;
        string verdict = finding.RaisesGrowth switch
        {
            Leaning.For => "Growth is higher when it is high.",
            Leaning.Against => "Growth is lower when it is high.",
            _ => $"{Say.CannotTell}.",
        };
        string detail =
            $"One standard deviation more ({Say.Number(covariate.Sd)} units) changes {action.Changes} by "
            + $"{Say.Estimate(estimation, covariate.Effect)}, which is {Say.Estimate(estimation, covariate.PerUnit)} "
            + "per unit. The 95% intervals are in brackets. An association is no proof of a cause.";
        string closing = covariate.Effect.CovariateLag > 0 ? "," : "";
        return new($"Does {Label(covariate.Effect)}{closing} affect growth?", verdict, detail)
        {
            Brief =
                $"One standard deviation more changes {action.Changes} by {Say.Estimate(estimation, covariate.Effect)}. "
                + "An association is no proof of a cause.",
        };
    }

    public static string Result(CovariateFinding finding, Estimation estimation, CovariateAction action)
    {
        CovariateUnit covariate = finding.Covariate;
        string unclear = finding.RaisesGrowth == Leaning.Unclear ? ", so its sign was unclear" : "";
        string closing = covariate.Effect.CovariateLag > 0 ? "," : "";
        return $"One standard deviation ({Say.Number(covariate.Sd)} units) of {Label(covariate.Effect)}{closing} was "
            + $"associated with a change in {action.Changes} of {Say.Estimate(estimation, covariate.Effect)}{unclear}.";
    }

    public static IEnumerable<Figure> Figures(Fit fit)
    {
        const string Caption = "Each covariate's effect on growth, per standard deviation.";
        if (fit.Covariates.Count == 0)
        {
            return [];
        }

        EstimateRow[] rows = [.. fit.Covariates.Select(one => new EstimateRow(one.Effect, Label(one.Effect)))];
        return [ParameterFigures.Coefficients(fit.Estimation, rows, Caption) with { Name = "covariates" }];
    }

    public static string Methods(Fit fit, ModelStory story)
    {
        if (fit.Covariates.Count == 0)
        {
            return "";
        }

        string whenSampled =
            fit.Estimation is Bayesian
                ? "; in the Bayesian fit each was an unknown, normal about the level of its site and census"
                : "";
        string lagged = fit.Covariates.Any(one => one.Effect.CovariateLag > 0)
            ? ", or as many years before as its lag"
            : "";
        return "Each covariate was standardised and added to the equation, with its value at the census that "
            + $"{story.Covariates.AtCensusThat}{lagged}. Least squares left out cases with a missing value{whenSampled}.";
    }

    private static string Label(Parameter effect)
    {
        string season = effect.Season == Season.None ? "" : $" in {effect.Season.StepName()}";
        string lag = effect.CovariateLag > 0 ? $", taken {Words.Count(effect.CovariateLag, "year")} earlier" : "";
        return $"{effect.Covariate}{season}{lag}";
    }
}
