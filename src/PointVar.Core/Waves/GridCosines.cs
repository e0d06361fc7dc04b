using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Waves;

/// <summary>A product of cosines at the centres of a grid's cells.</summary>
/// <param name="IsSymmetric">Whether it is the same after reflecting any axis.</param>
internal sealed record GridCosine(double Frequency, double[] Values, bool IsSymmetric);

/// <summary>
/// The cosines of a region's bounds on a grid over them, each with mean square 1, computed as needed. On a line
/// with gaps they run through the watched time alone, as if the gaps were closed up.
/// </summary>
internal static class GridCosines
{
    /// <summary>By rising frequency, without the constant, and without those too short for the grid.</summary>
    public static IEnumerable<GridCosine> Lowest(Grid grid, Region region, int count)
    {
        if (region.HasGaps)
        {
            return Below(grid, region, [Math.Min(count + 1, grid.Cells[0]), 1, 1]);
        }

        double frequency = Spectrum.FrequencyOfTerm(region, count);
        WaveAxis[] axes = Spectrum.AxesUpTo(region, frequency, periodic: false);
        int[] counts = Arithmetic.Tabulate(3, axis => Math.Min(axes[axis].Count, grid.Cells[axis]));
        return Below(grid, region, counts).Take(count);
    }

    /// <summary>Those with fewer half-waves on each axis than given.</summary>
    public static IEnumerable<GridCosine> Below(Grid grid, Region region, int[] counts)
    {
        if (region.HasGaps)
        {
            return AcrossGaps(grid, region, counts[0]);
        }

        WaveAxis AxisOf(int axis)
        {
            double side = axis < region.Dimension ? region.Side(axis) : 1;
            return new WaveAxis(Origin: 0, side, counts[axis], IsPeriodic: false);
        }

        WaveAxis[] axes = Arithmetic.Tabulate(3, AxisOf);
        (double[] frequencies, int[] products) = Spectrum.Order(axes, double.PositiveInfinity);
        return products.Select((product, i) => Evaluate(grid, WaveProduct.At(product, axes), frequencies[i]));
    }

    private static IEnumerable<GridCosine> AcrossGaps(Grid grid, Region region, int count)
    {
        double[] volumes = region.CellVolumes(grid);
        var centres = new double[volumes.Length];
        double watched = 0;
        for (int cell = 0; cell < volumes.Length; cell++)
        {
            centres[cell] = watched + volumes[cell] / 2;
            watched += volumes[cell];
        }

        for (int halfWaves = 1; halfWaves < count; halfWaves++)
        {
            double frequency = Math.PI * halfWaves / region.Volume;
            double[] values = Array.ConvertAll(centres, centre => Math.Sqrt(2) * Math.Cos(frequency * centre));
            yield return new GridCosine(frequency, values, IsSymmetric: false);
        }
    }

    private static GridCosine Evaluate(Grid grid, WaveProduct waves, double frequency)
    {
        double[] alongX = AtCentres(waves.X, grid.Cells[0]);
        double[] alongY = AtCentres(waves.Y, grid.Cells[1]);
        double[] alongZ = AtCentres(waves.Z, grid.Cells[2]);

        var values = new double[grid.Count];
        int cell = 0;
        foreach (double z in alongZ)
        {
            foreach (double y in alongY)
            {
                foreach (double x in alongX)
                {
                    values[cell] = x * y * z;
                    cell++;
                }
            }
        }

        bool isSymmetric = waves.X % 2 == 0 && waves.Y % 2 == 0 && waves.Z % 2 == 0;
        return new GridCosine(frequency, values, isSymmetric);
    }

    private static double[] AtCentres(int halfWaves, int cells)
    {
        double Cosine(int cell) => Math.Sqrt(2) * Math.Cos(Math.PI * halfWaves * (cell + 0.5) / cells);
        return Arithmetic.Tabulate(cells, cell => halfWaves == 0 ? 1 : Cosine(cell));
    }
}
