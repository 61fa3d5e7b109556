namespace VoleFit.Analyses;

/// <summary>The branches of the seed's random stream in a fit. A test starts with a fit, so its own follow.</summary>
internal static class FitStreams
{
    public const int Sampler = 0;
    public const int Checks = 1;
    public const int ScenarioPriors = 2;
    public const int Evidence = 3;
    public const int Forecast = 4;
    public const int AroundChange = 5;
    public const int Library = 6;
    public const int Synchrony = 7;
}
