using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Union;
using NetTopologySuite.Operation.Valid;
using PointVar.Diagnostics;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;
using NtsPolygon = NetTopologySuite.Geometries.Polygon;

namespace PointVar.Geometry;

/// <summary>
/// Polygons as a user gave them, not yet checked: each part is a shell and then its holes, wound either way.
/// </summary>
internal sealed record Outline(IReadOnlyList<Point[][]> Parts)
{
    /// <summary>The WKT reader recurses at each bracket, and a stack overflow cannot be caught.</summary>
    private const int MaxNesting = 32;

    /// <summary>Three corners, and the first again.</summary>
    private const int MinRingVertices = 4;

    public IEnumerable<Point> Vertices => Parts.SelectMany(part => part).SelectMany(ring => ring);

    public static Outline FromWkt(string text)
    {
        int unclosedBrackets = CountUnclosedBrackets(text);
        NtsGeometry geometry = ReadWkt(text);

        // The reader stops at the end of the first geometry, and ignores whatever follows.
        bool isReadToEnd =
            unclosedBrackets == 0
            && text.TrimEnd() is [.., ')']
            && CountOpeningBrackets(text) == CountOpeningBrackets(geometry.AsText());
        if (!isReadToEnd)
        {
            throw Errors.InvalidPolygon("it is empty, or other text follows it");
        }

        return new Outline([.. PolygonsIn(geometry).Select(ToPart)]);
    }

    /// <summary>Checks each part, and joins parts that touch or overlap.</summary>
    public Polygon ToPolygon()
    {
        if (Parts.Count == 0 || Parts.Any(part => part.Length == 0))
        {
            throw Errors.InvalidPolygon("it is empty");
        }

        var factory = new GeometryFactory();
        NtsPolygon[] polygons = [.. Parts.Select(part => ToNtsPolygon(part, factory))];
        foreach (NtsPolygon polygon in polygons)
        {
            RequireValid(polygon);
        }

        NtsGeometry whole = factory.CreateMultiPolygon(polygons);
        if (polygons.Length > 1 && !whole.IsValid)
        {
            whole = UnaryUnionOp.Union((IEnumerable<NtsGeometry>)polygons);
        }

        return new Polygon([.. PolygonsIn(whole).SelectMany(WoundRings)]);
    }

    /// <summary>Throws if the brackets nest too deeply on the way.</summary>
    private static int CountUnclosedBrackets(string text)
    {
        int depth = 0;
        foreach (char letter in text)
        {
            if (letter == '(')
            {
                depth++;
            }
            else if (letter == ')')
            {
                depth--;
            }

            if (depth > MaxNesting)
            {
                throw Errors.InvalidPolygon("its brackets nest too deeply");
            }
        }

        return depth;
    }

    private static int CountOpeningBrackets(string text) => text.Count(letter => letter == '(');

    private static NtsGeometry ReadWkt(string text)
    {
        try
        {
            return new WKTReader().Read(text);
        }
        catch (Exception exception) when (MeansBadText(exception))
        {
            throw Errors.InvalidPolygon(
                "it cannot be read as WKT such as 'POLYGON ((0 0, 4 0, 4 3, 0 0))', "
                    + $"whose rings end where they start ({exception.Message.TrimEnd('.')})"
            );
        }
    }

    private static bool MeansBadText(Exception exception) =>
        exception
            is ParseException
                or ArgumentException
                or FormatException
                or InvalidCastException
                or IndexOutOfRangeException
                or NullReferenceException;

    private static void RequireValid(NtsPolygon polygon)
    {
        if (new IsValidOp(polygon).ValidationError is { } error)
        {
            string fault = error.Message.ToLowerInvariant();
            throw Errors.InvalidPolygon(
                Invariant($"{fault} at or near ({error.Coordinate?.X}, {error.Coordinate?.Y})")
            );
        }
    }

    private static IEnumerable<NtsPolygon> PolygonsIn(NtsGeometry geometry) =>
        geometry switch
        {
            NtsPolygon { IsEmpty: true } => [],
            NtsPolygon polygon => [polygon],
            GeometryCollection collection => collection.Geometries.SelectMany(PolygonsIn),
            _ => throw Errors.InvalidPolygon($"it is a {geometry.GeometryType}, which has no area"),
        };

    private static NtsPolygon ToNtsPolygon(Point[][] part, GeometryFactory factory)
    {
        LinearRing shell = ToRing(part[0], factory);
        LinearRing[] holes = [.. part.Skip(1).Select(ring => ToRing(ring, factory))];
        return factory.CreatePolygon(shell, holes);
    }

    private static LinearRing ToRing(Point[] ring, GeometryFactory factory)
    {
        if (ring.Length < MinRingVertices || ring[0] != ring[^1])
        {
            Point start = ring.FirstOrDefault();
            throw Errors.InvalidPolygon(
                Invariant($"the ring that starts at ({start.X}, {start.Y}) ")
                    + "must have three corners and end where it starts"
            );
        }

        return factory.CreateLinearRing(Array.ConvertAll(ring, point => new Coordinate(point.X, point.Y)));
    }

    private static Point[][] ToPart(NtsPolygon polygon) => [ToPoints(polygon.Shell), .. polygon.Holes.Select(ToPoints)];

    private static Point[] ToPoints(LinearRing ring) =>
        Array.ConvertAll(ring.Coordinates, coordinate => new Point(coordinate.X, coordinate.Y));

    /// <summary>The shell and then the holes, each wound so that the area lies on its left.</summary>
    private static IEnumerable<Point[]> WoundRings(NtsPolygon polygon)
    {
        yield return Wind(polygon.Shell, anticlockwise: true);
        foreach (LinearRing hole in polygon.Holes)
        {
            yield return Wind(hole, anticlockwise: false);
        }
    }

    private static Point[] Wind(LinearRing ring, bool anticlockwise) =>
        ToPoints(ring.IsCCW == anticlockwise ? ring : (LinearRing)ring.Reverse());
}
