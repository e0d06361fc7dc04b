using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;

namespace PointVar.Tests;

/// <summary>The published block methods, against Guan's equations summed as they are written.</summary>
public class GuanTests
{
    private static readonly Analysis Plot = Make.Clustered(Make.Box(2), 150, hasTies: true).Analyse();

    private static readonly Covariate Soil = new(
        "soil",
        [Arithmetic.Tabulate(20, i => -4.3 + 1.3 * i), Arithmetic.Tabulate(11, j => 1.5 + 1.7 * j)],
        Arithmetic.Tabulate(190, cell => Math.Sin(cell * cell))
    );

    private readonly IntensityModel _model = new(Plot, [SoilTerm]);

    private static Term SoilTerm => Term.Of("soil", Soil, Plot);

    /// <summary>The blocks neither align with the raster nor divide the window.</summary>
    [Theory]
    [InlineData(7, 5)]
    [InlineData(3.1, 2.3)]
    public void FastSumsEqualEquations15And16(double stepX, double stepY)
    {
        var size = new Point(7, 5);
        Point[] sources =
        [
            .. Corners(new Point(stepX, stepY)).Where(corner => Plot.Sample.Region.Contains(corner + size)),
        ];
        double v1 = 0;
        double v2 = 0;
        foreach (Point target in Corners(size))
        {
            double[] BySource(Point x) => Array.ConvertAll(sources, source => Shifted(x, source, target, size));
            double[][] terms = Array.ConvertAll(Plot.Pattern.Events(), BySource);
            double[] totals = Array.ConvertAll(terms, bySource => bySource.Sum());
            v1 += terms.OverPairs((x, y) => Vectors.Dot(x, y)) / sources.Length;
            v2 += totals.OverPairs((x, y) => x * y) / sources.Length / sources.Length;
        }

        TermEstimate row = Statistic(new(BlockMethod.Overlapping, [size.X, size.Y], [stepX, stepY]));

        Make.Close(row.PoissonStandardError.Squared() + v1 - v2, row.Variance);
    }

    /// <summary>Equation (8) adds (1 − 1/k) V₃/min λ to V₁ − V₂, and equation (7) takes ∫(Zλ)²/min λ away.</summary>
    [Fact]
    public void TheThinnedBootstrapApproachesEquation8()
    {
        var size = new Point(6, 4);
        Point[] blocks = Corners(size);
        Fit fit = _model.Fit;
        IEnumerable<double> squares =
            from target in blocks
            from source in blocks
            from x in Plot.Pattern.Events()
            select Shifted(x, source, target, size).Squared() * fit.At(x);
        double v3 = squares.Sum() / blocks.Length;

        double[] products = Vectors.Product(fit.Design.Mesh.Values(SoilTerm, Make.Serial), fit.Intensities);
        double integral = Vectors.Dot(Vectors.Product(products, products), fit.Design.Volumes);
        double tiled = Statistic(new(BlockMethod.NonOverlapping, [size.X, size.Y])).Variance;
        double limit = tiled + ((1 - 1.0 / blocks.Length) * v3 - integral) / fit.Intensities.Min();

        TermEstimate row = Statistic(
            new(BlockMethod.ThinnedBootstrap, [size.X, size.Y], Thinnings: 1000, Resamples: 500, Seed: 1)
        );

        Make.Close(limit, row.Variance, 0.03);
    }

    [Fact]
    public void TooFewBlocksAreRefused() =>
        Make.Fails("TooFewBlocks", () =>
            BlockVariance.OfCoefficients(Plot, _model, new(BlockMethod.NonOverlapping, [15]))
        );

    /// <summary>The lower corners of the blocks that start inside the window.</summary>
    private static Point[] Corners(Point step)
    {
        Region region = Plot.Sample.Region;
        IEnumerable<Point> corners =
            from i in Enumerable.Range(0, (int)Math.Ceiling(region.Side(0) / step.X))
            from j in Enumerable.Range(0, (int)Math.Ceiling(region.Side(1) / step.Y))
            select region.Minimum + new Point(i * step.X, j * step.Y);
        return [.. corners];
    }

    private TermEstimate Statistic(BlockRequest request) =>
        BlockVariance.OfStatistic(Plot, _model, request, SoilTerm, Soil.At).Terms()[0];

    /// <summary>Zλ(x − source + target)/λ(x), if x is in the source and lands in the window.</summary>
    private double Shifted(Point x, Point source, Point target, Point size)
    {
        Point offset = x - source;
        Point landing = target + offset;
        bool isInSource = offset.X >= 0 && offset.X < size.X && offset.Y >= 0 && offset.Y < size.Y;
        if (!isInSource || !Plot.Sample.Region.Contains(landing))
        {
            return 0;
        }

        return Soil.At(landing) * _model.Fit.At(landing) / _model.Fit.At(x);
    }
}
