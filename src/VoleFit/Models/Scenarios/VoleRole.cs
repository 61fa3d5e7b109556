namespace VoleFit.Models.Scenarios;

/// <summary>The vole's place in the two-species model.</summary>
internal enum VoleRole
{
    /// <summary>An unseen species eats it.</summary>
    Resource,

    /// <summary>It eats an unseen species.</summary>
    Consumer,

    /// <summary>There is no second species.</summary>
    Alone,
}

internal static class VoleRoles
{
    /// <summary>Its word in a scenario file, and in results.</summary>
    public static string Name(this VoleRole role) =>
        role switch
        {
            VoleRole.Resource => "resource",
            VoleRole.Consumer => "consumer",
            _ => "alone",
        };
}
