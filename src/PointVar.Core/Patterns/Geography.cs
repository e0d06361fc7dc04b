using PointVar.Diagnostics;
using PointVar.Geometry;

namespace PointVar.Patterns;

/// <summary>Makes windows in kilometres from degrees of longitude and latitude.</summary>
internal static class Geography
{
    /// <summary>An edge that is straight in degrees is curved in kilometres, so it is cut into such steps.</summary>
    private const double MaxStepDegrees = 0.05;

    private const double TolerableDistortion = 0.01;

    /// <summary>The distortion grows without limit towards the antipode, and a message stops at 999%.</summary>
    private const double MaxReportedDistortion = 9.99;

    public static bool IsDegrees(Point point) => point.X is >= -180 and <= 360 && Math.Abs(point.Y) <= 90;

    public static PointVarException NotDegrees(string where, Point point) =>
        Errors.NotDegrees(where, point.X, point.Y, looksSwapped: IsDegrees(new Point(point.Y, point.X)));

    public static PointWindow Project(PointWindow plane)
    {
        Region region = plane.Region;
        foreach (Point corner in (Point[])[region.Minimum, region.Maximum])
        {
            if (!IsDegrees(corner))
            {
                throw NotDegrees("The window", corner);
            }
        }

        Point[][] rings = Array.ConvertAll(region.Rings, Subdivide);
        var projection = Projection.Around(rings.SelectMany(ring => ring));
        var polygon = new Polygon(Array.ConvertAll(rings, ring => Array.ConvertAll(ring, projection.ToKilometres)));
        RequireHemisphere(polygon.Rings.SelectMany(ring => ring));
        return PointWindow.OfProjected(polygon, projection, plane);
    }

    /// <summary>An outline that crosses the date line is moved to longitudes from 0° to 360°.</summary>
    public static Outline AcrossDateLine(Outline outline)
    {
        if (!outline.Parts.SelectMany(part => part).Any(CrossesDateLine))
        {
            return outline;
        }

        static Point East(Point vertex) => vertex.X < 0 ? vertex with { X = vertex.X + 360 } : vertex;
        static Point[] Move(Point[] ring) => Array.ConvertAll(ring, East);
        return new Outline([.. outline.Parts.Select(part => Array.ConvertAll(part, Move))]);
    }

    public static void RequireHemisphere(IEnumerable<Point> kilometres)
    {
        double hemisphereRadius = Math.Sqrt(2) * Projection.Radius;
        if (kilometres.Any(point => point.Length > hemisphereRadius))
        {
            throw Errors.RegionTooLarge();
        }
    }

    /// <summary>Why distances in a window cannot be trusted, if it is too large to be flat.</summary>
    public static CodedWarning? DistortionWarning(Region region)
    {
        double farthest = region.Rings.SelectMany(ring => ring).Max(vertex => vertex.Length);
        double distortion = Projection.Distortion(farthest);
        return distortion <= TolerableDistortion
            ? null
            : Warnings.MapDistortion(Math.Min(MaxReportedDistortion, distortion));
    }

    /// <summary>Whether a ring has a jump such as that from 179° to −179°.</summary>
    private static bool CrossesDateLine(Point[] ring) =>
        ring.Zip(ring.Skip(1), (from, to) => Math.Abs(to.X - from.X)).Any(jump => jump is > 180 and < 360);

    private static Point[] Subdivide(Point[] ring)
    {
        var vertices = new List<Point> { ring[0] };
        for (int i = 1; i < ring.Length; i++)
        {
            var edge = new Edge(ring[i - 1], ring[i]);
            int steps = (int)Math.Ceiling((edge.To - edge.From).Length / MaxStepDegrees);
            for (int step = 1; step <= steps; step++)
            {
                vertices.Add(step == steps ? edge.To : edge.At((double)step / steps));
            }
        }

        return [.. vertices];
    }
}
