namespace VoleFit.Summaries;

/// <summary>A share of trials, with its standard error and Wilson's 95% interval.</summary>
internal sealed record Share(double Value, double Se, double Lower, double Upper)
{
    private const double Z = 1.959964;

    public static Share Of(int count, int total)
    {
        double share = count / (double)total;
        double variance = share * (1 - share) / total;
        double shrinkage = 1 + (Z * Z / total);
        double middle = (share + (Z * Z / (2 * total))) / shrinkage;
        double halfWidth = Z * Math.Sqrt(variance + (Z * Z / (4.0 * total * total))) / shrinkage;
        return new(share, Math.Sqrt(variance), Math.Max(0, middle - halfWidth), Math.Min(1, middle + halfWidth));
    }
}
