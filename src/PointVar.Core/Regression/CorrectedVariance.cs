using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace PointVar.Regression;

/// <summary>
/// Block variance with smooth blocks. The residual sums are weighted by cosines whose half-wave is a block, which cuts
/// no cluster at a hard edge. What fitting took out of each sum is known under the model, and is put back, so smooth
/// covariates cause no bias; the same calculation gives Satterthwaite's degrees of freedom.
/// </summary>
internal sealed class CorrectedVariance
{
    private const int MostWaves = 400;
    private readonly Sample _sample;
    private readonly Work _work;
    private readonly Grid _grid;
    private readonly int _functions, _terms;

    /// <summary>Undoes the whitening, after which ∫yyᵀv and ∫zzᵀλ are both I.</summary>
    private readonly Matrix<double> _root;

    /// <summary>∫zzᵀv.</summary>
    private readonly Matrix<double> _termSquares;

    /// <summary>For each entry, its integral over each cell: y (dN − λ), yyᵀv, yzᵀλ and yzᵀv.</summary>
    private readonly double[][] _residuals, _squares, _products, _noisyProducts;

    /// <param name="variances">v, the working model of each mesh cell's variance. Only its shape matters.</param>
    private CorrectedVariance(Sample sample, Fit fit, double[][] functions, double[] variances, Work work)
    {
        (_sample, _work, _functions, _terms) = (sample, work, functions.Length, fit.Coefficients.Count);
        _grid = Grid.WithAbout(sample.Region, sample.Dimension == 1 ? 512 : 1024, 4096);
        _root = Fit.Moments(functions, variances).Cholesky().Factor;
        double[][] z = Whiten(fit.Design.Values, fit.Information.Cholesky().Factor), y = Whiten(functions, _root);
        int[] coarse = Arithmetic.Tabulate(fit.Expected.Length, cell => _grid.IndexOf(fit.Design.Mesh.Centre(cell)));
        double[] residual = Arithmetic.Tabulate(coarse.Length, cell => fit.Design.Counts[cell] - fit.Expected[cell]);
        double[][] Moments(double[][] others, double[] weights) => [.. y.Select(function => Vectors.Product(function, weights)).SelectMany(weighted => others.Select(other => Gather(coarse, weighted, other)))];
        _residuals = Array.ConvertAll(y, function => Gather(coarse, function, residual));
        (_squares, _products, _termSquares) = (Moments(y, variances), Moments(z, fit.Expected), Fit.Moments(z, variances));
        _noisyProducts = variances == fit.Expected ? _products : Moments(z, variances);
    }

    private List<Wave> LongestWaves => field ??= [.. GridCosines.Lowest(_grid, _sample.Region, WaveRule.Model.Examined).Select(Measure)];

    private WavePower[] LongestPowers => field ??= [.. LongestWaves.Select(wave => new WavePower(wave.Frequency, wave.Score * wave.Score, wave.Expected.Trace()))];

    /// <summary>
    /// In Guan's model the variance beyond Poisson's grows as λ², so a first pass finds how much of it there is. The model
    /// only sets the correction's size: the estimate itself comes from the residuals.
    /// </summary>
    /// <param name="size">Null lets the data choose.</param>
    public static SumCovariance Estimate(Sample sample, Fit fit, double[][] functions, Work work, Point? size)
    {
        var poisson = new CorrectedVariance(sample, fit, functions, fit.Expected, work);
        double dispersion = WavePower.Level(poisson.LongestPowers.AsSpan(0, Math.Min(poisson.LongestPowers.Length, WaveRule.Model.Examined / 3))), typical = Vectors.Dot(fit.Expected, fit.Intensities) / fit.Expected.Sum();
        if (dispersion <= 1 || fit.Coefficients.Count == 1) return poisson.Estimate(size);
        double[] variances = Arithmetic.Tabulate(fit.Expected.Length, cell => fit.Expected[cell] * (1 + (dispersion - 1) * fit.Intensities[cell] / typical) / dispersion);
        return new CorrectedVariance(sample, fit, functions, variances, work).Estimate(size);
    }

    private SumCovariance Estimate(Point? size)
    {
        Region region = _sample.Region;
        int[]? along = size is { } sides ? BlocksAlong(sides) : null;
        bool isTooFine = along is not null && ((double)along[0] * along[1] * along[2] > MostWaves || Enumerable.Range(0, 3).Any(axis => along[axis] > _grid.Cells[axis]));
        List<Wave> waves = along is null ? ChooseWaves() : [.. (isTooFine ? GridCosines.Lowest(_grid, region, MostWaves) : GridCosines.Below(_grid, region, along)).Select(Measure)];
        double toZero = WaveRule.Model.ExtrapolationToZero(LongestPowers, waves.Count);
        Matrix<double> observed = Sum(waves, wave => wave.Score.OuterProduct(wave.Score)), expected = Sum(waves, wave => wave.Expected);
        Matrix<double> lift = Spectral(expected, value => 1 / Math.Sqrt(Math.Max(value, 1e-9))), ratio = toZero * (lift * observed * lift);

        // The floor keeps the matrix positive definite, and few events from passing as regular.
        double level = ratio.Trace() / _functions, floor = Math.Max(WaveRule.Model.Floor(_sample.Count), 1e-6 * level);
        double side = size is { } given && !isTooFine ? Math.Pow(given.ToArray(region.Dimension).Aggregate((a, b) => a * b), 1.0 / region.Dimension) : Math.PI / waves[^1].Frequency;
        return new(
            _root * Spectral(ratio, value => Math.Max(value, floor)) * _root.Transpose(),
            side,
            weights => Freedom(waves, lift * (_root.Transpose() * weights)),
            _sample.Count / Math.Max(1, level) < Reliability.MinBursts ? Warnings.FewBurstsForModel()
            : isTooFine ? Warnings.BlocksEnlarged(MostWaves)
            : null);
    }

