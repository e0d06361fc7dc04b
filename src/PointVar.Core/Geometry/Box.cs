namespace PointVar.Geometry;

/// <summary>An interval, a rectangle or a cuboid, with sides along the axes.</summary>
internal sealed class Box(int dimension, Point minimum, Point maximum) : Region(dimension, minimum, maximum)
{
    public override double Volume => BoundsVolume;

    public override double Width => Arithmetic.Tabulate(Dimension, Side).Min();

    public override bool FillsBounds => true;

    public override Point[][] Rings => [[Minimum, new(Maximum.X, Minimum.Y), Maximum, new(Minimum.X, Maximum.Y), Minimum]];

    public static Box Interval(double from, double to) => new(1, new(from), new(to));

    public override bool Contains(Point point) =>
        point.X >= Minimum.X && point.X <= Maximum.X
        && point.Y >= Minimum.Y && point.Y <= Maximum.Y
        && point.Z >= Minimum.Z && point.Z <= Maximum.Z;

    public override double Overlap(Point shift)
    {
        double volume = 1;
        for (int axis = 0; axis < Dimension; axis++) volume *= Math.Max(0, Side(axis) - Math.Abs(shift[axis]));
        return volume;
    }

    public override SphereShare? SphereShareAbout(Point centre, double range) => SphereShare.InBox.Find(this, centre, range);

    public override double Integrate(SmoothingKernel kernel, Point place) => new KernelInBox(kernel).Integrate(this, place);

    /// <summary>Over the whole of the bounds, every cosine but the constant averages 0.</summary>
    public override double[,] IntegrateCosines(int across, int up, Work work)
    {
        var integrals = new double[across, up];
        integrals[0, 0] = Volume;
        return integrals;
    }

    public override Region Between(double from, double to) => Interval(from, to);

    public override string ToString() => DescribeBounds();

    public override double Boundary(double scale) => Arithmetic.Tabulate(Dimension, axis => 2 * Volume / Side(axis)).Sum();

    public override double[] CellVolumes(double[][] edges)
    {
        double[][] lengths = Arithmetic.Tabulate(3, axis => Arithmetic.Tabulate(edges[axis].Length - 1, i => axis >= Dimension
            ? 1
            : Math.Max(0, Math.Min(Maximum[axis], edges[axis][i + 1]) - Math.Max(Minimum[axis], edges[axis][i]))));
        var volumes = new double[lengths[0].Length * lengths[1].Length * lengths[2].Length];
        int cell = 0;
        foreach (double depth in lengths[2])
        {
            foreach (double height in lengths[1])
                foreach (double width in lengths[0]) volumes[cell++] = width * height * depth;
        }

        return volumes;
    }
}
