using VoleFit.Dynamics;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit merge</c>: joins the shards of a sweep or a power analysis into the result of a single run.</summary>
internal static class MergeAnalysis
{
    public static Output Run(IReadOnlyList<(string Folder, StoredResult Result)> given)
    {
        (string Folder, StoredResult Result, Shard Shard)[] parts = [.. given.Select(part => (Words.Printable(part.Folder), part.Result,
            part.Result is { Options.Shard: not null, Results: [{ Sweep: not null } or { Studies: not null }] } ? Shard.Of(part.Result.Options.Shard)
                : throw new InputException($"{Words.Printable(part.Folder)} is not a part of a run. Name only folders that sweep or power wrote with --shard."))).OrderBy(part => part.Item3.Part)];
        static string Identity(StoredResult result, Shard shard) =>
            $"{CommandLine.Of(result with { Options = result.Options with { Shard = null } })}, in {shard.Parts} parts, by VoleFit {result.Volefit}{(result.Input is null ? "" : $", on SHA-256 {result.Input.Sha256}")}";
        string first = Identity(parts[0].Result, parts[0].Shard);
        if (parts.FirstOrDefault(part => Identity(part.Result, part.Shard) != first) is { Result: not null } other)
        {
            throw new InputException($"These parts are from different runs. Merge the parts of one.\n{parts[0].Folder}: {first}\n{other.Folder}: {Identity(other.Result, other.Shard)}");
        }

        int total = parts[0].Shard.Parts;
        if (parts.GroupBy(part => part.Shard.Part).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"Part {twice.Key}/{total} is given twice, in {Words.List(twice.Select(part => part.Folder))}. Name it once.");
        }

        if (Enumerable.Range(1, total).Except(parts.Select(part => part.Shard.Part)).ToArray() is { Length: > 0 } missing)
        {
            throw new InputException($"Missing: {Words.List(missing.Select(part => $"{part}/{total}"), 100)}. Run each with --shard, and name its folder too.");
        }

        StoredResult whole = parts[0].Result with { Options = parts[0].Result.Options with { Shard = null } };
        ModelResult[] results = [.. parts.Select(part => part.Result.Results[0])];
        return whole.Results[0].Sweep is not { } sweep
            ? PowerAnalysis.Finish(whole, [.. results.SelectMany(result => result.Studies!).OrderBy(study => (study.Sites, study.Years, study.Number))])
            : SweepAnalysis.Finish(whole.Results[0] with
            {
                Sweep = SweepAnalysis.Gather(sweep, [.. results.Select(result => result.Sweep!).SelectMany(part => part.Runs.Select((run, i) =>
                    ((int)run, new Behaviour(part.Names[(int)part.Outcome[i]], null, part.DominantPeriod[i], part.Amplitude[i]), part.Settled?[i] ?? []))).OrderBy(run => run.Item1)]),
            }, whole.Options);
    }
}