    private static double[][] Whiten(double[][] values, Matrix<double> root) => [.. root.Inverse().EnumerateRows().Select(row => Vectors.Combine(values, row))];

    private static Matrix<double> Sum(IEnumerable<Wave> waves, Func<Wave, Matrix<double>> part) => waves.Select(part).Aggregate((a, b) => a + b);

    private static Matrix<double> Spectral(Matrix<double> symmetric, Func<double, double> function)
    {
        var eigen = ((symmetric + symmetric.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        return eigen.EigenVectors * Matrix<double>.Build.DenseOfDiagonalVector(eigen.D.Diagonal().Map(function, Zeros.Include)) * eigen.EigenVectors.Transpose();
    }

    [MethodImpl(Arithmetic.Hot)]
    private double[] Gather(int[] coarse, double[] a, double[] b)
    {
        _work.ThrowIfStopped();
        var sums = new double[_grid.Count];
        for (int cell = 0; cell < coarse.Length; cell++) sums[coarse[cell]] += a[cell] * b[cell];
        return sums;
    }

    /// <summary>The fewest waves, and so the largest blocks, that give the degrees of freedom sought.</summary>
    private List<Wave> ChooseWaves()
    {
        List<Wave> all = LongestWaves;
        int Enough(int freedom)
        {
            int count = 8;
            bool Suffices() => Enumerable.Range(0, _functions).Select(axis => Freedom(all.GetRange(0, count), Vector<double>.Build.Dense(_functions, i => i == axis ? 1 : 0))).All(value => value >= freedom);
            while (count < all.Count && (all[count].Frequency < all[count - 1].Frequency * (1 + 1e-9) || !Suffices())) count = Math.Min(all.Count, count + 1 + count / 10);
            return count;
        }

        return all.GetRange(0, WaveRule.Model.CountToUse(LongestPowers, Enough));
    }

    /// <summary>The blocks along each axis, which gets as many cosines.</summary>
    private int[] BlocksAlong(Point size)
    {
        Region region = _sample.Region;
        int[] along = Arithmetic.Tabulate(3, axis => axis < region.Dimension ? (int)(region.Side(axis) / size[axis] + 0.5).Clamp(1, 1e6) : 1);
        double blocks = (double)along[0] * along[1] * along[2];
        return blocks >= Math.Max(4, _terms + 2) ? along : throw Errors.TooFewBlocks((int)blocks, Math.Max(4, _terms + 2));
    }

    private Wave Measure(GridCosine cosine)
    {
        _work.ThrowIfStopped();
        double[] square = Vectors.Product(cosine.Values, cosine.Values);
        Matrix<double> Against(double[][] products) => Matrix<double>.Build.Dense(_functions, _terms, (a, b) => Vectors.Dot(cosine.Values, products[a * _terms + b]));
        Matrix<double> fitted = Against(_products), shared = Against(_noisyProducts) - fitted * _termSquares / 2;
        Matrix<double> whole = Matrix<double>.Build.Dense(_functions, _functions, (a, b) => Vectors.Dot(square, _squares[a * _functions + b]));
        return new(cosine.Frequency, cosine.Values, Vector<double>.Build.Dense(_functions, a => Vectors.Dot(cosine.Values, _residuals[a])), fitted, shared, whole - fitted * shared.Transpose() - shared * fitted.Transpose());
    }

    /// <summary>(tr Σ)²/tr Σ², where Σ is the covariance of one combination's scores under the model.</summary>
    private double Freedom(List<Wave> waves, Vector<double> combination)
    {
        double[] weight = Vectors.Combine(_squares, combination.OuterProduct(combination).ToRowMajorArray());
        double[][] fitted = [.. waves.Select(wave => (combination * wave.Fitted).ToArray())], shared = [.. waves.Select(wave => (combination * wave.Shared).ToArray())];
        double trace = 0, squares = 0;
        for (int j = 0; j < waves.Count; j++)
        {
            double[] weighted = Vectors.Product(weight, waves[j].Values);
            for (int l = 0; l <= j; l++)
            {
                double covariance = Vectors.Dot(weighted, waves[l].Values) - Vectors.Dot(fitted[j], shared[l]) - Vectors.Dot(shared[j], fitted[l]);
                (trace, squares) = (trace + (l == j ? covariance : 0), squares + (l == j ? 1 : 2) * covariance * covariance);
            }
        }

        return squares > 0 ? Math.Max(1, trace * trace / squares) : 1;
    }

    /// <summary>A cosine's weighted residual sums. Fitting takes Fitted × Sharedᵀ and its transpose from their covariance, and leaves Expected.</summary>
    private sealed record Wave(double Frequency, double[] Values, Vector<double> Score, Matrix<double> Fitted, Matrix<double> Shared, Matrix<double> Expected);
}
