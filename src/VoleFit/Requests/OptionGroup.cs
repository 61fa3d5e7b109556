namespace VoleFit.Requests;

/// <summary>Options that belong together on a form or in a manual.</summary>
internal enum OptionGroup
{
    /// <summary>Which sites, species and years to use.</summary>
    Choosing,

    /// <summary>What a file alone cannot settle.</summary>
    Reading,

    /// <summary>Which model, and what it holds.</summary>
    Model,

    /// <summary>How the model is fitted.</summary>
    Fitting,

    /// <summary>A paper's estimates.</summary>
    Coefficients,

    /// <summary>The study that is simulated.</summary>
    Design,

    /// <summary>The grid of a sweep.</summary>
    Sweep,

    /// <summary>How a run is carried out, and where its result goes.</summary>
    Running,
}

internal static class OptionGroups
{
    public static string Heading(this OptionGroup group) =>
        group switch
        {
            OptionGroup.Choosing => "Choosing from the census",
            OptionGroup.Reading => "Reading the file",
            OptionGroup.Model => "The model",
            OptionGroup.Fitting => "Computing",
            OptionGroup.Coefficients => "The coefficients",
            OptionGroup.Design => "The design",
            OptionGroup.Sweep => "The grid",
            _ => "Running and saving",
        };
}
