namespace VoleFit.Summaries;

/// <summary>A published table beside VoleFit's values.</summary>
internal sealed record ReplicatedTable(string Title, string Method, IReadOnlyList<ReplicatedCell> Cells);

/// <summary><c>Cause</c> is the likely reason for a disagreement.</summary>
internal sealed record ReplicatedCell(
    string Row,
    string Column,
    string Published,
    string Ours,
    bool Match,
    string? Cause = null
);
