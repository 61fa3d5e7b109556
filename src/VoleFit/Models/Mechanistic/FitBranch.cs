namespace VoleFit.Models.Mechanistic;

/// <summary>The random branches of a mechanistic fit. Those from 0 up belong to the independent runs.</summary>
internal static class FitBranch
{
    /// <summary>Fits a mixture of normals to a cloud of points.</summary>
    public const int Mixture = -1;

    /// <summary>Draws the cloud to which a run's first proposal is fitted.</summary>
    public const int FirstCloud = -2;

    /// <summary>Traces a draw's path of abundance.</summary>
    public const int Paths = -3;

    /// <summary>Draws from a run that is part of the way through the series.</summary>
    public const int Pasts = -4;

    /// <summary>Draws the parameters at which tilts are learnt.</summary>
    public const int TiltDraws = -5;

    /// <summary>Runs the filters from which tilts are learnt.</summary>
    public const int TiltFilters = -6;
}
