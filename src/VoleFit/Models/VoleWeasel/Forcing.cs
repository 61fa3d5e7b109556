namespace VoleFit.Models.VoleWeasel;

/// <summary>The paper's S(t), which multiplies both growth rates, from its ε and l.</summary>
internal readonly record struct Forcing(double Strength, double Shape)
{
    /// <summary>The share of the year in which S(t) is above 1: 1/2 − asin((2^(1 − 1/l) − 1)/ε)/π.</summary>
    public double BreedingSeason
    {
        get
        {
            if (Shape == 0)
            {
                return 1;
            }

            double sine = (Math.Pow(2, 1 - (1 / Shape)) - 1) / Math.Max(Strength, 1e-300);
            return 0.5 - (Math.Asin(Math.Clamp(sine, -1, 1)) / Math.PI);
        }
    }

    /// <summary>S(t) = 2 ((1 + ε sin 2πt)/2)^l.</summary>
    public double At(double time) => 2 * Math.Pow((1 + (Strength * Math.Sin(Math.Tau * time))) / 2, Shape);
}
