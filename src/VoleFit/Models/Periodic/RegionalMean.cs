using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// One phase's regional mean. The catches pin down the sites' average level, which lies an offset of N(0, s) from that
/// mean, with s = the spread of sites ÷ √sites. So the level is whitened with the regional series, and the offset by a
/// normal of its own.
/// <para>
/// The level is no unknown of the model, since each site draws its own. It is an auxiliary one, and is given the
/// density q that the stand-ins imply for it, given the mean and the series. That integrates to one, so the posterior
/// of everything else is unchanged.
/// </para>
/// </summary>
/// <param name="prior">The mean's, which is normal.</param>
internal sealed class RegionalMean(Prior prior)
{
    private readonly double priorVariance = prior.Sd * prior.Sd;

    private double spread;
    private double level;
    private double normal;
    private double offset;
    private double standInPrecision;

    // Given the level, the offset is N(share × (level − the prior's mean), blur).
    private double share;
    private double blur;

    // ln q = (ln precision − pull² ÷ precision)/2, and its derivatives in those two.
    private double precision;
    private double pull;

    /// <summary>Of the level's prior.</summary>
    public double LevelPrecision { get; private set; }

    public double LevelShift => LevelPrecision * prior.Mean;

    public double Mean => level - offset;

    /// <summary>The derivative of ln q in the stand-ins' total precision.</summary>
    public double PrecisionBar => (1 + (pull * pull / precision)) / (2 * precision);

    /// <summary>The derivative of ln q in the stand-ins' total pull on the level.</summary>
    public double PullBar => -pull / precision;

    /// <param name="spreadOfAverage">s.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepare(double spreadOfAverage)
    {
        spread = spreadOfAverage;
        LevelPrecision = 1 / (priorVariance + (spread * spread));
        share = spread * spread * LevelPrecision;
        blur = Math.Sqrt(share * priorVariance);
    }

    /// <summary>Sets <see cref="Mean"/>, and returns its log prior, the offset's log Jacobian and ln q.</summary>
    /// <param name="averageLevel">As the map placed it.</param>
    /// <param name="offsetNormal">The offset's coordinate.</param>
    /// <param name="totalPrecision">Σ λ, over the stand-ins of this phase.</param>
    /// <param name="totalPull">Σ λ (centre − series − level).</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Forward(double averageLevel, double offsetNormal, double totalPrecision, double totalPull)
    {
        level = averageLevel;
        normal = offsetNormal;
        standInPrecision = totalPrecision;
        offset = (share * (level - prior.Mean)) + (blur * normal);
        precision = totalPrecision + (1 / (spread * spread));
        pull = totalPull - (offset / (spread * spread));
        return prior.LogDensity(Mean) + Math.Log(blur * Math.Sqrt(precision)) - (pull * pull / (2 * precision));
    }

    /// <param name="sitesMeanBar">The derivative of the sites' log density in the mean.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Level, double Normal, double Spread) Reverse(double sitesMeanBar)
    {
        double meanBar = sitesMeanBar + prior.Slope(Mean);
        double offsetBar = -meanBar - (PullBar / (spread * spread));
        double levelBar = meanBar + (share * offsetBar) - (PullBar * standInPrecision);

        // In ln s, the derivative of the share is 2 share (1 − share), and that of ln blur is 1 − share.
        double throughQ = 2 * ((PullBar * offset) - PrecisionBar) / (spread * spread);
        double throughShare = offsetBar * (level - prior.Mean) * 2 * share * (1 - share);
        double throughBlur = ((offsetBar * normal * blur) + 1) * (1 - share);
        return (levelBar, blur * offsetBar, (throughQ + throughShare + throughBlur) / spread);
    }

    /// <summary>From the derivatives in <see cref="LevelPrecision"/> and <see cref="LevelShift"/> to that in s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReversePrepare(double levelPrecisionBar, double levelShiftBar) =>
        -2 * spread * LevelPrecision * LevelPrecision * (levelPrecisionBar + (prior.Mean * levelShiftBar));
}
