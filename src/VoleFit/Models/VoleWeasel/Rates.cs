using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

/// <summary>Taylor, White and Sherratt's (2013) equations, for u = ln voles and v = ln weasels.</summary>
internal struct Rates<T>
    where T : unmanaged, ILanes<T>
{
    public T R, S, A, D, G, HSquared;

    /// <summary>du/dt = r S − r x − g x/(x² + h²) − a y/(x + d), and dv/dt = s (S − y/x), with one division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void At(T season, T x, T y, out T du, out T dv)
    {
        T general = T.MultiplyAdd(x, x, HSquared), special = x + D, both = general * special, inverse = T.Of(1) / (both * x);
        du = (R * (season - x)) - (T.MultiplyAdd(G * x, special, A * y * general) * x * inverse);
        dv = S * (season - (y * both * inverse));
    }
}
