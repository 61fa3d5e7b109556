namespace VoleFit.Models.SineLogistic;

/// <summary>From one census of a site to a later one.</summary>
/// <param name="From">The cell of the first.</param>
/// <param name="To">The cell of the second.</param>
/// <param name="Years">Its length.</param>
/// <param name="Place">Where in the year it starts, from 0 to 1.</param>
/// <param name="Removed">The animals taken out meanwhile, per unit of effort.</param>
/// <param name="Excluded">It touches a period that the user left out.</param>
internal readonly record struct Interval(int From, int To, double Years, double Place, double Removed, bool Excluded);
