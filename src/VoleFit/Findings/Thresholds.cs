namespace VoleFit.Findings;

/// <summary>Every number at which a report changes what it says. Those that have no citation are VoleFit's own.</summary>
internal static class Thresholds
{
    // Answers.

    /// <summary>The probability from which an answer is yes. One less this is the most at which it is no.</summary>
    public const double Sure = 0.95;

    /// <summary>The probability from which an answer is probably.</summary>
    public const double Likely = 0.8;

    /// <summary>The most at which it is probably not. Written out, since 1 − 0.8 rounds to just under it.</summary>
    public const double Unlikely = 0.2;

    public const double EvenOdds = 0.5;

    /// <summary>The probability of a sign at which the central 95% interval leaves out zero.</summary>
    public const double ClearSign = 0.975;

    /// <summary>A census must be long enough to show a cycle this many times.</summary>
    public const double LeastTurns = 2;

    /// <summary>How many draws of a mechanism are run without noise, to see what it settles into.</summary>
    public const int ClassifiedDraws = 240;

    /// <summary>The fewest draws from which a quantity that exists in only some of them is summarised.</summary>
    public const int LeastDrawsOfDerived = 40;

    /// <summary>Models whose AICc differ by less than this are tied.</summary>
    public const double AiccTie = 2;

    /// <summary>The 95% point of chi-squared on two degrees of freedom, for the sine and cosine of a season.</summary>
    public const double SeasonalDistance = 6;

    /// <summary>A difference counts only if it is more than this many of its standard errors.</summary>
    public const double StandardErrors = 2;

    /// <summary>The share of reports in which chance alone may claim a difference between populations.</summary>
    public const double FalseDifferences = 0.05;

    /// <summary>Synchrony falls with distance if its one-sided p-value is below this, as in a two-sided test at 5%.</summary>
    public const double FallWithDistance = 0.025;

    /// <summary>A crash is a year whose highest abundance is under this share of the year before's.</summary>
    public const double CrashShare = 0.2;

    /// <summary>A tail is heavy if the standard deviation is this many times what the interval suggests.</summary>
    public const double HeavyTailSpreads = 10;

    /// <summary>A census of this many years is asked whether it has changed.</summary>
    public const int YearsForChange = 20;

    /// <summary>Gaps aside, it needs this many, which is five for each side.</summary>
    public const int TrappedYearsForChange = 13;

    /// <summary>Swings have grown or shrunk if their amplitude differs by this factor.</summary>
    public const double AmplitudeFactor = 1.4;

    /// <summary>A trend that holds this share of the variance between years leaves regulation open.</summary>
    public const double StrongTrendShare = 0.25;

    /// <summary>So do sites that wander from their region, if their departures hold this share of the variance.</summary>
    public const double NotableDepartureShare = 0.25;

    /// <summary>And so do pooled sites that lose less than this share of a deviation in a year.</summary>
    public const double LeastPooledBrake = 1 / 3.0;

    /// <summary>A design skips years if this share of its trapped ones are the same number of years apart.</summary>
    public const double KeptSpacing = 0.9;

    /// <summary>A forecast has run away once its median is this many times outside the range that was fitted.</summary>
    public const double RunawayMedian = 10;

    /// <summary>Or once one run in twenty is this many times above it.</summary>
    public const double RunawayTail = 1e6;

    // Evidence.

    public const double ModerateBayesFactor = 3;

    public const double StrongBayesFactor = 10;

    /// <summary>The largest Monte Carlo error of a log evidence that may be published.</summary>
    public const double MostEvidenceError = 0.5;

    /// <summary>The same for a model's forecast score, unless half its standard error is larger.</summary>
    public const double MostScoreError = 2;

    /// <summary>The criteria lean to vegetation when it is this much more probably consistent than the predator.</summary>
    public const double CriteriaLean = 0.25;

    /// <summary>The probability from which the library's verdict may name a family.</summary>
    public const double FamilyProbability = 0.9;

    /// <summary>A mechanism is ruled out if it explains no more than this share of its own simulations as poorly.</summary>
    public const double RuledOut = 0.01;

    /// <summary>The share of the library's own simulations that lie too far from every mechanism to be matched.</summary>
    public const double OutsideLibrary = 0.002;

    // Checks.

    /// <summary>A check fails when the census lies in either of these tails of its replicates.</summary>
    public const double CheckTail = 0.025;

    /// <summary>A tail so far out that no replicate comes near.</summary>
    public const double CheckFarTail = 0.002;

    /// <summary>With a dozen checks, this many failures may be chance.</summary>
    public const int ChanceFailures = 2;

    /// <summary>Chance keeps 95% of the correlations of n independent pairs within this over √n.</summary>
    public const double ChanceDeviations = 1.96;

    public const double TrendPValue = 0.05;

    /// <summary>A trend is flagged only if it amounts to this factor over the census.</summary>
    public const double TrendFactor = 2;

    /// <summary>A trend is called a step if a step's AICc is this much below a line's.</summary>
    public const double StepAicc = 6;

    /// <summary>A posterior is piled at a bound if its 95% interval stops short of it by this share of its median's gap.</summary>
    public const double PiledGap = 0.1;

    /// <summary>And if the prior has no more than this beyond that median.</summary>
    public const double PiledPriorShare = 0.25;

    /// <summary>Of power-scaling (Kallioinen, Paananen, Bürkner and Vehtari 2024).</summary>
    public const double PriorSensitivity = 0.05;

    /// <summary>A posterior has barely moved if it keeps this share of the prior's spread, and stays near it.</summary>
    public const double BarelyNarrowed = 0.8;

    /// <summary>Near is within this many of the prior's standard deviations.</summary>
    public const double BarelyShifted = 0.5;

    // Cautions.

    /// <summary>The share of replicates that may explode or die out before that is worth saying.</summary>
    public const double WildReplicates = 0.05;

    /// <summary>The noises are confounded if the 95% interval of the error's share of them is this wide.</summary>
    public const double ConfoundedNoises = 0.5;

    public const int FewYears = 15;

    public const int FewForecastYears = 20;

    /// <summary>The share of zeros past which a fit rests on few catches.</summary>
    public const double MostlyZeros = 0.7;

    /// <summary>The share of zeros past which logs are too far from Gaussian for the evidence test.</summary>
    public const double ZerosForEvidence = 0.2;

    /// <summary>The share of the year that dated censuses must cover for the whole sine to have been seen.</summary>
    public const double YearCovered = 0.7;

    /// <summary>
    /// The correlation between sites from which they move together. Independent sites that cycle pass
    /// 2.5/√(pairs of sites × years) by chance about once in twenty. With few sites that would miss sparse catches of a
    /// true region more often, so it is capped; and under a twentieth the region holds too little to fit.
    /// </summary>
    public static double LeastSynchrony(double pairYears) => Math.Clamp(2.5 / Math.Sqrt(pairYears), 0.05, 0.15);
}
