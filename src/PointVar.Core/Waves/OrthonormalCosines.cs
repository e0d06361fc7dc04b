using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace PointVar.Waves;

/// <summary>
/// The cosines of a region's bounds, made orthonormal within the region against the constant and each other, by
/// rising frequency.
/// </summary>
internal sealed class OrthonormalCosines
{
    private const int MostTerms = 1200;
    private static readonly ConditionalWeakTable<Region, ConcurrentDictionary<(double, double), OrthonormalCosines>> Known = new();
    private readonly WaveAxis[] _axes;
    private readonly List<int> _products = [];
    private readonly List<double> _frequencies = [];

    /// <summary>The rows of the Cholesky factor of the kept products' Gram matrix. The first is the constant's.</summary>
    private readonly List<double[]> _factor = [];

    private OrthonormalCosines(Region region, double frequency, double leastNovelty, Work work)
    {
        _axes = Spectrum.AxesUpTo(region, frequency, false);
        (double[] frequencies, int[] products) = Spectrum.Order(_axes, frequency);
        if (products.Length > MostTerms) throw Errors.TooLarge($"{products.Length} cosines on a polygon, where the limit is {MostTerms}", "Use a longer bandwidth, or -Estimator Binned.");
        int width = _axes[0].Count;
        double[,] integrals = region.IntegrateCosines(2 * width, 2 * _axes[1].Count, work);
        double Gram(int a, int b)
        {
            int sumX = a % width + b % width, gapX = Math.Abs(a % width - b % width), sumY = a / width + b / width, gapY = Math.Abs(a / width - b / width);
            return (integrals[sumX, sumY] + integrals[sumX, gapY] + integrals[gapX, sumY] + integrals[gapX, gapY]) / 4;
        }

        for (int i = -1; i < products.Length; i++)
        {
            work.ThrowIfStopped();
            int product = i < 0 ? 0 : products[i];
            double[] row = Solve([.. _products.Select(kept => Gram(product, kept))]);
            double whole = Gram(product, product), novel = whole - row.Sum(value => value * value);
            if (novel <= leastNovelty * whole) continue;
            _factor.Add([.. row, Math.Sqrt(novel)]);
            _products.Add(product);
            if (i >= 0) _frequencies.Add(frequencies[i]);
        }
    }

    /// <param name="leastNovelty">A cosine is skipped unless earlier ones leave this share of its square unexplained.</param>
    public static Spectrum SpectrumOf(PointSet points, Region region, double frequency, double leastNovelty, Work work)
    {
        OrthonormalCosines cosines = Known.GetOrCreateValue(region).GetOrAdd((frequency, leastNovelty), _ => new(region, frequency, leastNovelty, work));
        double[] sums = WaveSums.Of(points, cosines._axes, work);
        double[] scores = cosines.Solve([.. cosines._products.Select(product => sums[product])]);
        return new([.. cosines._frequencies], [.. scores.Skip(1).Select(score => score * score)]);
    }

    /// <summary>Forward substitution, in place.</summary>
    private double[] Solve(double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double[] row = _factor[i];
            for (int j = 0; j < i; j++) values[i] -= row[j] * values[j];
            values[i] /= row[i];
        }

        return values;
    }

}
