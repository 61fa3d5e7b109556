using System.Diagnostics;
using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>
/// What a report says about one fit that depends on its kind of model. The checks, tables and methods that all models
/// share are written elsewhere.
/// </summary>
internal abstract class ModelStory
{
    public abstract string Title { get; }

    public abstract IReadOnlyList<string> References { get; }

    public virtual FittingStyle Fitting => FittingStyle.Hamiltonian;

    public virtual CovariateAction Covariates => new(Changes: "log growth", AtCensusThat: "ends the step");

    /// <summary>For the caption of the table of differences between populations.</summary>
    public virtual string WhatIsCompared =>
        "Amplitude is the standard deviation of log10 abundance about its seasonal means. Period and damping are "
        + "compared only where both populations more likely cycle than not.";

    /// <summary>The model's censuses fall on dates, and not in seasons or years.</summary>
    public virtual bool IsDated => false;

    public static ModelStory Of(Fit fit, Options options) =>
        ModelFindings.Of(fit) switch
        {
            SeasonalFindings findings => new SeasonalStory(fit, findings, options),
            AnnualFindings findings => new AnnualStory(fit, findings),
            PairFindings findings => new TwoSpeciesStory(fit, findings, options),
            SineFindings findings => new SineLogisticStory(fit, findings, options),
            MechanisticFindings findings => new MechanisticStory(fit, findings, options),
            _ => throw new UnreachableException(),
        };

    /// <summary>The first answers of page one.</summary>
    public abstract IEnumerable<Answer> Answers();

    /// <summary>The figures and tables that bear them out.</summary>
    public abstract IEnumerable<Block> Evidence();

    /// <summary>The same answers, in sentences for a paper's results.</summary>
    public abstract string Results();

    /// <summary>The model, in sentences for a paper's methods.</summary>
    public abstract string Methods();
}

/// <summary>How a covariate acts in a model: what it changes, and at which census its value is taken.</summary>
internal sealed record CovariateAction(string Changes, string AtCensusThat);
