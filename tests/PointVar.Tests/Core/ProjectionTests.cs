using PointVar.Geometry;
using PointVar.Patterns;

namespace PointVar.Tests;

public class ProjectionTests
{
    /// <summary>On WGS 84, a degree square on the equator has 12,308.46 km², and its base 111.319 km.</summary>
    [Theory]
    [InlineData(10, 11)]
    [InlineData(179.5, -179.5)]
    public void AreasAreKeptAcrossTheDateLine(double west, double east)
    {
        string ring = Invariant($"[[{west},0],[{east},0],[{east},1],[{west},1],[{west},0]]");
        PointWindow window = WindowReader.FromText($$"""{"type":"Polygon","coordinates":[{{ring}}]}""", null);
        Projection projection = window.Projection!;

        Point side = projection.ToKilometres(new Point(west, 0)) - projection.ToKilometres(new Point(east, 0));
        var place = new Point(east, 0.7);
        Point back = projection.ToDegrees(projection.ToKilometres(place));

        Make.Close(12_308.46, window.Size, 1e-6);
        Make.Close(111.319, side.Length, 1e-4);
        Assert.True(window.Holds(new Point(east - 0.1, 0.5)));
        Assert.False(window.Holds(new Point(0, 0.5)));
        Assert.InRange((back - place).Length, 0, 1e-9);
    }

    [Fact]
    public void LargeRegionsAreFlaggedOrRefused()
    {
        var continent = PointWindow.OfBox([-125, 25], [-65, 50]);
        var world = PointWindow.OfBox([-170, -60], [170, 60]);

        Assert.Equal("MapDistortion", Geography.Project(continent).Warning?.Code);
        Make.Fails("RegionTooLarge", () => Geography.Project(world));
    }
}
