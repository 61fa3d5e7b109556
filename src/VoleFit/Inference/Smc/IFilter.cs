namespace VoleFit.Inference;

/// <summary>A particle filter at fixed parameters, part of the way through a series.</summary>
internal interface IFilter
{
    /// <summary>
    /// Takes in the next step, and returns the log of an unbiased estimate of its probability given the past.
    /// </summary>
    double Next(RandomStream random);

    IFilter Copy();

    /// <summary>The states of one particle picked at random.</summary>
    float[] Pick(RandomStream random);
}

/// <summary>A filter at a point whose prior is standard normal, or null where the prior is cut.</summary>
internal delegate IFilter? FilterAt(double[] point, int particles, RandomStream random);
