using VoleFit.Inference;
using VoleFit.Progress;

namespace VoleFit.Cli;

/// <summary>The words beside a progress bar: the stage, which of several parts it is in, and the time left.</summary>
internal sealed class ProgressLine
{
    /// <summary>An estimate from less than this would be mostly start-up.</summary>
    private static readonly TimeSpan LeastToJudgeBy = TimeSpan.FromSeconds(1);

    private const double LeastShareToJudgeBy = 0.03;

    private readonly Lock turn = new();
    private Stage? stage;
    private TimeSpan stageBegan;
    private TimeSpan firstPartBegan;
    private TimeSpan partBegan;

    /// <summary>Any thread may call it. The time is that since the run began.</summary>
    public string At(Stage now, double share, TimeSpan time)
    {
        using Lock.Scope mine = turn.EnterScope();
        if (now != stage)
        {
            Begin(now, time);
        }

        TimeSpan inStage = time - stageBegan;
        if (now is Stage.Part { Number: > 1 } part)
        {
            // The parts so far say how long one takes.
            TimeSpan each = (partBegan - firstPartBegan) / (part.Number - 1);
            TimeSpan ofThis = TimeSpan.FromTicks(Math.Max(0, (each - (time - partBegan)).Ticks));
            return $"{now.Text()}, {InWords(ofThis + (each * (part.Count - part.Number)))} left";
        }

        // Nothing says how long the stages to come will take.
        bool canJudge = inStage >= LeastToJudgeBy && share is >= LeastShareToJudgeBy and < 1;
        return canJudge ? $"{now.Text()}, {InWords(inStage * (1 - share) / share)} left in this step" : now.Text();
    }

    private static string InWords(TimeSpan time) =>
        time.TotalSeconds switch
        {
            < 90 => $"about {Math.Max(1, Math.Round(time.TotalSeconds))} s",
            < 90 * 60 => $"about {Math.Round(time.TotalMinutes)} min",
            _ => $"about {Words.Fixed(time.TotalHours, 1)} h",
        };

    private void Begin(Stage now, TimeSpan time)
    {
        if (now is Stage.Part part && part.Number != (stage as Stage.Part)?.Number)
        {
            firstPartBegan = stage is Stage.Part ? firstPartBegan : time;
            partBegan = time;
        }

        stage = now;
        stageBegan = time;
    }
}
