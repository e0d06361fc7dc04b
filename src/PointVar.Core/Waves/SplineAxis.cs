using System.Numerics;
using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Waves;

/// <summary>
/// One axis of the grid on which points are spread by a B-spline. Node n lies at n + 1 − Order/2 cells from the side's
/// start.
/// </summary>
internal sealed record SplineAxis(WaveAxis Waves, int Cells, int Order)
{
    /// <summary>The order is chosen so that aliasing leaves this share of a sum's size.</summary>
    private const double Accuracy = 1e-7;

    private const int MinOrder = 2;

    /// <summary>A point in space touches the cube of this many nodes.</summary>
    private const int MaxOrder = 8;

    private static readonly double[] Reciprocals = Arithmetic.Tabulate(MaxOrder, n => 1.0 / n);

    private readonly double _cellsPerUnit = Cells / Waves.Side;

    public int Nodes => Cells + Order - 1;

    public static SplineAxis For(WaveAxis waves, int dimension)
    {
        if (waves.Count == 1)
        {
            return new SplineAxis(waves, Cells: 1, Order: 1);
        }

        // More cells allow a lower order, so take as many as are cheap. In space, memory allows fewer for each wave.
        (int cheapCells, int minCellsPerWave) = dimension switch
        {
            1 => (1 << 14, 4),
            2 => (256, 4),
            _ => (64, 2),
        };
        int cells = Arithmetic.NextPowerOfTwo(Math.Max(cheapCells, minCellsPerWave * waves.Count));

        // Each order multiplies the nearest alias of the shortest wave by this.
        double aliasRatio = waves.Count / (2.0 * cells - waves.Count);
        int order = (int)Math.Ceiling(Math.Log(Accuracy) / Math.Log(aliasRatio));
        return new SplineAxis(waves, cells, order.Clamp(MinOrder, MaxOrder));
    }

    /// <summary>Fills in the spline's weights by Cox and de Boor's recurrence, and returns the first node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Weigh(double coordinate, double[] weights)
    {
        weights[0] = 1;
        if (weights.Length == 1)
        {
            return 0;
        }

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

    /// <summary>Undoes the nodes' offset, and the spline's damping: sinc to the power of the order.</summary>
    public Complex Correction(int halfWaves)
    {
        double angle = Math.PI * halfWaves / Cells;
        double damping = halfWaves == 0 ? 1 : Math.Pow(Math.Sin(angle / 2) / (angle / 2), Order);
        return Complex.FromPolarCoordinates(1 / damping, angle * (1 - Order / 2.0));
    }
}
