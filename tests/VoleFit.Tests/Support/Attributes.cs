namespace VoleFit.Tests;

/// <summary>Runs where the reference answers and real censuses are at hand.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute()
    {
        if (!Directory.Exists(Files.Shared("reference")))
        {
            Skip = "The shared folder is not here.";
        }
    }
}

/// <summary>Runs where R is installed.</summary>
public sealed class RFactAttribute : FactAttribute
{
    public RFactAttribute()
    {
        if (!Rscript.IsInstalled)
        {
            Skip = "R is not installed.";
        }
    }
}
