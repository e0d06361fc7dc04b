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
        // The locator counts crossings of all rings alike, so holes need not be told from shells.
        var factory = new GeometryFactory();
        _locator = new(factory.CreateMultiPolygon(Array.ConvertAll(polygon.Rings, ring => factory.CreatePolygon(Array.ConvertAll(ring, ToCoordinate)))));
        _ = Contains(polygon.Minimum);
        _tree = new(() =>
        {
            var tree = new HPRtree<int>();
            for (int i = 0; i < polygon.Edges.Length; i++) tree.Insert(new(ToCoordinate(polygon.Edges[i].From), ToCoordinate(polygon.Edges[i].To)), i);
            tree.Build();
            return tree;
        });
    }

    public bool Contains(Point point) => _locator.Locate(ToCoordinate(point)) != Location.Exterior;

    public IList<int> Near(Point place, double range) => _tree.Value.Query(new(place.X - range, place.X + range, place.Y - range, place.Y + range));

    private static Coordinate ToCoordinate(Point point) => new(point.X, point.Y);
}
