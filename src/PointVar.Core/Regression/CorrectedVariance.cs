using MathNet.Numerics.LinearAlgebra;
using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Regression;

/// <summary>
/// Block variance with smooth blocks. The residual sums are weighted by cosines whose half-wave is a block, which cuts
/// no cluster at a hard edge. What fitting took out of each sum is known under the model, and is put back, so smooth
/// covariates cause no bias; the same calculation gives Satterthwaite's degrees of freedom. Studies: Guan, Trend.
/// </summary>
internal static class CorrectedVariance
{
    /// <summary>The degrees of freedom cost the square of the number of waves.</summary>
    private const int MaxWaves = 400;

    /// <summary>
    /// The search for enough waves adds one, and a tenth of those it has, so that it takes few steps.
    /// </summary>
    private const int WavesPerExtraStep = 10;

    /// <summary>Frequencies within this share of each other tie, and are kept or dropped together.</summary>
    private const double TieTolerance = 1e-9;

    /// <summary>Fitting can leave a combination of the scores no variance, which must not be divided by.</summary>
    private const double MinExpectedVariance = 1e-9;

    /// <summary>Eigenvalues of at least this share of their mean keep the matrix positive definite.</summary>
    private const double MinEigenvalueShare = 1e-6;

    /// <summary>The first pass averages the longest third of the waves, since short ones miss wide clusters.</summary>
    private static readonly int FirstPassWaves = WaveRule.Model.Examined / 3;

    /// <param name="size">A block's sides. Null lets the data choose.</param>
    public static SumCovariance Estimate(Sample sample, Fit fit, double[][] functions, Work work, Point? size)
    {
        ResidualWaves residuals = UnderWorkingModel(sample.Region, fit, functions, work);
        Blocks blocks = size is { } sides ? BlocksOfSize(residuals, sample.Region, sides) : LargestBlocks(residuals);
        List<ResidualWave> waves = blocks.Waves;

        // The dispersion matrix is E^(−1/2) O E^(−1/2): the scores' observed squares over what the model expects.
        Matrix<double> observed = Sum(waves.Select(wave => wave.Score.OuterProduct(wave.Score)));
        Matrix<double> expected = Sum(waves.Select(wave => wave.Covariance));
        Matrix<double> inverseRoot = MapEigenvalues(expected, e => 1 / Math.Sqrt(Math.Max(e, MinExpectedVariance)));
        double extrapolation = WaveRule.Model.ExtrapolationToZero(residuals.ExaminedPowers, waves.Count);
        Matrix<double> dispersion = extrapolation * (inverseRoot * observed * inverseRoot);

        // The rule's floor keeps few events from passing as regular.
        double meanDispersion = dispersion.Trace() / functions.Length;
        double floor = Math.Max(WaveRule.Model.Floor(sample.Count), MinEigenvalueShare * meanDispersion);
        Matrix<double> floored = MapEigenvalues(dispersion, value => Math.Max(value, floor));

        Matrix<double> root = residuals.Root;
        bool hasFewBursts = sample.Count / Math.Max(1, meanDispersion) < Reliability.MinBursts;
        return new SumCovariance(
            Matrix: root * floored * root.Transpose(),
            BlockSize: blocks.Side,
            Freedom: weights => residuals.Freedom(waves, inverseRoot * (root.Transpose() * weights)),
            Warning: hasFewBursts ? Warnings.FewBurstsForModel() : blocks.Warning
        );
    }

    /// <summary>
    /// In Guan's model the variance beyond Poisson's grows as λ², so a first pass finds how much of it there is. The
    /// model only sets the correction's size: the estimate itself comes from the residuals. Study: Guan.
    /// </summary>
    private static ResidualWaves UnderWorkingModel(Region region, Fit fit, double[][] functions, Work work)
    {
        var underPoisson = new ResidualWaves(region, fit, functions, fit.Expected, work);
        WavePower[] powers = underPoisson.ExaminedPowers;
        double dispersion = WavePower.Level(powers.AsSpan(0, Math.Min(powers.Length, FirstPassWaves)));
        bool isConstantRate = fit.Coefficients.Count == 1;
        if (dispersion <= 1 || isConstantRate)
        {
            return underPoisson;
        }

        double meanIntensityAtEvents = Vectors.Dot(fit.Expected, fit.Intensities) / fit.Expected.Sum();
        double VarianceIn(int cell)
        {
            double excess = (dispersion - 1) * fit.Intensities[cell] / meanIntensityAtEvents;
            return fit.Expected[cell] * (1 + excess) / dispersion;
        }

        return new ResidualWaves(region, fit, functions, Arithmetic.Tabulate(fit.Expected.Length, VarianceIn), work);
    }

