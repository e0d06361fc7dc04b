namespace PointVar.IO;

/// <summary>Arranges values at scattered rows into a grid or a series.</summary>
internal static class Lattice
{
    /// <summary>
    /// A place is the centre of its cell. A time starts its step, and the last step is as long as the median one.
    /// Cells that no row names have no data.
    /// </summary>
    public static Covariate Of(string name, string source, int dimension, IReadOnlyList<Point> places, IReadOnlyList<double> values, long? startTicks)
    {
        double[][] centres = Arithmetic.Tabulate(dimension, axis => PointSet.From([[.. places.Select(place => place[axis])]]).Axis(0));
        if (centres.Any(axis => axis.Length < 2)) throw ReadErrors.InvalidFile(source, $"a covariate needs at least two times, or two places on each axis");
        double cells = centres.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (cells > 5.0 * places.Count) throw ReadErrors.InvalidFile(source, $"its {places.Count:N0} places do not form a grid; interpolate them to one first");

        double[] grid = Arithmetic.Tabulate((int)cells, _ => double.NaN);
        for (int row = 0; row < places.Count; row++)
        {
            int cell = 0;
            for (int axis = dimension - 1; axis >= 0; axis--) cell = cell * centres[axis].Length + centres[axis].FirstAtLeast(places[row][axis]);
            if (!double.IsNaN(grid[cell]) && grid[cell] != values[row]) throw ReadErrors.InvalidFile(source, $"its data row {row + 1} repeats a place or time with another value");
            grid[cell] = values[row];
        }

        return new(name, Array.ConvertAll(centres, axis => startTicks is null ? Around(axis) : From(axis)), grid, startTicks);
    }

    private static double[] Around(double[] centres) =>
        [1.5 * centres[0] - 0.5 * centres[1], .. centres.Skip(1).Select((centre, i) => (centre + centres[i]) / 2), 1.5 * centres[^1] - 0.5 * centres[^2]];

    private static double[] From(double[] times) => [.. times, times[^1] + times.Skip(1).Select((time, i) => time - times[i]).OrderBy(step => step).ElementAt((times.Length - 1) / 2)];
}
