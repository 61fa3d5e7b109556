using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Observations;

/// <summary>
/// How a catch or an index arises from true log abundance z. A new model is one file with the abstract members (and
/// <see cref="Scale"/>, <see cref="Setting"/> and <see cref="ScaleSlope"/> if it has a scale), and one line in
/// Observation.Catalogue.cs. The other virtual members only make it faster.
/// </summary>
internal abstract partial class Observation
{
    /// <summary>A guide is wider than the likelihood, or a state in its tail would get a huge weight.</summary>
    private const double GuideWidening = 2;

    /// <summary>What --observation takes, and results.json holds.</summary>
    public abstract string Name { get; }

    /// <summary>For a menu.</summary>
    public virtual string Description => Name;

    /// <summary>It describes whole animals caught with some effort, and cannot describe a density index.</summary>
    public abstract bool NeedsCounts { get; }

    /// <summary>
    /// False if the census is taken as true abundance. Then no value has a probability, so there is nothing to weigh
    /// particles or to score forecasts by.
    /// </summary>
    public virtual bool GivesProbability => true;

    /// <summary>A zero means less than the cell's <see cref="Cell.Limit"/>.</summary>
    public virtual bool CensorsZeros => !NeedsCounts;

    /// <summary>The fit itself adds the cell's <see cref="Cell.Offset"/> before it takes logs.</summary>
    public virtual bool AddsOffset => false;

    /// <summary>
    /// The positive parameter that says how far values scatter, with its prior, if the model has one. Sampling is
    /// fastest if it is near the standard deviation that it adds to a value's log.
    /// </summary>
    public virtual FreeParameter? Scale => null;

    /// <summary>The parameters that follow from the scale, and are reported with it.</summary>
    public virtual IReadOnlyList<DerivedFromScale> Derived => [];

    /// <summary>What a simulation takes to set the scale, if there is one.</summary>
    public virtual ObservationSetting? Setting => null;

    /// <summary>Refuses a census that has a value which the model cannot give.</summary>
    public virtual void Require(IEnumerable<CensusRow> trapped) { }

    /// <summary>The model's sentence in the methods paragraph, without its full stop.</summary>
    public abstract string MethodsSentence(bool censusHasZeros);

    /// <summary>
    /// The log probability of a trapped cell's value, or its log density, with every constant. For a censored zero it
    /// is the log probability of lying below the limit.
    /// </summary>
    public abstract double LogDensity(Cell cell, double z, double scale);

    /// <summary>The derivatives of <see cref="LogDensity"/> in z.</summary>
    public abstract StateDerivatives Derivatives(Cell cell, double z, double scale);

    /// <summary>
    /// The derivative of <see cref="LogDensity"/> in the scale. A model that has a scale must give it.
    /// </summary>
    public virtual double ScaleSlope(Cell cell, double z, double scale) =>
        throw new NotSupportedException($"The observation model {Name} gives no derivative in its scale.");

    /// <summary>
    /// Draws a value in the census's own units. <see cref="RecorderFor"/> adds censoring and the offset.
    /// </summary>
    public abstract double Draw(double z, double effort, double scale, RandomStream random);

    /// <summary>Draws values as this census would have recorded them.</summary>
    public Recorder RecorderFor(Panel census)
    {
        double limit = CensorsZeros && census.Zeros > 0 ? census.Limit : 0;
        double offset = AddsOffset ? census.Offset : 0;
        return new(this, limit, offset);
    }

    /// <summary>The scale that a simulation's settings give, or 0 if the model has none.</summary>
    public double ScaleFrom(IReadOnlyDictionary<string, double> settings) =>
        Setting is { } setting ? setting.ToScale(settings[setting.Name]) : 0;

    public bool Censors(Cell cell) => CensorsZeros && cell.Value == 0;

    /// <summary>Where a trapped cell's <see cref="StandIn"/> starts. Warm-up improves it, unless it is exact.</summary>
    public virtual FirstStandIn StandInFor(Cell cell)
    {
        if (NeedsCounts)
        {
            return new(cell.LogCatch, Floor: 1 / (cell.Value + 0.5));
        }

        if (cell.Value == 0)
        {
            return new(Math.Log(cell.Limit / 2 / cell.Effort), Floor: 1);
        }

        return new(cell.LogIndex, Floor: Scale is null ? 1 : 0);
    }

    /// <summary>The derivatives that warm-up matches a cell's stand-in to.</summary>
    public virtual StateDerivatives StandInDerivatives(Cell cell, double z, double scale) =>
        Derivatives(cell, z, scale);

    /// <summary>The Gaussian that pulls a particle toward a trapped cell's value.</summary>
    public virtual Guide GuideFor(Cell cell, double scale)
    {
        double centre = StandInFor(cell).Centre;
        double curvature = Derivatives(cell, centre, scale).Curvature;
        double variance = curvature > 0 ? GuideWidening / curvature : 1;
        return new(centre, variance, IsCeiling: cell.Value == 0);
    }

    /// <summary>Makes the kernel that <see cref="CellLikelihood{T}"/> takes gradients from.</summary>
    public virtual BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block)
        where T : unmanaged, ILanes<T> => new PlainBlockDensity<T>(this, block);

    /// <summary>
    /// Makes the kernel for particle filters and scores. A generic virtual method is slow to call, so make it once and
    /// keep it: it has no state, and threads may share it.
    /// </summary>
    public virtual CellDensity<T> NewCellDensity<T>()
        where T : unmanaged, ILanes<T> => new PlainCellDensity<T>(this);

    public override string ToString() => Name;
}