    /// <summary>The fewest waves, and so the largest blocks, that give the degrees of freedom sought.</summary>
    private static Blocks LargestBlocks(ResidualWaves residuals)
    {
        int count = WaveRule.Model.CountToUse(residuals.ExaminedPowers, freedom => WavesFor(residuals, freedom));
        return Blocks.Of(residuals.Examined.GetRange(0, count));
    }

    /// <summary>How many of the longest waves give every function so many degrees of freedom.</summary>
    private static int WavesFor(ResidualWaves residuals, int freedom)
    {
        List<ResidualWave> all = residuals.Examined;

        // A wave gives at most one degree of freedom, so fewer than the rule ever asks for need not be tried.
        int count = WaveRule.Model.WhereFalling;
        while (count < all.Count)
        {
            bool splitsTie = all[count].Frequency < all[count - 1].Frequency * (1 + TieTolerance);
            if (!splitsTie && GiveFreedom(residuals, all.GetRange(0, count), freedom))
            {
                break;
            }

            count = Math.Min(all.Count, count + 1 + count / WavesPerExtraStep);
        }

        return count;
    }

    private static bool GiveFreedom(ResidualWaves residuals, List<ResidualWave> waves, int freedom)
    {
        Matrix<double> eachAlone = Matrix<double>.Build.DenseIdentity(residuals.FunctionCount);
        return eachAlone.EnumerateRows().All(function => residuals.Freedom(waves, function) >= freedom);
    }

    /// <summary>The blocks that the user asked for, or the smallest that can be had.</summary>
    private static Blocks BlocksOfSize(ResidualWaves residuals, Region region, Point size)
    {
        int BlocksOn(int axis) => (int)(region.WatchedSide(axis) / size[axis] + 0.5).Clamp(1, BlockLayout.MaxBlocks);
        int[] counts = Arithmetic.Tabulate(3, axis => axis < region.Dimension ? BlocksOn(axis) : 1);
        double total = (double)counts[0] * counts[1] * counts[2];
        int needed = Math.Max(BlockLayout.MinBlocks, residuals.TermCount + 2);
        if (total < needed)
        {
            throw Errors.TooFewBlocks((int)total, needed);
        }

        bool isFinerThanGrid = Enumerable.Range(0, 3).Any(axis => counts[axis] > residuals.Grid.Cells[axis]);
        if (total > MaxWaves || isFinerThanGrid)
        {
            return Blocks.Of(residuals.Longest(MaxWaves)) with { Warning = Warnings.BlocksEnlarged(MaxWaves) };
        }

        double volume = size.X * size.Y * size.Z;
        return new Blocks(residuals.ForBlocks(counts), Side: Math.Pow(volume, 1.0 / region.Dimension));
    }

    private static Matrix<double> Sum(IEnumerable<Matrix<double>> parts) => parts.Aggregate((sum, part) => sum + part);

    /// <summary>A function of a matrix that is symmetric but for rounding.</summary>
    private static Matrix<double> MapEigenvalues(Matrix<double> matrix, Func<double, double> function)
    {
        Matrix<double> symmetric = (matrix + matrix.Transpose()) / 2;
        var eigen = symmetric.Evd(Symmetricity.Symmetric);
        Vector<double> mapped = eigen.D.Diagonal().Map(function, Zeros.Include);
        return eigen.EigenVectors * Matrix<double>.Build.DenseOfDiagonalVector(mapped) * eigen.EigenVectors.Transpose();
    }

    /// <summary>The waves that stand for blocks of some side.</summary>
    private sealed record Blocks(List<ResidualWave> Waves, double Side, CodedWarning? Warning = null)
    {
        /// <summary>A block is half of the shortest wave.</summary>
        public static Blocks Of(List<ResidualWave> waves) => new(waves, Math.PI / waves[^1].Frequency);
    }
}
