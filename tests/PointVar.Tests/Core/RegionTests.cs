using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Tests;

/// <summary>What a region measures, against clipping, sampling and Riemann sums.</summary>
public class RegionTests
{
    private const string TwoParts =
        "MULTIPOLYGON (((0 0, 1 8, 6 5, 9 9, 10 1, 0 0), (3 2, 6 2, 4 4, 3 2)), ((12 0, 15 1, 13 6, 12 0)))";

    [Fact]
    public void OverlapsAgreeWithExactClipping()
    {
        var shape = new WKTReader().Read(TwoParts);
        Region region = WindowReader.FromText(TwoParts, null).Region;
        var draws = new Draws(1, 0);
        for (int i = 0; i < 50; i++)
        {
            var shift = new Point(draws.Uniform(-3, 3), draws.Uniform(-3, 3));
            var shifted = AffineTransformation.TranslationInstance(shift.X, shift.Y).Transform(shape);

            Make.Close(shape.Intersection(shifted).Area, region.Overlap(shift), 1e-3);
        }
    }

    [Fact]
    public void CellsAgreeWithExactClipping()
    {
        var shape = new WKTReader().Read(TwoParts);
        double[] x = [1, 2.5, 6, 12.5];
        double[] y = [-1, 2, 3, 20];

        double[] volumes = WindowReader.FromText(TwoParts, null).Region.CellVolumes([x, y, [0, 1]]);

        Assert.Equal(9, volumes.Length);
        for (int cell = 0; cell < volumes.Length; cell++)
        {
            int column = cell % 3;
            int row = cell / 3;
            var rectangle = shape.Factory.ToGeometry(new(x[column], x[column + 1], y[row], y[row + 1]));
            Assert.Equal(shape.Intersection(rectangle).Area, volumes[cell], 1e-9);
        }
    }

    [Theory]
    [InlineData("plane")]
    [InlineData("space")]
    [InlineData("polygon")]
    public void SphereSharesAgreeWithSampling(string shape)
    {
        const double Radius = 5;
        PointWindow window = Make.Window(shape);
        Region region = window.Region;
        Point[] directions = EvenDirections(region.Dimension, 20_000);
        foreach (Point centre in Make.Clustered(window, 60).Events().Append(region.Minimum))
        {
            double inside = directions.Count(direction => region.Contains(centre + Radius * direction));
            double share = region.SphereShareAbout(centre, Radius)?.At(Radius) ?? 1;

            Assert.Equal(inside / directions.Length, share, 0.002);
        }
    }

    [Theory]
    [InlineData("line")]
    [InlineData("plane")]
    [InlineData("space")]
    [InlineData("polygon")]
    public void KernelIntegralsAgreeWithARiemannSum(string shape)
    {
        Region region = Make.Window(shape).Region;
        var grid = Grid.WithAbout(region, 400_000);
        double[] volumes = region.CellVolumes(grid);
        Point nearCorner = region.Minimum + Point.From(axis => axis < region.Dimension ? 1 + axis : 0);
        foreach (Point place in new[] { region.Minimum, nearCorner })
        {
            double[] distances = Arithmetic.Tabulate(grid.Count, cell => (grid.Centre(cell) - place).Length);
            foreach (KernelShape kernelShape in Enum.GetValues<KernelShape>())
            {
                var kernel = new SmoothingKernel(kernelShape, 3.5);
                double Height(double distance) => distance <= kernel.Range ? kernel.At(distance * distance) : 0;
                double sum = distances.Select((distance, cell) => volumes[cell] * Height(distance)).Sum();

                Make.Close(sum, region.Integrate(kernel, place), 4e-3);
            }
        }
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", "(1, 1)")]
    [InlineData("POLYGON ((0 0, 2 2, 2 0))", "end where")]
    [InlineData("POLYGON ((0 0, 2 2, 2 0, 0 0)) POLYGON ((5 5, 7 7, 7 5, 5 5))", "follows")]
    [InlineData("POINT (1 2)", "no area")]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[1]]]}""", "corner [1]")]
    public void AnInvalidPolygonSaysWhere(string text, string hint) =>
        Assert.Contains(hint, Make.Fails("InvalidPolygon", () => WindowReader.FromText(text, null)));

    /// <summary>Equal steps round a circle, or a Fibonacci spiral on a sphere.</summary>
    private static Point[] EvenDirections(int dimension, int count)
    {
        const double GoldenAngle = 2.399963;
        static Point AtAngle(double angle) => new(Math.Cos(angle), Math.Sin(angle));
        Point OnCircle(int i) => AtAngle(2 * Math.PI * i / count);
        Point OnSphere(int i)
        {
            double height = 2 * (i + 0.5) / count - 1;
            Point level = Math.Sqrt(1 - height * height) * AtAngle(GoldenAngle * i);
            return level with { Z = height };
        }

        return Arithmetic.Tabulate<Point>(count, dimension == 2 ? OnCircle : OnSphere);
    }
}
