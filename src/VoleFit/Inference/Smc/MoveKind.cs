namespace VoleFit.Inference;

/// <summary>How a Metropolis-Hastings move finds the point that it tries.</summary>
internal enum MoveKind
{
    /// <summary>A draw from the proposal, wherever the point is now.</summary>
    FreshDraw,

    /// <summary>A symmetric step from the point, which still moves where the proposal fits badly.</summary>
    RandomWalk,
}

internal static class MoveCycle
{
    /// <summary>For a cloud of points: two fresh draws, and then a random walk.</summary>
    public static MoveKind InCloud(int move) => WalkingEvery(3, move);

    /// <summary>For a Markov chain: three fresh draws, and then a random walk.</summary>
    public static MoveKind InChain(int move) => WalkingEvery(4, move);

    private static MoveKind WalkingEvery(int cycle, int move) =>
        move % cycle == cycle - 1 ? MoveKind.RandomWalk : MoveKind.FreshDraw;
}
