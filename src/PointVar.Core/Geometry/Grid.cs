namespace PointVar.Geometry;

/// <summary>
/// Equal cells on three axes, numbered with x fastest. An axis that the data lacks has one cell of length 1.
/// A cell includes its low edges; the last also includes its high edge.
/// </summary>
internal sealed class Grid(int dimension, Point origin, Point step, int[] cells)
{
    /// <summary>A point that rounding left this share of a cell below an edge is on the edge.</summary>
    public const double Snap = 1e-9;

    public int Dimension { get; } = dimension;

    public Point Origin { get; } = origin;

    public Point Step { get; } = step;

    public int[] Cells { get; } = cells;

    public int Count { get; } = cells[0] * cells[1] * cells[2];

    public double CellVolume => Step.X * Step.Y * Step.Z;

    public static Grid Over(Region region, Func<int, int> cellsOnAxis)
    {
        int[] cells = Arithmetic.Tabulate(3, axis => axis < region.Dimension ? Math.Max(1, cellsOnAxis(axis)) : 1);
        return new(region.Dimension, region.Minimum, Point.From(axis => axis < region.Dimension ? region.Side(axis) / cells[axis] : 1), cells);
    }

    /// <summary>Nearly cubic cells over the region's bounds, of which about <paramref name="count"/> lie in the region.</summary>
    public static Grid WithAbout(Region region, double count, double mostInBounds = 1 << 22)
    {
        double side = SideFor(region, Math.Min(mostInBounds, count * region.BoundsVolume / region.Volume));
        return Over(region, axis => (int)Math.Round(region.Side(axis) / side));
    }

    /// <summary>The side of a cube such that <paramref name="count"/> cover the bounds, with one across any thinner axis.</summary>
    public static double SideFor(Region region, double count)
    {
        double[] sides = Arithmetic.Tabulate(region.Dimension, region.Side);
        Array.Sort(sides);
        double volume = region.BoundsVolume;
        for (int thin = 0; ; volume /= sides[thin++])
        {
            double side = Math.Pow(volume / count, 1.0 / (sides.Length - thin));
            if (side <= sides[thin] || thin == sides.Length - 1) return side;
        }
    }

    public int IndexOn(int axis, double coordinate) => ((int)((coordinate - Origin[axis]) / Step[axis] + Snap)).Clamp(0, Cells[axis] - 1);

    public int IndexOf(Point point) => IndexOn(0, point.X) + Cells[0] * (IndexOn(1, point.Y) + Cells[1] * IndexOn(2, point.Z));

    public int Position(int cell, int axis) => axis == 0 ? cell % Cells[0] : axis == 1 ? cell / Cells[0] % Cells[1] : cell / (Cells[0] * Cells[1]);

    public double Edge(int axis, int index) => Origin[axis] + index * Step[axis];

    public double[][] Edges() => Arithmetic.Tabulate(3, axis => Arithmetic.Tabulate(Cells[axis] + 1, index => Edge(axis, index)));

    public Point Centre(int cell) => Point.From(axis => axis < Dimension ? Origin[axis] + (Position(cell, axis) + 0.5) * Step[axis] : 0);

}
