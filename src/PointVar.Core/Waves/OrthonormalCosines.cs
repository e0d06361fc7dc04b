using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Waves;

/// <summary>
/// The cosines of a region's bounds, made orthonormal within the region against the constant and each other, by
/// rising frequency.
/// </summary>
internal sealed class OrthonormalCosines
{
    /// <summary>The time grows as the cube of the terms.</summary>
    private const int MaxTerms = 1200;

    /// <summary>The cosines depend on the region alone, so patterns that share a window share them.</summary>
    private static readonly ConditionalWeakTable<Region, ConcurrentDictionary<Choice, OrthonormalCosines>> Cache =
        new();

    private readonly WaveAxis[] _axes;

    /// <summary>The products that were kept. The first is the constant.</summary>
    private readonly List<int> _products = [];

    /// <summary>Of the kept products after the constant.</summary>
    private readonly List<double> _frequencies = [];

    /// <summary>The rows of the Cholesky factor of the kept products' Gram matrix.</summary>
    private readonly List<double[]> _factor = [];

    private OrthonormalCosines(Region region, Choice choice, Work work)
    {
        _axes = Spectrum.AxesUpTo(region, choice.Frequency, periodic: false);
        (double[] frequencies, int[] products) = Spectrum.Order(_axes, choice.Frequency);
        if (products.Length > MaxTerms)
        {
            throw Errors.TooLarge(
                $"{products.Length} cosines on a polygon, where the limit is {MaxTerms}",
                "Use a longer bandwidth, or -Estimator Binned."
            );
        }

        double[,] integrals = region.IntegrateCosines(2 * _axes[0].Count, 2 * _axes[1].Count, work);
        TryKeep(product: 0, integrals, choice.MinNewShare);
        for (int i = 0; i < products.Length; i++)
        {
            work.ThrowIfStopped();
            if (TryKeep(products[i], integrals, choice.MinNewShare))
            {
                _frequencies.Add(frequencies[i]);
            }
        }
    }

    /// <param name="minNewShare">A cosine is kept if earlier ones leave more than this of its square.</param>
    public static Spectrum SpectrumOf(PointSet points, Region region, double frequency, double minNewShare, Work work)
    {
        OrthonormalCosines cosines = Cache
            .GetOrCreateValue(region)
            .GetOrAdd(new Choice(frequency, minNewShare), choice => new OrthonormalCosines(region, choice, work));

        double[] sums = WaveSums.Of(points, cosines._axes, work);
        double[] scores = cosines.Solve([.. cosines._products.Select(product => sums[product])]);
        double[] powers = [.. scores.Skip(1).Select(score => score * score)];
        return new Spectrum([.. cosines._frequencies], powers);
    }

    /// <summary>Adds a row to the Cholesky factor, unless the kept products nearly explain this one.</summary>
    private bool TryKeep(int product, double[,] integrals, double minNewShare)
    {
        double[] row = Solve([.. _products.Select(kept => InnerProduct(product, kept, integrals))]);
        double squaredNorm = InnerProduct(product, product, integrals);
        double unexplained = squaredNorm - row.Sum(value => value * value);
        if (unexplained <= minNewShare * squaredNorm)
        {
            return false;
        }

        _factor.Add([.. row, Math.Sqrt(unexplained)]);
        _products.Add(product);
        return true;
    }

    /// <summary>On each axis, cos a cos b = (cos(a + b) + cos(a − b))/2.</summary>
    private double InnerProduct(int first, int second, double[,] integrals)
    {
        WaveProduct a = WaveProduct.At(first, _axes);
        WaveProduct b = WaveProduct.At(second, _axes);
        int sumX = a.X + b.X;
        int sumY = a.Y + b.Y;
        int gapX = Math.Abs(a.X - b.X);
        int gapY = Math.Abs(a.Y - b.Y);
        return (integrals[sumX, sumY] + integrals[sumX, gapY] + integrals[gapX, sumY] + integrals[gapX, gapY]) / 4;
    }

    /// <summary>Forward substitution, in place.</summary>
    private double[] Solve(double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double[] row = _factor[i];
            for (int j = 0; j < i; j++)
            {
                values[i] -= row[j] * values[j];
            }

            values[i] /= row[i];
        }

        return values;
    }

    private readonly record struct Choice(double Frequency, double MinNewShare);
}
