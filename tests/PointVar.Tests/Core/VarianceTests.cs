using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Variance;

namespace PointVar.Tests;

/// <summary>The estimators of σ² on single patterns.</summary>
public class VarianceTests
{
    [Theory]
    [InlineData(1, "Cone")]
    [InlineData(2, "HalfBall")]
    [InlineData(2, "Cylinder")]
    [InlineData(3, "Cone")]
    public void KernelMassAgreesWithARiemannSum(int dimension, string kernel)
    {
        const double Bandwidth = 3.5;
        PointPattern pattern = Make.Clustered(Make.Box(dimension), 25);
        Region box = pattern.Window.Region;
        var request = new VarianceRequest(Estimator.Centered, Enum.Parse<PairKernel>(kernel));
        RadialFunction weight = request.Weight(dimension, Bandwidth);
        var grid = Grid.WithAbout(box, 300_000);
        Point[] cells = Arithmetic.Tabulate(grid.Count, grid.Centre);
        double Term(Point offset) => offset.Length <= Bandwidth ? weight.At(offset.Length) / box.Overlap(offset) : 0;
        double sum = pattern.Events().Sum(x => cells.Sum(y => Term(y - x))) * grid.CellVolume;

        double mass = KernelMass.Total(pattern.Sample, weight, request.WeightVolume(dimension, Bandwidth), Make.Serial);

        Make.Close(sum, mass, 5e-4);
    }

    /// <summary>
    /// Heinrich and Prokešová's equations (5) and (22), which differ in the weight of a pair near the edge.
    /// </summary>
    [Fact]
    public void ThePublishedEstimatorsFollowTheirEquations()
    {
        const double Bandwidth = 2;
        PointPattern pattern = Make.Clustered(Make.Box(2), 120);
        Point[] events = pattern.Events();
        Region box = pattern.Window.Region;
        double Equation(Func<Point, Point, double> exposure)
        {
            double n = events.Length;
            double pairSum = events.OverPairs((x, y) => (y - x).Length <= Bandwidth ? 1 / exposure(x, y) : 0);
            return n / box.Volume + pairSum - Math.PI * Bandwidth * Bandwidth * n * (n - 1) / box.Volume.Squared();
        }

        double Translated(Point x, Point y) => box.Overlap(y - x);
        double Rotated(Point x, Point y) => box.Volume * (box.SphereShareAbout(x, Bandwidth)?.At((y - x).Length) ?? 1);

        Make.Close(Equation(Translated), Measure(pattern, Estimator.Kernel, [Bandwidth]).Variance, 1e-7);
        Make.Close(Equation(Rotated), Measure(pattern, Estimator.Isotropic, [Bandwidth]).Variance, 1e-7);
    }

    [Fact]
    public void EveryEstimatorFollowsShiftsAndScales()
    {
        const double Scale = 3;
        static Point Move(Point point) => new Point(5e6, 4e6) + Scale * point;

        PointPattern pattern = Make.Clustered(Make.Box(2), 600);
        Region box = pattern.Window.Region;
        var movedWindow = PointWindow.Of(new Box(2, Move(box.Minimum), Move(box.Maximum)));
        var movedPoints = PointSet.From(2, [.. Enumerable.Reverse(pattern.Events()).Select(Move)]);
        var moved = new PointPattern(null, movedWindow, movedPoints);
        foreach (Estimator estimator in Enum.GetValues<Estimator>())
        {
            AsymptoticVariance near = Measure(pattern, estimator);
            AsymptoticVariance far = Measure(moved, estimator);

            Make.Close(near.Variance, Scale * Scale * far.Variance, 1e-6);
            Make.Close(near.StandardError!.Value, Scale * Scale * far.StandardError, 1e-6);
        }
    }

    [Theory]
    [InlineData("POLYGON ((-4 2, 20 2, 20 18, -4 18, -4 2))")]
    [InlineData("POLYGON ((-4 2, -4 18, 20 18, 20 2, -4 2))")]
    public void ARectangleAsAPolygonActsAsTheBox(string text)
    {
        PointPattern box = Make.Clustered(Make.Box(2), 400);
        var polygon = new PointPattern(null, WindowReader.FromText(text, null), box.Sample.Points);
        foreach (
            Estimator estimator in new[] { Estimator.Kernel, Estimator.Isotropic, Estimator.Cosine, Estimator.Binned }
        )
        {
            // A polygon's overlaps are interpolated.
            double tolerance = estimator == Estimator.Kernel ? 1e-3 : 1e-7;
            Make.Close(Measure(box, estimator, [2]).Variance, Measure(polygon, estimator, [2]).Variance, tolerance);
        }

        Make.Fails("BoxRequired", () => Measure(polygon, Estimator.Spectral));
    }

    [Theory]
    [InlineData("line")]
    [InlineData("space")]
    [InlineData("polygon")]
    public void AutoReportsAChoiceThatRepeatsItsValue(string shape)
    {
        PointPattern pattern = Make.Clustered(Make.Window(shape), 500);

        AsymptoticVariance auto = Measure(pattern, Estimator.Auto);
        AsymptoticVariance repeated = Measure(pattern, Enum.Parse<Estimator>(auto.Estimator), [auto.Bandwidth]);

        Make.Close(auto.Variance, repeated.Variance);
    }

    [Fact]
    public void AutoHoldsOnDenseRoundedTimes()
    {
        Scenario rounded = Scenario.Dense with { Tick = 1.0 / 1440 };

        AsymptoticVariance row = Measure(rounded.Simulate(new Draws(1, 0)), Estimator.Auto);

        Assert.InRange(row.Dispersion!.Value, 0.75, 1.25);
    }

    [Fact]
    public void AutoWarnsOfATrend() =>
        Assert.Equal("NoPlateau", Measure(Make.Times(10, 400, day => 40 * day), Estimator.Auto).WarningCode);

    [Fact]
    public void AutoWarnsOfAWindowNarrowerThanItsClusters()
    {
        PointPattern strip = Make.Clustered(PointWindow.OfBox([0, 0], [2000, 1.5]), 6000);

        Assert.Equal("NarrowWindow", Measure(strip, Estimator.Auto).WarningCode);
    }

    [Fact]
    public void TheoremThreeGivesItsRate()
    {
        var sample = new Sample(PointSet.From(2, []), Scenario.Square(100).Region);

        Make.Close(100 * Math.Pow(100, -6.0 / 8), AutoChoice.ByTheorem(sample, 3, 1));
        Make.Close(100 * Math.Pow(100, -4.0 / 7), AutoChoice.ByTheorem(sample, 1, 1));
    }

    private static AsymptoticVariance Measure(PointPattern pattern, Estimator estimator, double[]? bandwidths = null) =>
        VarianceEstimator.Measure(pattern.Analyse(), new(estimator) { Bandwidths = bandwidths })[0];
}
