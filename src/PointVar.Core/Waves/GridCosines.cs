namespace PointVar.Waves;

/// <summary>A product of cosines at the centres of a grid's cells.</summary>
/// <param name="IsSymmetric">Whether it is the same after reflecting any axis.</param>
internal sealed record GridCosine(double Frequency, double[] Values, bool IsSymmetric);

internal static class GridCosines
{
    /// <summary>By rising frequency, without the constant, and without those too short for the grid.</summary>
    public static IEnumerable<GridCosine> Lowest(Grid grid, Region region, int count)
    {
        WaveAxis[] axes = Spectrum.AxesUpTo(region, Spectrum.FrequencyOfTerm(region, count), false);
        return Below(grid, region, Arithmetic.Tabulate(3, axis => Math.Min(axes[axis].Count, grid.Cells[axis]))).Take(count);
    }

    /// <summary>Those with fewer half-waves on each axis than given.</summary>
    public static IEnumerable<GridCosine> Below(Grid grid, Region region, int[] counts)
    {
        WaveAxis[] axes = Arithmetic.Tabulate(3, axis => new WaveAxis(0, axis < region.Dimension ? region.Side(axis) : 1, counts[axis], false));
        (double[] frequencies, int[] products) = Spectrum.Order(axes, double.PositiveInfinity);
        return products.Select((product, i) =>
        {
            int[] waves = [product % counts[0], product / counts[0] % counts[1], product / (counts[0] * counts[1])];
            double[][] factors = Arithmetic.Tabulate(3, axis => Arithmetic.Tabulate(grid.Cells[axis], cell => waves[axis] == 0 ? 1 : Math.Sqrt(2) * Math.Cos(Math.PI * waves[axis] * (cell + 0.5) / grid.Cells[axis])));
            var values = new double[grid.Count];
            int next = 0;
            foreach (double z in factors[2])
            {
                foreach (double y in factors[1])
                    foreach (double x in factors[0]) values[next++] = x * y * z;
            }

            return new GridCosine(frequencies[i], values, Array.TrueForAll(waves, wave => wave % 2 == 0));
        });
    }
}
