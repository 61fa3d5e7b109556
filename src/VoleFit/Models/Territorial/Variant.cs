namespace VoleFit.Models.Territorial;

/// <summary>For how many days, E, summer mortality is charged after the last litter, which comes on day T.</summary>
internal enum Variant
{
    /// <summary>E = Ts − T, as the paper's prose intends.</summary>
    Text,

    /// <summary>E = Ts, as its program behaves. That charges summer mortality twice, and gives its results.</summary>
    Listing,
}
