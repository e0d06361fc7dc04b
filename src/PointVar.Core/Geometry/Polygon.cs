namespace PointVar.Geometry;

/// <summary>A planar window of any shape. Its rings are closed, and wound so that the window lies to the left of each edge.</summary>
internal sealed class Polygon : Region
{
    private readonly Lazy<EdgeIndex> _index;
    private readonly Lazy<Covariogram> _covariogram;

    public Polygon(Point[][] rings)
        : base(2, rings.SelectMany(ring => ring).Aggregate(Point.Min), rings.SelectMany(ring => ring).Aggregate(Point.Max))
    {
        Rings = rings;
        Edges = [.. rings.SelectMany(ring => Enumerable.Range(1, ring.Length - 1).Select(i => new Edge(ring[i - 1], ring[i]))).Where(edge => edge.From != edge.To)];
        Volume = Edges.Sum(edge => edge.RelativeTo(Minimum).Cross) / 2;
        _index = new(() => new(this));
        _covariogram = new(() => new(this));
    }

    public override Point[][] Rings { get; }

    public override bool FillsBounds => false;

    public Edge[] Edges { get; }

    public override double Volume { get; }

    public override double Width => _covariogram.Value.Width;

    public override bool Contains(Point point) => _index.Value.Contains(point);

    public override double Overlap(Point shift) => _covariogram.Value.At(shift.X, shift.Y);

    public override SphereShare? SphereShareAbout(Point centre, double range) => SphereShare.InPolygon.Find(this, centre, range);

    public override double Integrate(SmoothingKernel kernel, Point place) => new KernelInPolygon(kernel).Integrate(this, place);

    public override double[,] IntegrateCosines(int across, int up, Work work) => CosinesInPolygon.Integrate(this, across, up, work);

    public override Region Between(double from, double to) => throw new NotSupportedException("A polygon is not one-dimensional.");

    public override string ToString() => $"polygon in {DescribeBounds()}";

    /// <summary>At least the edges that come within the range of a place, relative to that place.</summary>
    public IEnumerable<Edge> EdgesNear(Point place, double range) => _index.Value.Near(place, range).Select(edge => Edges[edge].RelativeTo(place));

    public override double Boundary(double scale) => Rings.Sum(ring =>
    {
        double length = 0;
        Point last = ring[0];
        foreach (Point vertex in ring)
            if ((vertex - last).Length >= scale / 2) (length, last) = (length + (vertex - last).Length, vertex);
        return length + (ring[0] - last).Length;
    });

    /// <summary>Exact: each piece of an edge adds the area to its right in its own cell, and a full strip to the cells beyond.</summary>
    public override double[] CellVolumes(double[][] edges)
    {
        double[] xs = Array.ConvertAll(edges[0], x => x - Minimum.X), ys = Array.ConvertAll(edges[1], y => y - Minimum.Y);
        int width = xs.Length - 1, height = ys.Length - 1;
        double[] areas = new double[width * height], strips = new double[width * height];
        foreach (Edge edge in Edges)
        {
            (Point from, Point to) = edge.RelativeTo(Minimum);
            double XAt(double y) => from.X + (to.X - from.X) * (y - from.Y) / (to.Y - from.Y);
            double low = Math.Max(ys[0], Math.Min(from.Y, to.Y)), high = Math.Min(ys[height], Math.Max(from.Y, to.Y));
            for (int row = Math.Max(0, ys.FirstAtLeast(low) - 1); low < high; low = ys[++row])
            {
                double top = Math.Min(high, ys[row + 1]);
                AddPiece(row * width, Math.Min(XAt(low), XAt(top)), Math.Max(XAt(low), XAt(top)), (from.Y > to.Y ? 1 : -1) * (top - low));
            }
        }

        for (int row = 0; row < height; row++)
        {
            double covered = 0;
            for (int column = 0, cell = row * width; column < width; column++, cell++)
            {
                double across = xs[column + 1] - xs[column], area = areas[cell] + across * (covered += strips[cell]);
                areas[cell] = area < 1e-9 * across * (ys[row + 1] - ys[row]) ? 0 : area;
            }
        }

        return areas;

        void AddPiece(int rowStart, double left, double right, double drop)
        {
            double from = left;
            for (int column = xs.FirstAtLeast(left) - 1; column < width; from = xs[++column])
            {
                double to = Math.Min(right, xs[column + 1]), part = right > left ? drop * (to - from) / (right - left) : drop;
                if (column >= 0) areas[rowStart + column] += part * (xs[column + 1] - (from + to) / 2);
                if (column + 1 < width) strips[rowStart + column + 1] += part;
                if (to >= right) break;
            }
        }
    }
}

internal readonly record struct Edge(Point From, Point To)
{
    /// <summary>Twice the signed area of the triangle with the origin.</summary>
    public double Cross => From.X * To.Y - From.Y * To.X;

    /// <summary>The distance from the origin.</summary>
    public double Distance => At(Foot.Clamp(0, 1)).Length;

    /// <summary>Where the edge's line comes nearest to the origin, from 0 at its start to 1 at its end.</summary>
    private double Foot => -From.Dot(To - From) / (To - From).Dot(To - From);

    public Edge RelativeTo(Point origin) => new(From - origin, To - origin);

    public Point At(double share) => From + share * (To - From);

    /// <summary>Where the edge's line enters and leaves a circle about the origin; both are its nearest point if it misses.</summary>
    public (double Enters, double Leaves) Chord(double squaredRadius)
    {
        double foot = Foot, half = Math.Sqrt(Math.Max(0, squaredRadius - At(foot).Dot(At(foot))) / (To - From).Dot(To - From));
        return (foot - half, foot + half);
    }
}
