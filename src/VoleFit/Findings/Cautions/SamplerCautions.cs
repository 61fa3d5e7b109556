using System.Diagnostics;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Cautions on how a fit was computed, and on what its posterior can bear.</summary>
internal static class SamplerCautions
{
    /// <summary>One in so many draws may diverge.</summary>
    public static double DrawsPerDivergence => Math.Round(1 / Convergence.MostDivergent);

    public static IEnumerable<Caution> OfChains(PosteriorSummary posterior)
    {
        SamplerSummary sampler = posterior.Sampler;
        int divergences = sampler.Divergences + (posterior.Orders?.Divergences ?? 0);
        int drawsPerChain = sampler.Draws + (posterior.Orders?.Draws ?? 0);
        if (!posterior.Converged)
        {
            yield return new NotConverged(sampler.Problems);
        }
        else if (divergences > 0)
        {
            yield return new FewDivergences(divergences, sampler.Chains * drawsPerChain);
        }
    }

    /// <summary>Page one names only what bears on the answers. The report's section on priors has the rest.</summary>
    /// <summary>The parameters that answers rest on, and that the data alone do not settle.</summary>
    public static Parameter[] Unsettled(ByParameter<PriorCheck> checks)
    {
        bool Matters(Parameter parameter) =>
            !parameter.IsNuisance && checks[parameter] is { BarelyMoved: true } or { Sensitive: true };

        return [.. checks.Parameters.Where(Matters)];
    }

    public static IEnumerable<Caution> OfPriors(ByParameter<PriorCheck> checks)
    {
        Parameter[] unsettled = Unsettled(checks);
        if (unsettled.Length > 0)
        {
            yield return new PriorsMatter(unsettled);
        }

        foreach ((Parameter parameter, PriorCheck check) in checks)
        {
            if (check.PiledAt is { } bound)
            {
                yield return new PiledAtBound(parameter, bound);
            }
        }
    }

    /// <summary>At most one, for the first species whose observation error could be anything from small to large.</summary>
    /// <param name="parameters">The model's.</param>
    /// <param name="draws">Of one of them.</param>
    /// <param name="usualStep">A process noise's variance times this is its variance from one census to the next.</param>
    public static IEnumerable<Caution> OfNoises(
        IReadOnlyList<Parameter> parameters,
        Func<Parameter, double[]> draws,
        double usualStep
    )
    {
        foreach (Parameter error in parameters.Where(one => one.Role == ParameterRole.ObservationScale))
        {
            bool IsOwnNoise(Parameter one) => one.Role == ParameterRole.OwnNoise && one.Species == error.Species;

            double[][] noises = [.. parameters.Where(IsOwnNoise).Select(draws)];
            if (noises.Length == 0)
            {
                continue;
            }

            Summary share = Summary.Of(ErrorShares(draws(error), noises, usualStep));
            if (share.Q975 - share.Q025 > Thresholds.ConfoundedNoises)
            {
                return [new NoisesConfounded(share.Q025, share.Q975)];
            }
        }

        return [];
    }

    public static string DescribeWithFourLags(ConvergenceFault fault) => $"with four lags, {Describe(fault)}";

    public static string Describe(ConvergenceFault fault) =>
        fault switch
        {
            TooFewChains few => $"convergence takes {Convergence.LeastChains} chains to judge, and {few.Chains} ran",
            ChainsDisagree disagree => $"the chains disagree (R-hat is {Words.Number(Convergence.RhatLimit)} or more) "
                + $"for {Words.List(disagree.Parameters, 4)}",
            TooFewEffectiveDraws thin => $"there are fewer than {Convergence.LeastEss} effective draws "
                + $"for {Words.List(thin.Parameters, 4)}",
            TooManyDivergences many => $"{many.Divergences} of {many.Draws} draws diverged, "
                + $"which is more than 1 in {DrawsPerDivergence}",
            _ => throw new UnreachableException(),
        };

    /// <summary>In each draw, the observation error's share of the variance from one census to the next.</summary>
    private static IEnumerable<double> ErrorShares(double[] error, double[][] noises, double usualStep)
    {
        for (int draw = 0; draw < error.Length; draw++)
        {
            double errorVariance = error[draw] * error[draw];
            double processVariance = usualStep * noises.Average(noise => noise[draw] * noise[draw]);
            yield return errorVariance / (errorVariance + processVariance);
        }
    }
}

internal sealed record NotConverged(IReadOnlyList<string> Faults) : Caution("not_converged")
{
    public override Phrase Text =>
        $"The fit has not converged, so do not publish its numbers: {string.Join("; ", Faults)}.";
}

internal sealed record FewDivergences(int Divergences, int Draws) : Caution("divergences")
{
    public override Phrase Text =>
        $"{Divergences} of {Words.Count(Draws, "draw")} diverged, "
        + $"which is within the limit of 1 in {SamplerCautions.DrawsPerDivergence}.";
}

internal sealed record PriorsMatter(IReadOnlyList<Parameter> Parameters) : Caution("priors_matter")
{
    public override Phrase Text =>
        $"The priors matter for {Words.Printable(Words.List(Parameters.Select(one => one.Name)))}, "
        + $"which the data alone do not settle. See whether your conclusions survive another {Option.Prior}.";
}

internal sealed record PiledAtBound(Parameter Parameter, double Bound) : Caution("prior_bound")
{
    public override Phrase Text =>
        $"The posterior of {Words.Printable(Parameter.Name)} is piled against {Words.Number(Bound)}, where its prior "
        + $"ends, so its interval shows the prior's limit and not the data's. If it can be beyond that, "
        + $"widen its {Option.Prior}.";
}

internal sealed record NoisesConfounded(double LeastShare, double MostShare) : Caution("noises_confounded")
{
    public override Phrase Text =>
        $"Process noise and observation error cannot be told apart: the error could be {Words.Percent(LeastShare)} "
        + $"to {Words.Percent(MostShare)} of their variance. The intervals allow for that, but quote neither alone.";
}

internal sealed record CatchesTakenAsExact(bool SeveralSites) : Caution("least_squares_alone")
{
    public override Phrase Text =>
        $"Least squares takes the catches as exact{(SeveralSites ? " and the sites as independent" : "")}, so it tends "
        + $"to overstate direct density dependence and its own precision. The default Bayesian fit allows for that.";
}

internal sealed record EvidenceNotConverged(IReadOnlyList<string> Scenarios) : Caution("not_converged")
{
    public override Phrase Text =>
        $"The evidence has not converged for {Words.List(Scenarios.Select(Words.Quote))}: its Monte Carlo error is "
        + $"still above {Thresholds.MostEvidenceError} after every added run. Do not publish it.";
}

internal sealed record ScoresNotConverged(IReadOnlyList<string> Models) : Caution("not_converged")
{
    public override Phrase Text =>
        $"The score has not converged for {Words.List(Models)}: independent runs disagree. Do not publish the ranking.";
}
