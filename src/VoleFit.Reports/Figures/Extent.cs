namespace VoleFit.Reports.Figures;

/// <summary>A stretch of one axis.</summary>
internal readonly record struct Extent(double Low, double High)
{
    private const double MarginShare = 0.04;
    private const double MarginOfOneValue = 0.5;

    /// <summary>Ends that differ by less than this share of their size count as one value.</summary>
    private const double LeastRelativeLength = 1e-6;

    /// <summary>Holds no value yet.</summary>
    public static Extent Empty { get; } = new(double.MaxValue, double.MinValue);

    public double Length => High - Low;

    public Extent Including(double value) => new(Math.Min(Low, value), Math.Max(High, value));

    /// <summary>Limits for an axis that shows these values clear of its ends.</summary>
    public Extent WithMargins()
    {
        if (High < Low)
        {
            return new Extent(0, 1);
        }

        bool hasLength = Length > LeastRelativeLength * Math.Abs(High);
        double margin = hasLength ? MarginShare * Length : MarginOfOneValue;
        return new Extent(Low - margin, High + margin);
    }

    /// <summary>About the same middle.</summary>
    public Extent WidenedTo(double length) => new((Low + High - length) / 2, (Low + High + length) / 2);

    /// <summary>Of those that are finite. With none, it is zero alone.</summary>
    public static Extent Of(IEnumerable<double> values)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        return new(known.Min(), known.Max());
    }
}
