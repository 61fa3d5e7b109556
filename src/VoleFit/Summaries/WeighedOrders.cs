namespace VoleFit.Summaries;

/// <summary>The seasonal model with four lags, which was fitted beside that with two and weighed against it.</summary>
/// <param name="WeightOfFour">Its posterior probability, from even odds.</param>
/// <param name="CycleWithTwo">The probability of a visible cycle with two lags.</param>
/// <param name="CycleWithFour">The same with four.</param>
/// <param name="Parameters">Its posterior.</param>
/// <param name="Priors">Of the coefficients that it adds.</param>
/// <param name="Draws">Of each of its chains.</param>
/// <param name="Divergences">Among all its draws.</param>
internal sealed record WeighedOrders(
    double WeightOfFour,
    double CycleWithTwo,
    double CycleWithFour,
    Dictionary<string, Summary> Parameters,
    Dictionary<string, string> Priors,
    int Draws,
    int Divergences
);
