using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace PointVar.Waves;

/// <summary>
/// The cosines of a polygon's bounds, made orthonormal within the polygon against the constant and each other, by
/// rising frequency. Their integrals come from Green's theorem, so the cost is linear in the vertices.
/// </summary>
internal sealed class PolygonCosines
{
    private const int MostTerms = 1200;
    private static readonly ConditionalWeakTable<Polygon, ConcurrentDictionary<(double, double), PolygonCosines>> Known = new();
    private readonly WaveAxis[] _axes;
    private readonly List<int> _products = [];
    private readonly List<double> _frequencies = [];

    /// <summary>The rows of the Cholesky factor of the kept products' Gram matrix. The first is the constant's.</summary>
    private readonly List<double[]> _factor = [];

    private PolygonCosines(Polygon polygon, double frequency, double leastNovelty, Work work)
    {
        _axes = Spectrum.AxesUpTo(polygon, frequency, false);
        (double[] frequencies, int[] products) = Spectrum.Order(_axes, frequency);
        if (products.Length > MostTerms) throw Errors.TooLarge($"{products.Length} cosines on a polygon, where the limit is {MostTerms}", "Use a longer bandwidth, or -Estimator Binned.");
        int width = _axes[0].Count;
        double[,] integrals = Integrate(polygon, 2 * width, 2 * _axes[1].Count, work);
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
    public static Spectrum SpectrumOf(PointSet points, Polygon polygon, double frequency, double leastNovelty, Work work)
    {
        PolygonCosines cosines = Known.GetOrCreateValue(polygon).GetOrAdd((frequency, leastNovelty), _ => new(polygon, frequency, leastNovelty, work));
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

    /// <summary>∫ cos(pπs) cos(qπt) over the polygon, as ∮ sin(pπs)/(pπ) cos(qπt) dt, with s and t from 0 to 1 across the bounds.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static double[,] Integrate(Polygon polygon, int across, int up, Work work)
    {
        var integrals = new double[across, up];
        var (sines, cosines) = (new WaveAxis(0, 2, 2 * across - 1, true), new WaveAxis(0, 1, up, false));
        double[] x = new double[sines.Count], y = new double[up];
        foreach (Edge edge in polygon.Edges)
        {
            work.ThrowIfStopped();
            Edge local = edge.RelativeTo(polygon.Minimum);
            double ds = (local.To.X - local.From.X) / polygon.Side(0), dt = (local.To.Y - local.From.Y) / polygon.Side(1);
            double phase = Math.PI * (across * Math.Abs(ds) + up * Math.Abs(dt));
            int pieces = (int)Math.Ceiling(phase / 3);
            (double Node, double Weight)[] rule = Quadrature.Rule(phase < 0.05 ? 2 : phase < 0.5 ? 4 : 8);
            for (int piece = 0; dt != 0 && piece < pieces; piece++)
            {
                foreach ((double node, double weight) in rule)
                {
                    Point at = local.At((piece + node) / pieces);
                    sines.Evaluate(at.X / polygon.Side(0), x);
                    cosines.Evaluate(at.Y / polygon.Side(1), y);
                    for (int p = 0; p < across; p++)
                    {
                        double factor = (p == 0 ? at.X / polygon.Side(0) : x[2 * p] / (p * Math.PI)) * weight * dt / pieces * polygon.BoundsVolume;
                        for (int q = 0; q < up; q++) integrals[p, q] += factor * y[q];
                    }
                }
            }
        }

        return integrals;
    }
}
