namespace VoleFit.Benchmarks;

/// <summary>The median and range of an odd number of measurements.</summary>
internal sealed record Spread(double Median, double Least, double Greatest)
{
    public static Spread Of(IEnumerable<double> measurements)
    {
        double[] sorted = [.. measurements.Order()];
        return new Spread(sorted[sorted.Length / 2], sorted[0], sorted[^1]);
    }

    public override string ToString() => $"{Median:F2} ({Least:F2} to {Greatest:F2})";
}
