namespace PointVar.Geometry;

/// <summary>The geometry of a window, as every estimator sees it. Edges are included.</summary>
internal abstract class Region(int dimension, Point minimum, Point maximum)
{
    public int Dimension { get; } = dimension;

    public Point Minimum { get; } = minimum;

    public Point Maximum { get; } = maximum;

    public abstract double Volume { get; }

    public double BoundsVolume => Side(0) * (Dimension > 1 ? Side(1) : 1) * (Dimension > 2 ? Side(2) : 1);

    /// <summary>Distances this close are equal: the error that storing the coordinates as doubles may have left.</summary>
    public double Tolerance { get; } = 5e-16 * (minimum.Length + maximum.Length);

    /// <summary>The window overlaps its own copy after every shift shorter than this.</summary>
    public abstract double Width { get; }

    public double Side(int axis) => Maximum[axis] - Minimum[axis];

    public void RequireWiderThan(double distance, string what, Units units)
    {
        if (distance + Tolerance >= Width) throw Errors.BandwidthTooLarge(what, units.Describe(distance), units.Describe(Width));
    }

    public abstract bool Contains(Point point);

    /// <summary>γ(v) = |W ∩ (W + v)|.</summary>
    public abstract double Overlap(Point shift);

    /// <summary>The size of the boundary, ignoring detail finer than <paramref name="scale"/>.</summary>
    public abstract double Boundary(double scale);

    /// <summary>The volume of the window within each cell, with x fastest, given the cells' ascending edges on three axes.</summary>
    public abstract double[] CellVolumes(double[][] edges);

    public double[] CellVolumes(Grid grid) => CellVolumes(grid.Edges());
}
