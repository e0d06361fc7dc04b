using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace PointVar.Geometry;

/// <summary>Searches a polygon's edges. Safe to share between threads.</summary>
internal sealed class EdgeIndex
{
    private readonly IndexedPointInAreaLocator _locator;
    private readonly Lazy<HPRtree<int>> _tree;

    public EdgeIndex(Polygon polygon)
    {
        _locator = BuildLocator(polygon);
        _tree = new Lazy<HPRtree<int>>(() => BuildTree(polygon.Edges));
    }

    public bool Contains(Point point) => _locator.Locate(ToCoordinate(point)) != Location.Exterior;

    /// <summary>The indices of the edges whose bounds come within the range of a place on both axes.</summary>
    public IList<int> Near(Point place, double range)
    {
        var square = new Envelope(place.X - range, place.X + range, place.Y - range, place.Y + range);
        return _tree.Value.Query(square);
    }

    private static IndexedPointInAreaLocator BuildLocator(Polygon polygon)
    {
        // The locator counts crossings of all rings alike, so holes need not be told from shells.
        var factory = new GeometryFactory();
        var shapes = Array.ConvertAll(polygon.Rings, ring =>
            factory.CreatePolygon(Array.ConvertAll(ring, ToCoordinate))
        );
        var locator = new IndexedPointInAreaLocator(factory.CreateMultiPolygon(shapes));

        // The first query builds its index, so make that one before threads share it.
        _ = locator.Locate(ToCoordinate(polygon.Minimum));
        return locator;
    }

    private static HPRtree<int> BuildTree(Edge[] edges)
    {
        var tree = new HPRtree<int>();
        for (int i = 0; i < edges.Length; i++)
        {
            tree.Insert(new Envelope(ToCoordinate(edges[i].From), ToCoordinate(edges[i].To)), i);
        }

        tree.Build();
        return tree;
    }

    private static Coordinate ToCoordinate(Point point) => new(point.X, point.Y);
}
