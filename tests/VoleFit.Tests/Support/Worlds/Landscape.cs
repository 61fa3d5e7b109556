using MathNet.Numerics.LinearAlgebra;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Tests;

/// <summary>Sites in a square of 200 km, whose yearly log abundances correlate by 0.2 + 0.7 exp(−d/scale).</summary>
internal sealed class Landscape
{
    private const double SideMetres = 200_000;

    private readonly Location[] places;
    private readonly double scaleKm;

    public Landscape(int sites, double scaleKm, RandomStream random)
    {
        this.scaleKm = scaleKm;
        Location Place(int _) => new(random.Uniform(0, SideMetres), random.Uniform(0, SideMetres), InDegrees: false);
        places = [.. Enumerable.Range(0, sites).Select(Place)];
    }

    /// <summary>Where the true correlation equals its mean over the pairs.</summary>
    public double RangeKm
    {
        get
        {
            var pairs = places.SelectMany((one, index) => places.Take(index).Select(one.KmTo));
            return -scaleKm * Math.Log(pairs.Average(km => Math.Exp(-km / scaleKm)));
        }
    }

    public Panel Panel(int years, RandomStream random)
    {
        double Correlation(int one, int other) =>
            one == other ? 1 : 0.2 + (0.7 * Math.Exp(-places[one].KmTo(places[other]) / scaleKm));
        var factor = Matrix<double>.Build.Dense(places.Length, places.Length, Correlation).Cholesky().Factor;
        List<CensusRow> rows = [];
        for (int year = 0; year < years; year++)
        {
            var logs = factor * Vector<double>.Build.Dense(places.Length, _ => random.Normal());
            CensusRow Row(Location place, int site) =>
                new($"s{site}", 1990 + year, Season.None) { Location = place, Density = Math.Exp(logs[site]) };
            rows.AddRange(places.Select(Row));
        }

        return VoleFit.Census.Panel.Of(new("simulated", "", rows, Measure.Density));
    }
}
