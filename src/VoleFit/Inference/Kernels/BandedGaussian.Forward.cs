using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

// From u to the series. BandedGaussian.cs has the layout of the rows.
internal sealed unsafe partial class BandedGaussian<T, TBand>
{
    /// <summary>
    /// Writes the states' rows, from the last. Each entry is that of Q or b, less what the later states took from it,
    /// times the row's scale. What is left of Q and b for the levels gathers in their rows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateStates(double* precision)
    {
        TBand shape = band;
        int width = Width;
        int firstLevel = FirstLevel;
        int shiftColumn = Shift;
        T* levels = levelRows;
        T* lambdas = Lambda;
        T* hs = H;
        T* linear = Linear;
        T one = T.Of(1);
        Arena.Clear(levels, shape.Period * width);
        int phase = PhaseOf(steps - 1);
        for (int k = steps - 1; k >= 0; k--)
        {
            T* row = stateRows + (k * width);
            double* prior = precision + (k * (shape.Order + 1));
            T lambda = lambdas[k];
            T pivot = T.Of(prior[Own]) + lambda;
            T shift = hs[k] + linear[k];
            for (int ahead = 1; ahead <= shape.Order; ahead++)
            {
                // The state that is so far ahead has its tie to this one in the column of that number.
                T* later = row + (ahead * width);
                pivot -= later[ahead] * later[ahead];
                shift -= later[ahead] * later[shiftColumn];
            }

            T scale = one / T.Sqrt(pivot);
            shift *= scale;
            row[Own] = scale;
            row[shiftColumn] = shift;
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                T tie = T.Of(prior[lag]);
                for (int ahead = 1; ahead + lag <= shape.Order; ahead++)
                {
                    T* later = row + (ahead * width);
                    tie -= later[ahead] * later[ahead + lag];
                }

                row[lag] = tie * scale;
            }

            for (int i = 0; i < shape.Period; i++)
            {
                T* levelRow = levels + (i * width);
                int column = firstLevel + i;
                T tie = default;
                if (i == phase)
                {
                    // The stand-in is in z = level + e, so it bears on both, and ties them.
                    tie = lambda;
                    levelRow[column] += lambda;
                    levelRow[shiftColumn] += hs[k];
                }

                for (int ahead = 1; ahead <= shape.Order; ahead++)
                {
                    T* later = row + (ahead * width);
                    tie -= later[ahead] * later[column];
                }

                tie *= scale;
                row[column] = tie;
                levelRow[shiftColumn] -= tie * shift;
                for (int j = 0; j <= i; j++)
                {
                    levels[(j * width) + column] -= tie * row[firstLevel + j];
                }
            }

            phase = (phase == 0 ? shape.Period : phase) - 1;
        }
    }

    /// <summary>Adds the levels' prior to their rows, and factors that small, full matrix in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateLevels(double* levelPrecision, double* levelShift)
    {
        for (int i = 0; i < band.Period; i++)
        {
            T* row = levelRows + (i * Width);
            int own = FirstLevel + i;
            T pivot = row[own] + T.Of(levelPrecision[i]);
            T scale = T.Of(1) / T.Sqrt(pivot);
            row[own] = scale;
            row[Shift] += T.Of(levelShift[i]);
            for (int column = own + 1; column < Width; column++)
            {
                row[column] *= scale;
            }

            for (int later = i + 1; later < band.Period; later++)
            {
                T* laterRow = levelRows + (later * Width);
                for (int column = FirstLevel + later; column < Width; column++)
                {
                    laterRow[column] -= row[FirstLevel + later] * row[column];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceLevels(T* u)
    {
        for (int i = band.Period - 1; i >= 0; i--)
        {
            T* row = levelRows + (i * Width);
            T sum = row[Shift] + u[i];
            for (int later = i + 1; later < band.Period; later++)
            {
                sum -= row[FirstLevel + later] * Level[later];
            }

            Level[i] = sum * row[FirstLevel + i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceStates(T* u)
    {
        TBand shape = band;
        int width = Width;
        int firstLevel = FirstLevel;
        int shiftColumn = Shift;
        T* e = E;
        T* level = Level;
        for (int k = 0; k < steps; k++)
        {
            T* row = stateRows + (k * width);
            T sum = row[shiftColumn] + u[k];
            for (int i = 0; i < shape.Period; i++)
            {
                sum -= row[firstLevel + i] * level[i];
            }

            // The newest state comes last, since the processor may still be working it out.
            for (int lag = shape.Order; lag >= 1; lag--)
            {
                sum -= row[lag] * e[k - lag];
            }

            e[k] = sum * row[Own];
            Ceilings?.Bend(k, LanesAt(e + k), LanesAt(level + PhaseOf(k)), LanesAt(row + Own));
        }
    }
}
