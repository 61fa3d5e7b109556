using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

// The derivatives, by running each forward loop backward. BandedGaussian.cs has the layout of the rows.
// Every entry of a row is a multiple of its scale, and so is what the row places. The derivative in the log scale is
// therefore the sum of value × Bar over them all, and that in the pivot is −scale²/2 times it.
internal sealed unsafe partial class BandedGaussian<T, TBand>
{
    /// <summary>Passes each state's derivative on to its u, to the earlier states and to the levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReversePlaceStates(T* uBar)
    {
        TBand shape = band;
        int width = Width;
        int firstLevel = FirstLevel;
        T* eBar = EBar;
        T* levelBar = LevelBar;
        for (int k = steps - 1; k >= 0; k--)
        {
            T* row = stateRows + (k * width);
            bentLogScaleBar[k] = LogScaleBar[k];
            Ceilings?.Reverse(
                k,
                LanesAt(eBar + k),
                LanesAt(levelBar + PhaseOf(k)),
                LanesAt(row + Own),
                LanesAt(bentLogScaleBar + k)
            );

            T sumBar = eBar[k] * row[Own];
            uBar[k] = sumBar;
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                eBar[k - lag] -= row[lag] * sumBar;
            }

            for (int i = 0; i < shape.Period; i++)
            {
                levelBar[i] -= row[firstLevel + i] * sumBar;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReversePlaceLevels(T* uBar)
    {
        for (int i = 0; i < band.Period; i++)
        {
            T* row = levelRows + (i * Width);
            uBar[i] = LevelBar[i] * row[FirstLevel + i];
            for (int later = i + 1; later < band.Period; later++)
            {
                LevelBar[later] -= row[FirstLevel + later] * uBar[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseEliminateLevels(T* uBar)
    {
        for (int i = band.Period - 1; i >= 0; i--)
        {
            T* row = levelRows + (i * Width);
            T* rowBar = levelRowsBar + (i * Width);
            int own = FirstLevel + i;

            // The row's entries were used to place this level, and to reduce the later levels' rows.
            scaledRowBar[Shift] = uBar[i];
            for (int later = i + 1; later < band.Period; later++)
            {
                scaledRowBar[FirstLevel + later] = default(T) - (uBar[i] * Level[later]);
            }

            for (int later = i + 1; later < band.Period; later++)
            {
                T* laterBar = levelRowsBar + (later * Width);
                for (int column = FirstLevel + later; column < Width; column++)
                {
                    scaledRowBar[FirstLevel + later] -= laterBar[column] * row[column];
                    scaledRowBar[column] -= laterBar[column] * row[FirstLevel + later];
                }
            }

            T scale = row[own];
            T logScaleBar = LogScaleBar[steps + i] + (LevelBar[i] * Level[i]);
            for (int column = own + 1; column < Width; column++)
            {
                logScaleBar += scaledRowBar[column] * row[column];
                rowBar[column] = scaledRowBar[column] * scale;
            }

            rowBar[own] = -0.5 * (scale * scale * logScaleBar);

            // Mirrored, so that the states' loop reads a symmetric matrix.
            for (int later = i + 1; later < band.Period; later++)
            {
                levelRowsBar[(later * Width) + own] = rowBar[FirstLevel + later];
            }
        }
    }

    /// <summary>
    /// Writes the Bar of each state's row, from the first. A tie was used to place the state, and to reduce the rows of
    /// the earlier states and of the levels. It was subtracted each time, so tiePull is minus its derivative.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseEliminateStates(T* uBar, T* precisionBar)
    {
        TBand shape = band;
        int width = Width;
        int firstLevel = FirstLevel;
        int shiftColumn = Shift;
        T* e = E;
        T* eBar = EBar;
        T* level = Level;
        T* levelsBar = levelRowsBar;
        int phase = 0;
        for (int k = 0; k < steps; k++)
        {
            T* row = stateRows + (k * width);
            T* rowBar = stateRowsBar + (k * width);
            T* priorBar = precisionBar + (k * (shape.Order + 1));
            T scale = row[Own];
            T shift = row[shiftColumn];
            T sumBar = uBar[k];
            T shiftBar = sumBar;
            T logScaleBar = bentLogScaleBar[k] + (eBar[k] * e[k]);

            // The ties to the earlier states.
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                T* earlierBar = rowBar - (lag * width);
                T tiePull = (sumBar * e[k - lag]) + (earlierBar[shiftColumn] * shift) + (earlierBar[Own] * row[lag]);
                shiftBar -= earlierBar[shiftColumn] * row[lag];
                for (int other = 1; other <= shape.Order; other++)
                {
                    // The entry for two states is kept in the row of the later one.
                    T* otherBar = rowBar - (other * width);
                    tiePull += (other >= lag ? earlierBar[other - lag] : otherBar[lag - other]) * row[other];
                }

                for (int i = 0; i < shape.Period; i++)
                {
                    tiePull += earlierBar[firstLevel + i] * row[firstLevel + i];
                }

                logScaleBar -= tiePull * row[lag];
                T tieBar = (default(T) - tiePull) * scale;
                rowBar[lag] = tieBar;
                priorBar[lag] += tieBar;
            }

            // The ties to the levels.
            for (int i = 0; i < shape.Period; i++)
            {
                T* levelBar = levelsBar + (i * width);
                int column = firstLevel + i;
                T tiePull = (sumBar * level[i]) + (levelBar[shiftColumn] * shift) + (levelBar[column] * row[column]);
                shiftBar -= levelBar[shiftColumn] * row[column];
                for (int j = 0; j < shape.Period; j++)
                {
                    tiePull += levelBar[firstLevel + j] * row[firstLevel + j];
                }

                for (int lag = 1; lag <= shape.Order; lag++)
                {
                    tiePull += rowBar[column - (lag * width)] * row[lag];
                }

                logScaleBar -= tiePull * row[column];
                rowBar[column] = (default(T) - tiePull) * scale;
            }

            T pivotBar = -0.5 * (scale * scale * (logScaleBar + (shiftBar * shift)));
            rowBar[Own] = pivotBar;
            priorBar[Own] += pivotBar;
            T linearBar = shiftBar * scale;
            rowBar[shiftColumn] = linearBar;
            LinearBar[k] = linearBar;
            if (shape.Period == 0)
            {
                LambdaBar[k] = pivotBar;
                HBar[k] = linearBar;
            }
            else
            {
                // The stand-in also entered the tie to the state's level, and that level's own row.
                T* levelBar = levelsBar + (phase * width);
                LambdaBar[k] = pivotBar + rowBar[firstLevel + phase] + levelBar[firstLevel + phase];
                HBar[k] = linearBar + levelBar[shiftColumn];
                phase = phase + 1 == shape.Period ? 0 : phase + 1;
            }
        }
    }
}
