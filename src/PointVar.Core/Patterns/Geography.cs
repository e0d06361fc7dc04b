namespace PointVar.Patterns;

/// <summary>Makes windows in kilometres from degrees of longitude and latitude.</summary>
internal static class Geography
{
    /// <summary>An edge that is straight in degrees is curved in kilometres, so it is cut into steps this long.</summary>
    private const double LongestStep = 0.05;

    private const double TolerableDistortion = 0.01;

    public static bool IsDegrees(Point point) => point.X is >= -180 and <= 360 && Math.Abs(point.Y) <= 90;

    public static PointVarException NotDegrees(string where, Point point) =>
        Errors.NotDegrees(where, point.X, point.Y, looksSwapped: IsDegrees(new Point(point.Y, point.X)));

    public static PointWindow Project(PointWindow plane)
    {
        Region region = plane.Region;
        if (!IsDegrees(region.Minimum) || !IsDegrees(region.Maximum)) throw NotDegrees("The window", IsDegrees(region.Minimum) ? region.Maximum : region.Minimum);
        Point[][] rings = Array.ConvertAll(region.Rings, Subdivide);
        var projection = Projection.Around(rings.SelectMany(ring => ring));
        var polygon = new Polygon(Array.ConvertAll(rings, ring => Array.ConvertAll(ring, projection.ToKilometres)));
        RequireHemisphere(polygon.Rings.SelectMany(ring => ring));
        return PointWindow.OfProjected(polygon, projection, plane);
    }

    /// <summary>A ring that jumps from 179° to −179° crosses the date line. Such an outline is moved to longitudes from 0° to 360°.</summary>
    public static Outline AcrossDateLine(Outline outline)
    {
        bool jumps = outline.Parts.SelectMany(part => part).Any(ring => ring.Skip(1).Where((vertex, i) => Math.Abs(vertex.X - ring[i].X) is > 180 and < 360).Any());
        Point[] Move(Point[] ring) => Array.ConvertAll(ring, vertex => vertex.X < 0 ? vertex with { X = vertex.X + 360 } : vertex);
        return jumps ? new([.. outline.Parts.Select(part => Array.ConvertAll(part, Move))]) : outline;
    }

    public static void RequireHemisphere(IEnumerable<Point> kilometres)
    {
        if (kilometres.Any(point => point.Length > Math.Sqrt(2) * Projection.Radius)) throw Errors.RegionTooLarge();
    }

    /// <summary>Why distances in a window cannot be trusted, if it is too large to be flat.</summary>
    public static CodedWarning? DistortionWarning(Region region)
    {
        double distortion = Projection.Distortion(region.Rings.SelectMany(ring => ring).Max(vertex => vertex.Length));
        return distortion <= TolerableDistortion
            ? null
            : Warnings.MapDistortion(Math.Min(9.99, distortion));
    }

    private static Point[] Subdivide(Point[] ring)
    {
        var vertices = new List<Point> { ring[0] };
        for (int i = 1; i < ring.Length; i++)
        {
            var edge = new Edge(ring[i - 1], ring[i]);
            int steps = (int)Math.Ceiling((edge.To - edge.From).Length / LongestStep);
            for (int step = 1; step <= steps; step++) vertices.Add(step == steps ? edge.To : edge.At((double)step / steps));
        }

        return [.. vertices];
    }
}
