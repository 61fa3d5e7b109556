using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace VoleFit.Inference;

/// <summary>
/// xoshiro256++ (Blackman and Vigna 2021). A stream is named by the seed and a path of numbers, such as a chain's,
/// so no result depends on which thread ran what.
/// </summary>
internal sealed class RandomStream : Random
{
    /// <summary>2⁶⁴ over the golden ratio.</summary>
    private const ulong Golden = 0x9E3779B97F4A7C15;

    /// <summary>As many numbers as the widest vector holds.</summary>
    private const int PairedBlock = 8;

    private const int FractionBits = 52;
    private const double LargestPoissonMean = 1e6;

    /// <summary>The stream's name, from which its first state and its branches follow.</summary>
    private readonly ulong key;

    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    /// <summary>Normals come in pairs. This is the second, or NaN once it is used.</summary>
    private double spareNormal = double.NaN;

    public RandomStream(long seed)
        : base(0)
    {
        key = Mix((ulong)seed + Golden);
        s0 = Mix(key + Golden);
        s1 = Mix(key ^ Golden);
        s2 = Mix(key - Golden);
        s3 = Mix(~key);
    }

    /// <summary>An independent stream that does not depend on how much of this one has been used.</summary>
    public RandomStream Branch(long index) => new((long)Mix(key + (Mix((ulong)index + 1) * Golden)));

    /// <summary>Uniform on the open interval (0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble() => ((NextBits() >> (64 - FractionBits)) + 0.5) * (1.0 / (1UL << FractionBits));

    public override int Next(int maxValue) => (int)(NextDouble() * maxValue);

    public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

    public override int Next() => Next(int.MaxValue);

    public double Uniform(double low, double high) => low + ((high - low) * NextDouble());

    /// <summary>A standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        double spare = spareNormal;
        spareNormal = double.NaN;
        if (!double.IsNaN(spare))
        {
            return spare;
        }

        double x;
        double y;
        double square;
        do
        {
            x = (2 * NextDouble()) - 1;
            y = (2 * NextDouble()) - 1;
            square = (x * x) + (y * y);
        } while (square >= 1);

        double stretch = Math.Sqrt(-2 * Math.Log(square) / square);
        spareNormal = y * stretch;
        return x * stretch;
    }

    /// <summary>
    /// Standard normals by the Box-Muller transform, a vector at a time. Each block of radii is paired with the block
    /// of angles after it, so the numbers do not depend on how wide this processor's vectors are.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillNormal(Span<double> values)
    {
        int inPairs = values.Length - (values.Length % (2 * PairedBlock));
        for (int i = 0; i < inPairs; i++)
        {
            values[i] = NextDouble();
        }

        for (int block = 0; block < inPairs; block += 2 * PairedBlock)
        {
            for (int i = block; i < block + PairedBlock; i += Vector<double>.Count)
            {
                Vector<double> radius = Vector.SquareRoot(-2 * Vector.Log(new Vector<double>(values[i..])));
                Vector<double> angle = Math.Tau * new Vector<double>(values[(i + PairedBlock)..]);
                (Vector<double> sin, Vector<double> cos) = Vector.SinCos(angle);
                (radius * sin).CopyTo(values[i..]);
                (radius * cos).CopyTo(values[(i + PairedBlock)..]);
            }
        }

        for (int i = inPairs; i < values.Length; i++)
        {
            values[i] = Normal();
        }
    }

    /// <summary>
    /// A Poisson count. Past a million the normal limit is used, since the count may not fit an integer.
    /// </summary>
    public double Count(double mean) =>
        mean switch
        {
            > LargestPoissonMean => Math.Round(mean + (Math.Sqrt(mean) * Normal())),
            > 0 => Poisson.Sample(this, mean),
            _ => 0,
        };

    protected override double Sample() => NextDouble();

    /// <summary>The scrambler of SplitMix64.</summary>
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }
}
