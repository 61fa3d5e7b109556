using VoleFit.Dynamics;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a model does without noise.</summary>
internal static class SkeletonSection
{
    public const string Noise = " Noise and immigration are VoleFit's additions to the published model. At the end of each season, log abundance gained normal noise with standard deviation sigma × √(the season's share of the year). "
        + "Before that, in a model that can die out, a thousandth of its typical abundance immigrated. Spring is the start of the model's summer, and fall its end.";

    public static IEnumerable<Answer> Answers(ModelResult result)
    {
        if (result.Skeleton is not { } run)
        {
            yield break;
        }

        string[] facts =
        [
            .. result.Values?.TryGetValue("end_year", out double year) == true ? [$"The run ends in {run.Unit} {year}."] : Array.Empty<string>(),
            .. result.Period > 1 ? [$"It repeats every {result.Period} {run.Unit}s."] : Array.Empty<string>(),
            .. result.DominantPeriod > 1 ? [$"Its dominant period is {Say.Fixed(result.DominantPeriod)} {run.Unit}s."] : Array.Empty<string>(),
            .. result.Amplitude > 1e-6 ? [$"Its amplitude, the standard deviation of log10 abundance, is {Say.Number(result.Amplitude.Value)}."] : Array.Empty<string>(),
        ];
        yield return new("What does it settle into, without noise?", string.Join(' ', [$"The outcome is “{result.Outcome}”.", .. facts]),
            result.Values?.TryGetValue("max_modulus", out double modulus) == true ? $"The cycle's largest Floquet multiplier has modulus {Say.Fixed(modulus, 4)}; below 1 is stable." : "Another start may lead elsewhere; volefit sweep --starts shows whether it does.");
        if (result.Amplitude is not null && result.Source is not null)
        {
            yield return new("Is it chaotic?", result.Lyapunov is not { } exponent ? result.Period is null ? "No exponent could be measured." : "No: nearby runs merge exactly."
                : (exponent > Orbit.Neutral ? "Yes" : exponent < -Orbit.Neutral || result.Period is not null ? "No" : "No, or too weakly to tell") + $": the largest Lyapunov exponent is {Say.Fixed(exponent, 3)} a {run.Unit}.",
                "Above zero, nearby runs drift apart, which is chaos. Near zero is quasi-periodic, and below zero a cycle or a steady state, even if the period is too long for the outcome to name.");
        }
    }

    public static IEnumerable<Figure> Figures(ModelResult result)
    {
        if (result.Skeleton is not { } run)
        {
            yield break;
        }

        static double[] Log(IEnumerable<double> values) => [.. values.Select(value => Math.Clamp(Math.Log10(value), -300, 300))];
        string label = Words.Capital(run.Labels[0]);
        bool pair = run.States.Count > 1;
        yield return new("skeleton", $"Left: the model without noise, at the end of its run. Right: its phase plot, one dot a {run.Unit}. A few dots are a cycle, a closed curve is quasi-periodic, and a folded cloud is chaos.", 2, 240, () =>
        [
            new Chart(Words.Capital(run.Unit), label) { LogY = true, WholeX = true }.Line(run.Times, Log(run.Abundance.Select(value => value > 0 ? value : double.NaN)), Palette.Blue, 1.3f),
            new Chart(label, pair ? Words.Capital(run.Labels[1]) : $"The next {run.Unit}") { LogX = true, LogY = true }
                .Dots(Log(pair ? run.States[0] : run.States[0].SkipLast(1)), Log(pair ? run.States[1] : run.States[0].Skip(1)), Palette.Blue, result.Period is null ? 3 : 6),
        ]);
    }

    public static string Methods(ModelResult result) => (result.Source is null ? "" : Noise) + (result.Skeleton is not { } run ? ""
        : $" The outcome is that of a run of {Words.Count(run.Steps, run.Unit)} with no noise. The Lyapunov exponent is from 4,000 more, by following a neighbouring run.");
}
