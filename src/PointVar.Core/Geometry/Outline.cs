using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Union;
using NetTopologySuite.Operation.Valid;
using AnyShape = NetTopologySuite.Geometries.Geometry;
using Shape = NetTopologySuite.Geometries.Polygon;

namespace PointVar.Geometry;

/// <summary>Polygons as a user gave them, not yet checked: each part is a shell and then its holes, wound either way.</summary>
internal sealed record Outline(IReadOnlyList<Point[][]> Parts)
{
    private const int DeepestNesting = 32;

    public IEnumerable<Point> Vertices => Parts.SelectMany(part => part).SelectMany(ring => ring);

    public static Outline FromWkt(string text)
    {
        int depth = 0;
        if (text.Any(letter => (depth += letter == '(' ? 1 : letter == ')' ? -1 : 0) > DeepestNesting)) throw Errors.InvalidPolygon("its brackets nest too deeply");
        AnyShape geometry;
        try
        {
            geometry = new WKTReader().Read(text);
        }
        catch (Exception exception) when (exception is ParseException or ArgumentException or FormatException or InvalidCastException or IndexOutOfRangeException or NullReferenceException)
        {
            throw Errors.InvalidPolygon($"it cannot be read as WKT such as 'POLYGON ((0 0, 4 0, 4 3, 0 0))', whose rings end where they start ({exception.Message.TrimEnd('.')})");
        }

        if (depth != 0 || text.TrimEnd() is not [.., ')'] || text.Count(letter => letter == '(') != geometry.AsText().Count(letter => letter == '('))
            throw Errors.InvalidPolygon("it is empty, or other text follows it");
        return new([.. Shapes(geometry).Select(shape => Array.ConvertAll([shape.Shell, .. shape.Holes], ToPoints))]);
    }

    /// <summary>Checks each part, and joins parts that touch or overlap.</summary>
    public Polygon ToPolygon()
    {
        if (Parts.Count == 0 || Parts.Any(part => part.Length == 0)) throw Errors.InvalidPolygon("it is empty");
        var factory = new GeometryFactory();
        Shape[] shapes = [.. Parts.Select(part => factory.CreatePolygon(ToRing(part[0], factory), [.. part.Skip(1).Select(ring => ToRing(ring, factory))]))];
        foreach (Shape shape in shapes)
        {
            if (new IsValidOp(shape).ValidationError is { } error)
                throw Errors.InvalidPolygon(Invariant($"{error.Message.ToLowerInvariant()} at or near ({error.Coordinate?.X}, {error.Coordinate?.Y})"));
        }

        AnyShape whole = factory.CreateMultiPolygon(shapes);
        if (shapes.Length > 1 && !whole.IsValid) whole = UnaryUnionOp.Union((IEnumerable<AnyShape>)shapes);
        return new([.. Shapes(whole).SelectMany(shape => shape.Holes.Select(hole => Wind(hole, false)).Prepend(Wind(shape.Shell, true)))]);
    }

    private static IEnumerable<Shape> Shapes(AnyShape geometry) => geometry switch
    {
        Shape shape => shape.IsEmpty ? [] : [shape],
        GeometryCollection collection => collection.Geometries.SelectMany(Shapes),
        _ => throw Errors.InvalidPolygon($"it is a {geometry.GeometryType}, which has no area"),
    };

    private static LinearRing ToRing(Point[] ring, GeometryFactory factory)
    {
        if (ring.Length < 4 || ring[0] != ring[^1])
            throw Errors.InvalidPolygon(Invariant($"the ring that starts at ({ring.FirstOrDefault().X}, {ring.FirstOrDefault().Y}) must have three corners and end where it starts"));
        return factory.CreateLinearRing(Array.ConvertAll(ring, point => new Coordinate(point.X, point.Y)));
    }

    private static Point[] ToPoints(LinearRing ring) => Array.ConvertAll(ring.Coordinates, coordinate => new Point(coordinate.X, coordinate.Y));

    private static Point[] Wind(LinearRing ring, bool anticlockwise) => ToPoints(ring.IsCCW == anticlockwise ? ring : (LinearRing)ring.Reverse());
}
