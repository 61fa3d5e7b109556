namespace VoleFit.Inference;

/// <summary>What a computation is busy with. Whoever shows its progress puts that in words.</summary>
internal abstract record Stage
{
    /// <summary>The chains warm up and take their first draws.</summary>
    public sealed record Sampling : Stage;

    /// <summary>The first try failed, and the chains start again with shorter steps.</summary>
    public sealed record SamplingAgain : Stage;

    /// <summary>The chains have not mixed, and go on to this length.</summary>
    public sealed record SamplingOn(int DrawsPerChain) : Stage;

    /// <summary>A stage that its caller has named.</summary>
    public sealed record Named(string Name) : Stage;

    /// <summary>A stage of one of several jobs, such as one population's fit.</summary>
    public sealed record Labelled(string Label, Stage Inner) : Stage;

    /// <summary>A stage of one of several like jobs that run in turn, counting from 1.</summary>
    public sealed record Part(int Number, int Count, Stage Inner) : Stage;
}
