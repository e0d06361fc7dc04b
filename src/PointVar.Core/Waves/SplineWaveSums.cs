using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.IntegralTransforms;

namespace PointVar.Waves;

/// <summary>
/// Wave sums in time linear in the points: spread each over a grid with a B-spline, transform the grid, and divide by
/// the spline's own transform. Aliasing leaves about 10⁻⁷ of a sum's size, or 10⁻⁴ in the shortest waves of a large 3-D set.
/// </summary>
internal static class SplineWaveSums
{
    private const int HighestOrder = 8;

    public static double[] Of(PointSet points, WaveAxis[] axes, Work work)
    {
        SplineAxis[] splines = Array.ConvertAll(axes, axis => SplineAxis.For(axis, points.Dimension));
        double nodes = (double)splines[0].Nodes * splines[1].Nodes * splines[2].Nodes;
        if (nodes > 1.5e8) throw Errors.TooLarge($"a grid of {nodes:0.#e0} cells", "Use a longer bandwidth, or the Kernel or Centered estimator.");
        double[] values = work.MapSlices(points.Length, 1 << 16, (int)(4e6 / nodes).Clamp(1, 16), (from, to) => Spread(points, from, to, splines, work)).AddUp();

        // Each pass transforms the fastest axis and makes it the slowest, so three restore the order.
        foreach (SplineAxis spline in splines) values = Transform(values, spline, work);
        return values;
    }

    [MethodImpl(Arithmetic.Hot)]
    private static double[] Spread(PointSet points, int from, int to, SplineAxis[] splines, Work work)
    {
        int width = splines[0].Nodes, height = splines[1].Nodes;
        double[] grid = new double[width * height * splines[2].Nodes];
        double[] x = new double[splines[0].Order], y = new double[splines[1].Order], z = new double[splines[2].Order];
        for (int i = from; i < to; i++)
        {
            if ((i & 0xFFFF) == 0) work.ThrowIfStopped();
            Point point = points[i];
            int corner = splines[0].Weigh(point.X, x) + width * (splines[1].Weigh(point.Y, y) + height * splines[2].Weigh(point.Z, z));
            for (int c = 0; c < z.Length; c++)
            {
                for (int b = 0; b < y.Length; b++)
                {
                    double mass = points.EventsAt(i) * z[c] * y[b];
                    int start = corner + width * (b + height * c);
                    for (int a = 0; a < x.Length; a++) grid[start + a] += mass * x[a];
                }
            }
        }

        return grid;
    }

    private static double[] Transform(double[] values, SplineAxis spline, Work work)
    {
        if (spline.Nodes == 1) return values;
        WaveAxis axis = spline.Waves;
        int lines = values.Length / spline.Nodes;
        var result = new double[lines * axis.Count];
        Complex[] corrections = Arithmetic.Tabulate(axis.Count, wave => spline.Correction(axis.HalfWaves(wave)));
        work.For(lines, line =>
        {
            var period = new Complex[2 * spline.Cells];
            for (int node = 0; node < spline.Nodes; node++) period[node] = values[line * spline.Nodes + node];
            Fourier.Inverse(period, FourierOptions.NoScaling);
            for (int wave = 0; wave < axis.Count; wave++)
            {
                Complex sum = period[axis.HalfWaves(wave)] * corrections[wave];
                result[wave * lines + line] = axis.IsSine(wave) ? sum.Imaginary : sum.Real;
            }
        });
        return result;
    }

    /// <summary>Node n lies at n + 1 − Order/2 cells from the side's start.</summary>
    private sealed record SplineAxis(WaveAxis Waves, int Cells, int Order)
    {
        private static readonly double[] Reciprocals = Arithmetic.Tabulate(HighestOrder, n => 1.0 / n);
        private readonly double _cellsPerUnit = Cells / Waves.Side;

        public int Nodes => Cells + Order - 1;

        public static SplineAxis For(WaveAxis waves, int dimension)
        {
            if (waves.Count == 1) return new(waves, 1, 1);
            int affordable = dimension == 1 ? 1 << 14 : dimension == 2 ? 256 : 64;
            int cells = Arithmetic.NextPowerOfTwo(Math.Max(affordable, (dimension == 3 ? 2 : 4) * waves.Count));
            double alias = waves.Count / (2.0 * cells - waves.Count);
            return new(waves, cells, ((int)Math.Ceiling(Math.Log(1e-7) / Math.Log(alias))).Clamp(2, HighestOrder));
        }

        /// <summary>Fills in the spline's weights by the recurrence of Cox and de Boor, and returns the first node.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Weigh(double coordinate, double[] weights)
        {
            weights[0] = 1;
            if (weights.Length == 1) return 0;
            double position = (coordinate - Waves.Origin) * _cellsPerUnit;
            int cell = ((int)position).Clamp(0, Cells - 1);
            double t = position - cell;
            for (int degree = 1; degree < weights.Length; degree++)
            {
                double carried = 0;
                for (int n = 0; n < degree; n++)
                {
                    double share = weights[n] * Reciprocals[degree];
                    weights[n] = carried + (n + 1 - t) * share;
                    carried = (t + degree - 1 - n) * share;
                }

                weights[degree] = carried;
            }

            return cell;
        }

        /// <summary>Undoes the nodes' offset and the spline's damping, sincᴼʳᵈᵉʳ.</summary>
        public Complex Correction(int halfWaves)
        {
            double angle = Math.PI * halfWaves / Cells, damping = halfWaves == 0 ? 1 : Math.Pow(Math.Sin(angle / 2) / (angle / 2), Order);
            return Complex.FromPolarCoordinates(1 / damping, angle * (1 - Order / 2.0));
        }
    }
}
