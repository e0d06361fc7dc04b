using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;

namespace PointVar.Tests;

public class WindowTests
{
    private const string Parts = "MULTIPOLYGON (((0 0, 1 8, 6 5, 9 9, 10 1, 0 0), (3 2, 6 2, 4 4, 3 2)), ((12 0, 15 1, 13 6, 12 0)))";

    [Fact]
    public void OverlapsAndCellsAgreeWithExactClipping()
    {
        var (shape, region, draws) = (new WKTReader().Read(Parts), WindowReader.FromText(Parts, null).Region, new Draws(1, 0));
        for (int i = 0; i < 50; i++)
        {
            var shift = new Point(draws.Uniform(-3, 3), draws.Uniform(-3, 3));
            Make.Close(shape.Intersection(AffineTransformation.TranslationInstance(shift.X, shift.Y).Transform(shape)).Area, region.Overlap(shift), 1e-3);
        }

        double[][] edges = [[1, 2.5, 6, 12.5], [-1, 2, 3, 20], [0, 1]];
        Assert.Equal(
            Enumerable.Range(0, 9).Select(i => shape.Intersection(shape.Factory.ToGeometry(new(edges[0][i % 3], edges[0][i % 3 + 1], edges[1][i / 3], edges[1][i / 3 + 1]))).Area),
            region.CellVolumes(edges),
            (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Theory]
    [InlineData("POLYGON ((-4 2, 20 2, 20 18, -4 18, -4 2))")]
    [InlineData("POLYGON ((-4 2, -4 18, 20 18, 20 2, -4 2))")]
    public void ARectangleAsAPolygonActsAsTheBox(string text)
    {
        PointPattern box = Make.Clustered(Make.Box(2), 400), polygon = new(null, WindowReader.FromText(text, null), box.Sample.Points);
        foreach (Estimator estimator in (Estimator[])[Estimator.Kernel, Estimator.Isotropic, Estimator.Cosine, Estimator.Binned])
        {
            double Variance(PointPattern pattern) => VarianceEstimator.Measure(pattern.Analyse(), new(estimator) { Bandwidths = [2] })[0].Variance;
            Make.Close(Variance(box), Variance(polygon), estimator == Estimator.Kernel ? 1e-3 : 1e-7);
        }

        Make.Fails("BoxRequired", () => VarianceEstimator.Measure(polygon.Analyse(), new(Estimator.Spectral)));
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", "(1, 1)")]
    [InlineData("POLYGON ((0 0, 2 2, 2 0))", "end where")]
    [InlineData("POLYGON ((0 0, 2 2, 2 0, 0 0)) POLYGON ((5 5, 7 7, 7 5, 5 5))", "follows")]
    [InlineData("POINT (1 2)", "no area")]
    [InlineData("{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1]]]}", "corner [1]")]
    public void AnInvalidPolygonSaysWhere(string text, string hint) => Assert.Contains(hint, Make.Fails("InvalidPolygon", () => WindowReader.FromText(text, null)));

    /// <summary>On WGS 84, a degree square on the equator has 12,308.46 km², and a degree of that circle 111.319 km.</summary>
    [Theory]
    [InlineData(10, 11)]
    [InlineData(179.5, -179.5)]
    public void ProjectionKeepsAreasAcrossTheDateLine(double west, double east)
    {
        PointWindow window = WindowReader.FromText(Invariant($"{{\"type\":\"Polygon\",\"coordinates\":[[[{west},0],[{east},0],[{east},1],[{west},1],[{west},0]]]}}"), null);
        Make.Close(12_308.46, window.Size, 1e-6);
        Make.Close(111.319, (window.Projection!.ToKilometres(new(west, 0)) - window.Projection.ToKilometres(new(east, 0))).Length, 1e-4);
        Assert.True(window.Holds(new(east - 0.1, 0.5)) && !window.Holds(new(0, 0.5)));
        Assert.InRange((window.Projection.ToDegrees(window.Projection.ToKilometres(new(east, 0.7))) - new Point(east, 0.7)).Length, 0, 1e-9);
    }

    [Fact]
    public void LargeRegionsAreFlaggedOrRefused()
    {
        Assert.Contains("distances", Geography.Project(PointWindow.OfBox([-125, 25], [-65, 50])).Warning?.Message);
        Make.Fails("RegionTooLarge", () => Geography.Project(PointWindow.OfBox([-170, -60], [170, 60])));
    }
}
