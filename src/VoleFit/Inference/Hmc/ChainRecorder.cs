namespace VoleFit.Inference;

/// <summary>Moves one chain, and keeps its draws since the last warm-up.</summary>
/// <param name="chain">The chain.</param>
/// <param name="snapshotsWanted">About this many of the draws, evenly spaced, keep their latent states.</param>
internal sealed class ChainRecorder(Chain chain, int snapshotsWanted)
{
    private const int DrawsPerTurn = 50;

    private int drawsWanted;
    private int drawsPerSnapshot;

    public List<double[]> Rows { get; } = [];

    public List<Snapshot> Snapshots { get; private set; } = [];

    public int Divergences { get; private set; }

    public long Gradients => chain.Gradients;

    /// <summary>It mostly diverged, and shorter steps will not free it.</summary>
    public bool IsTrapped => Divergences > Rows.Count / 2;

    /// <summary>Forgets the draws, and warms up from where the chain is.</summary>
    public void Restart(int warmUp, double acceptance, Action tick)
    {
        Rows.Clear();
        Snapshots.Clear();
        Divergences = 0;
        chain.WarmUp(warmUp, acceptance, tick);
    }

    /// <summary>Sets the length to reach, and thins the snapshots so far to the spacing that suits it.</summary>
    public void AimAt(int draws)
    {
        drawsWanted = draws;
        drawsPerSnapshot = Math.Max(1, draws / snapshotsWanted);
        Snapshots = [.. Stats.Thin(Snapshots, Rows.Count / drawsPerSnapshot)];
    }

    /// <summary>Takes a few draws, and says whether more are due.</summary>
    public bool TakeTurn(Action tick)
    {
        int end = Math.Min(drawsWanted, Rows.Count + DrawsPerTurn);
        while (Rows.Count < end)
        {
            Draw();
            tick();
        }

        return Rows.Count < drawsWanted;
    }

    private void Draw()
    {
        chain.Move();
        if (chain.Diverged)
        {
            Divergences++;
        }

        double[] parameters = chain.Current.Parameters();
        Rows.Add(parameters);
        if (Rows.Count % drawsPerSnapshot == 0)
        {
            Snapshots.Add(new Snapshot(parameters, chain.Current.States()));
        }
    }
}
