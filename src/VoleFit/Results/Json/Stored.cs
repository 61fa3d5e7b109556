using System.Diagnostics.CodeAnalysis;
using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>A stored result lacks a part that its kind must have, or has one that does not fit the rest.</summary>
internal sealed class DamagedResultException(string fault) : Exception(fault);

/// <summary>What the mappings to and from results.json share. Reading checks each part as it takes it.</summary>
internal static class Stored
{
    public static T Need<T>([NotNull] T? value, string key)
        where T : class => value ?? throw Lacks(key);

    public static T Need<T>([NotNull] T? value, string key)
        where T : struct => value ?? throw Lacks(key);

    /// <summary><paramref name="key"/> names the part that is at fault if the condition does not hold.</summary>
    public static void Require([DoesNotReturnIf(false)] bool holds, string key)
    {
        if (!holds)
        {
            throw new DamagedResultException($"its {Words.Quote(key)} is incomplete");
        }
    }

    public static void RequireLength(int length, string key, params ReadOnlySpan<double[]> series)
    {
        foreach (double[] one in series)
        {
            Require(one.Length == length, key);
        }
    }

    public static void RequireLength(int length, string key, Bands? bands)
    {
        if (bands is not null)
        {
            RequireLength(length, key, bands.Q025, bands.Median, bands.Q975);
        }
    }

    public static void RequireWhole(Spectrum spectrum, string key)
    {
        Require(spectrum.Frequencies.Length > 0, key);
        RequireLength(spectrum.Frequencies.Length, key, spectrum.Periodogram);
        RequireLength(spectrum.Frequencies.Length, key, spectrum.Model);
    }

    public static string[] Sentences(this IEnumerable<Caution> cautions) =>
        [.. cautions.Select(caution => caution.Text.ToString())];

    public static PopulationName NameOf(StoredEntry entry) => new(entry.Species, entry.Group, entry.Years);

    public static Caution[] CautionsOf(StoredEntry entry)
    {
        string KindOf(int place) => entry.Findings?.Cautions.ElementAtOrDefault(place) ?? StoredCaution.UnknownKind;

        return [.. Need(entry.Warnings, "warnings").Select((text, place) => new StoredCaution(text, KindOf(place)))];
    }

    /// <summary>Adds the keys that every population has.</summary>
    public static StoredEntry With(this StoredEntry entry, PopulationResult population) =>
        entry with
        {
            Species = population.Name.Species,
            Group = population.Name.Group,
            Years = population.Name.Years,
            Converged = population.Converged,
            Warnings = population.Cautions.Sentences(),
        };

    public static StoredEntry With(this StoredEntry entry, CensusSummary census) =>
        entry with
        {
            Data = census.Data,
            Offset = census.Offset,
            Abundance = census.Abundance,
            Catchability = census.Methods,
        };

    public static CensusSummary CensusOf(StoredEntry entry)
    {
        Abundance abundance = Need(entry.Abundance, "abundance");
        int censuses = abundance.Times.Length;
        Require(censuses > 0 && abundance.Sites.Count > 0, "abundance");
        RequireLength(censuses, "abundance", abundance.Region);
        foreach (SiteSeries site in abundance.Sites)
        {
            RequireLength(censuses, "abundance", site.Observed);
            RequireLength(censuses, "abundance", site.Fitted);
        }

        return new(Need(entry.Data, "data"), Need(entry.Offset, "offset"), abundance) { Methods = entry.Catchability };
    }

    public static StoredEntry With(this StoredEntry entry, PredictiveChecks? checks) =>
        entry with
        {
            Checks = checks?.Features,
            Replicates = checks?.Replicates,
        };

    public static PredictiveChecks ChecksOf(StoredEntry entry, CensusSummary census) =>
        Checked(new(Need(entry.Checks, "checks"), Need(entry.Replicates, "replicates")), census);

    public static PredictiveChecks Checked(PredictiveChecks checks, CensusSummary census)
    {
        Replicates replicates = checks.Replicates;
        RequireLength(census.Abundance.Times.Length, "replicates", [replicates.Observed, .. replicates.Examples]);
        Require(checks.Features.Values.All(check => check.Histogram.Shares.Length > 0), "checks");
        return checks;
    }

    public static StoredEntry With(this StoredEntry entry, ModelSettings settings) =>
        entry with
        {
            Settings = settings.Numbers,
            Choices = settings.Choices.Count > 0 ? settings.Choices : null,
            Source = settings.Source,
        };

    public static ModelSettings SettingsOf(StoredEntry entry) =>
        new(Need(entry.Settings, "settings"), entry.Choices ?? [], entry.Source);

    private static DamagedResultException Lacks(string key) => new($"it has no {Words.Quote(key)}");
}
