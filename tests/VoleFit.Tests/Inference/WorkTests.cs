using VoleFit.Inference;
using VoleFit.Progress;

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

        new Work(threads).InTurns(turns.Length, TakeTurn);

        Assert.Equal([1, 101, 201, 301, 401], turns);

        bool TakeTurn(int job)
        {
            turns[job]++;
            return turns[job] <= 100 * job;
        }
    }

    [Fact]
    public void A_failed_turn_stops_jobs_that_would_never_end()
    {
        Assert.Throws<InputException>(() => new Work(2).InTurns(3, FailOrGoOn));

        static bool FailOrGoOn(int job)
        {
            if (job == 2)
            {
                throw new InputException("failed", "Try again.");
            }

            return true;
        }
    }

    [Fact]
    public void Stages_are_worded_with_the_label_of_their_job()
    {
        List<string> shown = [];
        var work = new Work(Threads: 1, Progress: (stage, _) => shown.Add(stage.Text()));

        work.Report("reading", 0);
        work.Labelled("").Report(new Stage.Sampling(), 0);
        work.Labelled("north").Report(new Stage.SamplingOn(2000), 0);

        Assert.Equal(["reading", "sampling", "north: sampling on to 2000 draws a chain"], shown);
    }
}
