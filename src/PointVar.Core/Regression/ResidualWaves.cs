using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Waves;

namespace PointVar.Regression;

/// <summary>A fit's residuals summed against one cosine c, and what the model expects of those sums.</summary>
/// <param name="Cosine">c in each cell of the grid.</param>
/// <param name="Score">∫c y (dN − λ).</param>
/// <param name="Fitted">F = ∫c yzᵀλ: how the coefficients move the score.</param>
/// <param name="Shared">S = ∫c yzᵀv − F ∫zzᵀv/2. Fitting takes FSᵀ + SFᵀ from the score's covariance.</param>
/// <param name="Covariance">What is left of it: ∫c² yyᵀv − FSᵀ − SFᵀ.</param>
internal sealed record ResidualWave(
    double Frequency,
    double[] Cosine,
    Vector<double> Score,
    Matrix<double> Fitted,
    Matrix<double> Shared,
    Matrix<double> Covariance
);

/// <summary>
/// Sums a fit's residuals against cosines, under a working model v of each cell's variance. The functions y and the
/// terms z are whitened first, so that ∫yyᵀv and ∫zzᵀλ are both I.
/// </summary>
internal sealed class ResidualWaves
{
    // The cosines are taken as constant in so many cells, which leaves several to the shortest default wave.
    private const int CellsOnLine = 512;
    private const int Cells = 1024;
    private const int MaxCellsInBounds = 4096;

    /// <summary>Gaps may leave the window so few of them that the default waves cannot be told apart.</summary>
    private const int MinWatchedCells = 32;

    private readonly Region _region;
    private readonly Work _work;

    /// <summary>For each cell of the fit's mesh, the cell of the grid that holds it.</summary>
    private readonly int[] _gridCellOf;

    /// <summary>∫zzᵀv.</summary>
    private readonly Matrix<double> _termSquares;

    // For each entry, row by row, its integral over each cell of the grid: y (dN − λ), yyᵀv, yzᵀλ and yzᵀv.
    private readonly double[][] _residuals;
    private readonly double[][] _squares;
    private readonly double[][] _productsByIntensity;
    private readonly double[][] _productsByVariance;

    /// <param name="variances">v in each cell of the fit's mesh. Only its shape matters.</param>
    public ResidualWaves(Region region, Fit fit, double[][] functions, double[] variances, Work work)
    {
        _region = region;
        _work = work;
        FunctionCount = functions.Length;
        TermCount = fit.Coefficients.Count;
        Grid = Grid.WithAbout(region, region.Dimension == 1 ? CellsOnLine : Cells, MaxCellsInBounds);
        if (region.HasGaps && region.CellVolumes(Grid).Count(volume => volume > 0) < MinWatchedCells)
        {
            throw Errors.GapsTooLong("The variance of a model");
        }

        Root = Fit.Moments(functions, variances).Cholesky().Factor;
        double[][] z = Whiten(fit.Design.Values, fit.Information.Cholesky().Factor);
        double[][] y = Whiten(functions, Root);

        Mesh mesh = fit.Design.Mesh;
        _gridCellOf = Arithmetic.Tabulate(mesh.Count, cell => Grid.IndexOf(mesh.Centre(cell)));
        double[] residuals = Arithmetic.Tabulate(mesh.Count, fit.Residual);
        _residuals = Array.ConvertAll(y, function => SumByGridCell(function, residuals));
        _squares = MomentsByGridCell(y, y, variances);
        _productsByIntensity = MomentsByGridCell(y, z, fit.Expected);
        _termSquares = Fit.Moments(z, variances);

        bool isPoisson = ReferenceEquals(variances, fit.Expected);
        _productsByVariance = isPoisson ? _productsByIntensity : MomentsByGridCell(y, z, variances);
    }

    public int FunctionCount { get; }

    public int TermCount { get; }

    public Grid Grid { get; }

    /// <summary>Undoes the whitening of y.</summary>
    public Matrix<double> Root { get; }

    /// <summary>The waves that <see cref="WaveRule.Model"/> examines, by rising frequency.</summary>
    public List<ResidualWave> Examined => field ??= Longest(WaveRule.Model.Examined);

    public WavePower[] ExaminedPowers => field ??= [.. Examined.Select(PowerOf)];

