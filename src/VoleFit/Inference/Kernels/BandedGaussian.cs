using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// Maps standard normals u to a series z[k] = level[k mod period] + e[k], one series a lane. The result follows a
/// Gaussian prior with a banded precision on e, times the stand-in exp(h z − λ z²/2) for each observation. This is a
/// transport map for Hamiltonian Monte Carlo: a poor stand-in costs speed, never correctness. States are eliminated
/// from last to first by Cholesky steps, and <see cref="Reverse"/> is the same two loops run backward.
/// </summary>
internal sealed unsafe class BandedGaussian<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly TBand band;
    private readonly int steps;

    // A row is [1/√pivot, ties to the earlier states, ties to the levels, linear term]. The levels' rows follow
    // the same columns, each starting at its own. Rows beyond either end stay zero, so no loop tests for an edge.
    private readonly T* rows,
        rowsBar,
        corner,
        cornerBar,
        bar,
        bentScaleBar;

    public BandedGaussian(TBand band, int steps)
    {
        (this.band, this.steps) = (band, steps);
        int p = band.Order,
            m = band.Period,
            width = p + m + 2;
        T* Padded(int each) => arena.Take<T>((steps + (2 * p)) * each) + (p * each);
        rows = Padded(width);
        rowsBar = Padded(width);
        corner = arena.Take<T>(m * width);
        cornerBar = arena.Take<T>(m * width);
        bar = arena.Take<T>(width);
        Lambda = Padded(1);
        H = Padded(1);
        Linear = Padded(1);
        E = Padded(1);
        EBar = Padded(1);
        LambdaBar = Padded(1);
        HBar = Padded(1);
        LinearBar = Padded(1);
        LogScaleBar = arena.Take<T>(steps + m);
        new Span<T>(LogScaleBar, steps + m).Fill(T.Of(1));
        Level = arena.Take<T>(Math.Max(m, 1));
        LevelBar = arena.Take<T>(Math.Max(m, 1));
        bentScaleBar = arena.Take<T>(steps);
    }

    public T* Lambda { get; set; }

    public T* H { get; set; }

    public SoftCeilings? Ceilings { get; set; }

    /// <summary>The prior's linear term in e.</summary>
    public T* Linear { get; }

    public T* E { get; }

    public T* Level { get; }

    /// <summary>In: the target's derivative in e. <see cref="Reverse"/> overwrites it.</summary>
    public T* EBar { get; }

    public T* LevelBar { get; }

    /// <summary>In: the target's derivative in the log of each <see cref="Scale"/>; 1 where it holds the log Jacobian.</summary>
    public T* LogScaleBar { get; }

    public T* LambdaBar { get; }

    public T* HBar { get; }

    public T* LinearBar { get; }

    /// <summary>The derivative of state k in its own u; the levels follow the states.</summary>
    public T Scale(int k)
    {
        int width = band.Order + band.Period + 2;
        return k < steps ? rows[k * width] : corner[((k - steps) * (width + 1)) + band.Order + 1];
    }

    public T LevelPrecisionBar(int i) => cornerBar[(i * (band.Order + band.Period + 3)) + band.Order + 1];

    public T LevelShiftBar(int i) => cornerBar[((i + 1) * (band.Order + band.Period + 2)) - 1];

    /// <param name="precision">For each state, the prior precision with itself and with each earlier state in the band.</param>
    /// <param name="levelPrecision">Each level's prior precision.</param>
    /// <param name="levelShift">Each level's prior precision times its mean.</param>
    /// <param name="u">One for each state and then each level.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(double* precision, double* levelPrecision, double* levelShift, T* u)
    {
        TBand shape = band;
        int n = steps,
            p = shape.Order,
            m = shape.Period,
            width = p + m + 2,
            q = width - 1;
        T* c = corner,
            e = E,
            level = Level,
            lambdas = Lambda,
            hs = H,
            linear = Linear;
        T one = T.Of(1);
        Arena.Clear(c, m * width);
        for (int k = n - 1, phase = m == 0 ? 0 : k % m; k >= 0; k--, phase = (phase == 0 ? m : phase) - 1)
        {
            T* row = rows + (k * width);
            double* prior = precision + (k * (p + 1));
            T lambda = lambdas[k],
                pivot = T.Of(prior[0]) + lambda,
                shift = hs[k] + linear[k];
            for (int l = 0; l < shape.Order; l++)
            {
                T* later = row + ((l + 1) * width);
                pivot -= later[l + 1] * later[l + 1];
                shift -= later[l + 1] * later[q];
            }

            T scale = one / T.Sqrt(pivot);
            row[0] = scale;
            row[q] = shift *= scale;
            for (int j = 0; j < shape.Order; j++)
            {
                T tie = T.Of(prior[j + 1]);
                for (int l = 1; l + j < p; l++)
                {
                    tie -= row[(l * width) + l] * row[(l * width) + l + j + 1];
                }

                row[j + 1] = tie * scale;
            }

            for (int i = 0; i < shape.Period; i++)
            {
                int column = p + 1 + i;
                T tie = default;
                if (i == phase)
                {
                    tie = lambda;
                    c[(i * width) + column] += lambda;
                    c[(i * width) + q] += hs[k];
                }

                for (int l = 0; l < shape.Order; l++)
                {
                    tie -= row[((l + 1) * width) + l + 1] * row[((l + 1) * width) + column];
                }

                row[column] = tie *= scale;
                c[(i * width) + q] -= tie * shift;
                for (int j = 0; j <= i; j++)
                {
                    c[(j * width) + column] -= tie * row[p + 1 + j];
                }
            }
        }

        PlaceLevels(levelPrecision, levelShift, u + n);
        for (int k = 0; k < n; k++)
        {
            T* row = rows + (k * width);
            T sum = row[q] + u[k];
            for (int i = 0; i < shape.Period; i++)
            {
                sum -= row[p + 1 + i] * level[i];
            }

            for (int j = 0; j < shape.Order; j++)
            {
                sum -= row[p - j] * e[k - p + j];
            }

            e[k] = sum * row[0];
            Ceilings?.Bend(k, (double*)(e + k), (double*)(level + (m == 0 ? 0 : k % m)), (double*)row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogJacobian()
    {
        T sum = default,
            product = T.Of(1);
        for (int k = 0; k < steps + band.Period; k++)
        {
            product *= Scale(k);
            if (k % 24 == 23)
            {
                sum += T.Log(product);
                product = T.Of(1);
            }
        }

        return T.Sum(sum + T.Log(product)) + (Ceilings?.LogJacobian() ?? 0);
    }

    /// <summary>Writes the derivatives in u, and adds those in the prior's precision to <paramref name="precisionBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(T* uBar, T* precisionBar)
    {
        TBand shape = band;
        int n = steps,
            p = shape.Order,
            m = shape.Period,
            width = p + m + 2,
            q = width - 1;
        T* e = E,
            eBar = EBar,
            level = Level,
            levelBar = LevelBar,
            c = cornerBar;
        for (int k = n - 1; k >= 0; k--)
        {
            T* row = rows + (k * width);
            bentScaleBar[k] = LogScaleBar[k];
            Ceilings?.Reverse(
                k,
                (double*)(eBar + k),
                (double*)(levelBar + (m == 0 ? 0 : k % m)),
                (double*)row,
                (double*)(bentScaleBar + k)
            );
            T t = uBar[k] = eBar[k] * row[0];
            for (int j = 0; j < shape.Order; j++)
            {
                eBar[k - j - 1] -= row[j + 1] * t;
            }

            for (int i = 0; i < shape.Period; i++)
            {
                levelBar[i] -= row[p + 1 + i] * t;
            }
        }

        ReverseLevels(uBar + n);
        for (int k = 0, phase = 0; k < n; k++, phase = phase + 1 >= m ? 0 : phase + 1)
        {
            T* row = rows + (k * width),
                rowBar = rowsBar + (k * width);
            T t = uBar[k],
                shift = row[q],
                shiftBar = t,
                scale = row[0],
                total = bentScaleBar[k] + (eBar[k] * e[k]);
            for (int j = 0; j < shape.Order; j++)
            {
                T* earlier = rowBar - ((j + 1) * width);
                T tieBar = (t * e[k - j - 1]) + (earlier[q] * shift) + (earlier[0] * row[j + 1]);
                shiftBar -= earlier[q] * row[j + 1];
                for (int l = 0; l < shape.Order; l++)
                {
                    tieBar += (l >= j ? earlier[l - j] : rowBar[j - l - ((l + 1) * width)]) * row[l + 1];
                }

                for (int i = 0; i < shape.Period; i++)
                {
                    tieBar += earlier[p + 1 + i] * row[p + 1 + i];
                }

                total -= tieBar * row[j + 1];
                precisionBar[(k * (p + 1)) + j + 1] += rowBar[j + 1] = (default(T) - tieBar) * scale;
            }

            for (int i = 0; i < shape.Period; i++)
            {
                int column = p + 1 + i;
                T tieBar = (t * level[i]) + (c[(i * width) + q] * shift) + (c[(i * width) + column] * row[column]);
                shiftBar -= c[(i * width) + q] * row[column];
                for (int j = 0; j < shape.Period; j++)
                {
                    tieBar += c[(i * width) + p + 1 + j] * row[p + 1 + j];
                }

                for (int j = 0; j < shape.Order; j++)
                {
                    tieBar += rowBar[column - ((j + 1) * width)] * row[j + 1];
                }

                total -= tieBar * row[column];
                rowBar[column] = (default(T) - tieBar) * scale;
            }

            T pivotBar = -0.5 * (scale * scale * (total + (shiftBar * shift)));
            precisionBar[k * (p + 1)] += rowBar[0] = pivotBar;
            LinearBar[k] = rowBar[q] = shiftBar *= scale;
            LambdaBar[k] = m == 0 ? pivotBar : pivotBar + rowBar[p + 1 + phase] + c[(phase * width) + p + 1 + phase];
            HBar[k] = m == 0 ? shiftBar : shiftBar + c[(phase * width) + q];
        }
    }

    private void PlaceLevels(double* levelPrecision, double* levelShift, T* u)
    {
        int m = band.Period,
            first = band.Order + 1,
            width = first + m + 1,
            q = width - 1;
        for (int i = 0; i < m; i++)
        {
            T* row = corner + (i * width);
            row[first + i] += T.Of(levelPrecision[i]);
            row[q] += T.Of(levelShift[i]);
            T scale = row[first + i] = T.Of(1) / T.Sqrt(row[first + i]);
            for (int j = first + i + 1; j < width; j++)
            {
                row[j] *= scale;
            }

            for (int l = i + 1; l < m; l++)
            {
                for (int j = first + l; j < width; j++)
                {
                    corner[(l * width) + j] -= row[first + l] * row[j];
                }
            }
        }

        for (int i = m - 1; i >= 0; i--)
        {
            T* row = corner + (i * width);
            T sum = row[q] + u[i];
            for (int l = i + 1; l < m; l++)
            {
                sum -= row[first + l] * Level[l];
            }

            Level[i] = sum * row[first + i];
        }
    }

    private void ReverseLevels(T* uBar)
    {
        int m = band.Period,
            first = band.Order + 1,
            width = first + m + 1,
            q = width - 1;
        for (int i = 0; i < m; i++)
        {
            uBar[i] = LevelBar[i] * corner[(i * width) + first + i];
            for (int l = i + 1; l < m; l++)
            {
                LevelBar[l] -= corner[(i * width) + first + l] * uBar[i];
            }
        }

        for (int i = m - 1; i >= 0; i--)
        {
            T* row = corner + (i * width),
                rowBar = cornerBar + (i * width);
            bar[q] = uBar[i];
            for (int l = i + 1; l < m; l++)
            {
                bar[first + l] = default(T) - (uBar[i] * Level[l]);
            }

            for (int l = i + 1; l < m; l++)
            {
                for (int j = first + l; j < width; j++)
                {
                    bar[first + l] -= cornerBar[(l * width) + j] * row[j];
                    bar[j] -= cornerBar[(l * width) + j] * row[first + l];
                }
            }

            T scale = row[first + i],
                total = LogScaleBar[steps + i] + (LevelBar[i] * Level[i]);
            for (int j = first + i + 1; j < width; j++)
            {
                total += bar[j] * row[j];
                rowBar[j] = bar[j] * scale;
            }

            rowBar[first + i] = -0.5 * (scale * scale * total);

            // Mirrored, so that the states' loop reads a symmetric matrix.
            for (int l = i + 1; l < m; l++)
            {
                cornerBar[(l * width) + first + i] = rowBar[first + l];
            }
        }
    }
}
