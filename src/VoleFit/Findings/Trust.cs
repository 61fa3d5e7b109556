namespace VoleFit.Findings;

/// <summary>How far can this be trusted?</summary>
internal enum Trust
{
    NotConverged,

    /// <summary>Least squares alone, with no check of the model.</summary>
    FirstLook,

    WithCautions,

    PassedChecks,
}

internal static class TrustRule
{
    public static Trust OfSampled(bool converged, IReadOnlyList<Caution> cautions)
    {
        if (!converged)
        {
            return Trust.NotConverged;
        }

        return cautions.Count > 0 ? Trust.WithCautions : Trust.PassedChecks;
    }
}