    public List<ResidualWave> Longest(int count) => [.. GridCosines.Lowest(Grid, _region, count).Select(Measure)];

    /// <summary>The waves for so many blocks on each axis, which gets as many cosines.</summary>
    public List<ResidualWave> ForBlocks(int[] blocks) => [.. GridCosines.Below(Grid, _region, blocks).Select(Measure)];

    /// <summary>
    /// Satterthwaite's degrees of freedom, (tr Σ)²/tr Σ², where Σ is the covariance between the waves of one
    /// combination of their scores, under the model.
    /// </summary>
    public double Freedom(List<ResidualWave> waves, Vector<double> combination)
    {
        double[] variances = Vectors.Combine(_squares, combination.OuterProduct(combination).ToRowMajorArray());
        double[][] fitted = [.. waves.Select(wave => (combination * wave.Fitted).ToArray())];
        double[][] shared = [.. waves.Select(wave => (combination * wave.Shared).ToArray())];

        double trace = 0;
        double traceOfSquare = 0;
        for (int j = 0; j < waves.Count; j++)
        {
            double[] weighted = Vectors.Product(variances, waves[j].Cosine);
            for (int l = 0; l <= j; l++)
            {
                double beforeFitting = Vectors.Dot(weighted, waves[l].Cosine);
                double covariance =
                    beforeFitting - Vectors.Dot(fitted[j], shared[l]) - Vectors.Dot(shared[j], fitted[l]);
                if (l == j)
                {
                    trace += covariance;
                    traceOfSquare += covariance * covariance;
                }
                else
                {
                    traceOfSquare += 2 * covariance * covariance;
                }
            }
        }

        return traceOfSquare > 0 ? Math.Max(1, trace * trace / traceOfSquare) : 1;
    }

    private static WavePower PowerOf(ResidualWave wave) =>
        new(wave.Frequency, wave.Score * wave.Score, wave.Covariance.Trace());

    private static double[][] Whiten(double[][] values, Matrix<double> root) =>
        [.. root.Inverse().EnumerateRows().Select(row => Vectors.Combine(values, row))];

    /// <summary>The matrix whose entries are each tabulated by cell, row by row, summed with weights.</summary>
    private Matrix<double> Integrate(double[] weights, double[][] entries)
    {
        int columns = entries.Length / FunctionCount;
        return Matrix<double>.Build.Dense(FunctionCount, columns, (row, column) =>
            Vectors.Dot(weights, entries[row * columns + column])
        );
    }

    private ResidualWave Measure(GridCosine cosine)
    {
        _work.ThrowIfStopped();
        double[] c = cosine.Values;
        Vector<double> score = Vector<double>.Build.Dense(FunctionCount, a => Vectors.Dot(c, _residuals[a]));
        Matrix<double> fitted = Integrate(c, _productsByIntensity);
        Matrix<double> shared = Integrate(c, _productsByVariance) - fitted * _termSquares / 2;
        Matrix<double> beforeFitting = Integrate(Vectors.Product(c, c), _squares);
        Matrix<double> covariance = beforeFitting - fitted * shared.Transpose() - shared * fitted.Transpose();
        return new ResidualWave(cosine.Frequency, c, score, fitted, shared, covariance);
    }

    /// <summary>For each entry of left × rightᵀ × weight, row by row, its sum in each cell of the grid.</summary>
    private double[][] MomentsByGridCell(double[][] left, double[][] right, double[] weights)
    {
        var moments = new double[left.Length * right.Length][];
        for (int a = 0; a < left.Length; a++)
        {
            double[] weighted = Vectors.Product(left[a], weights);
            for (int b = 0; b < right.Length; b++)
            {
                moments[a * right.Length + b] = SumByGridCell(weighted, right[b]);
            }
        }

        return moments;
    }

    /// <summary>Σ a × b over the mesh's cells in each cell of the grid.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private double[] SumByGridCell(double[] a, double[] b)
    {
        _work.ThrowIfStopped();
        int[] gridCellOf = _gridCellOf;
        var sums = new double[Grid.Count];
        for (int cell = 0; cell < gridCellOf.Length; cell++)
        {
            sums[gridCellOf[cell]] += a[cell] * b[cell];
        }

        return sums;
    }
}
