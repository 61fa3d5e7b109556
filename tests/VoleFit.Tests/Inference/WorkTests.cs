using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class WorkTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void Jobs_in_turns_each_run_to_their_end(int threads)
    {
        var turns = new int[5];
        new Work(threads).InTurns(turns.Length, job => ++turns[job] <= 100 * job);
        Assert.Equal([1, 101, 201, 301, 401], turns);
    }

    [Fact]
    public void A_failed_turn_stops_jobs_that_would_never_end() =>
        Assert.Throws<InputException>(() => new Work(2).InTurns(3, job => job == 2 ? throw new InputException("failed") : true));
}
