namespace PointVar.Tests;

public class VarianceTests
{
    [Theory]
    [InlineData(1, "Cone")]
    [InlineData(2, "HalfBall")]
    [InlineData(2, "Cylinder")]
    [InlineData(3, "Cone")]
    public void KernelMassAgreesWithARiemannSum(int dimension, string kernel)
    {
        PointPattern pattern = Make.Clustered(Make.Box(dimension), 25);
        Region box = pattern.Window.Region;
        var (request, grid) = (new VarianceRequest(Estimator.Centered, Enum.Parse<PairKernel>(kernel)), Grid.WithAbout(box, 300_000));
        RadialFunction weight = request.Weight(dimension, 3.5);
        Point[] cells = Arithmetic.Tabulate(grid.Count, grid.Centre);
        double sum = pattern.Events().Sum(x => cells.Sum(y => (y - x).Length <= 3.5 ? weight.At((y - x).Length) / box.Overlap(y - x) : 0)) * grid.CellVolume;
        Make.Close(sum, KernelMass.Total(pattern.Sample, weight, request.WeightVolume(dimension, 3.5), Make.Serial), 5e-4);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void SplineSumsAgreeWithDirectOnes(int dimension, bool isPeriodic)
    {
        (PointSet points, Region box) = Make.Clustered(Make.Box(dimension), 800, hasTies: true).Sample;
        WaveAxis[] axes = Spectrum.AxesUpTo(box, 2, isPeriodic);
        Assert.Equal(WaveSums.Direct(points.Length, i => (points[i], points.EventsAt(i)), axes), SplineWaveSums.Of(points, axes, Make.Serial), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void DenseEventsGiveTheDirectSums()
    {
        (PointSet points, Region line) = Make.Clustered(Make.Box(1), 400_000, hasTies: true).Sample;
        WaveAxis[] axes = Spectrum.AxesUpTo(line, 8, false);
        Assert.Equal(WaveSums.Direct(points.Length, i => (points[i], points.EventsAt(i)), axes), WaveSums.Of(points, axes, Make.Serial), (a, b) => Math.Abs(a - b) < 1e-5 * Math.Sqrt(points.Events));
    }

    [Fact]
    public void EveryEstimatorFollowsShiftsAndScales()
    {
        PointPattern pattern = Make.Clustered(Make.Box(2), 600);
        static Point Move(Point point) => new Point(5e6, 4e6) + 3 * point;
        var moved = new PointPattern(null, PointWindow.Of(new Box(2, Move(pattern.Window.Region.Minimum), Move(pattern.Window.Region.Maximum))), PointSet.From(2, [.. Enumerable.Reverse(pattern.Events()).Select(Move)]));
        foreach (Estimator estimator in Enum.GetValues<Estimator>())
        {
            AsymptoticVariance near = VarianceEstimator.Measure(pattern.Analyse(), new(estimator))[0], far = VarianceEstimator.Measure(moved.Analyse(), new(estimator))[0];
            Make.Close(near.Variance, 9 * far.Variance, 1e-6);
            Make.Close(near.StandardError!.Value, 9 * far.StandardError, 1e-6);
        }
    }

    [Fact]
    public void AutoReportsAChoiceThatRepeatsItsValue()
    {
        foreach (PointWindow window in (PointWindow[])[Make.Box(1), Make.Box(3), Make.Holed])
        {
            Analysis analysis = Make.Clustered(window, 500).Analyse();
            AsymptoticVariance auto = VarianceEstimator.Measure(analysis, new(Estimator.Auto))[0];
            Make.Close(auto.Variance, VarianceEstimator.Measure(analysis, new(Enum.Parse<Estimator>(auto.Estimator)) { Bandwidths = [auto.Bandwidth] })[0].Variance);
        }
    }

    /// <summary>A mean of 150 squared errors is within 40% of its expectation.</summary>
    [Theory]
    [InlineData(0, 0.005)]
    [InlineData(1, 0.025)]
    [InlineData(2, 0.065)]
    [InlineData(3, 0.009)]
    public void AutoIsAccurate(int model, double target) => Assert.InRange(VarianceStudy.Measure(Scenario.Planar(20)[model], 150, new VarianceRequest(Estimator.Auto))[0].RelativeMse, 0, 1.4 * target);

    [Fact]
    public void AutoHoldsOnDenseRoundedTimesAndWarnsOfATrend()
    {
        PointPattern rounded = Scenario.Dense with { Tick = 1.0 / 1440 } is var dense ? dense.Simulate(new(1, 0)) : null!;
        Assert.InRange(VarianceEstimator.Measure(rounded.Analyse(), new(Estimator.Auto))[0].Dispersion!.Value, 0.75, 1.25);
        Assert.Contains("Get-IntensityModel", VarianceEstimator.Measure(Make.Times(10, 400, day => 40 * day).Analyse(), new(Estimator.Auto))[0].Warning);
    }

    [Fact]
    public void AutoWarnsOfAWindowNarrowerThanItsClusters() =>
        Assert.Contains("narrow", VarianceEstimator.Measure(Make.Clustered(PointWindow.OfBox([0, 0], [2000, 1.5]), 6000).Analyse(), new(Estimator.Auto))[0].Warning);

    [Fact]
    public void TheoremThreeGivesItsRate()
    {
        var sample = new Sample(PointSet.From(2, []), new Box(2, new(-100, -100), new(100, 100)));
        Make.Close(100 * Math.Pow(100, -6.0 / 8), AutoChoice.ByTheorem(sample, 3, 1));
        Make.Close(100 * Math.Pow(100, -4.0 / 7), AutoChoice.ByTheorem(sample, 1, 1));
    }

    [Theory]
    [InlineData("MaternCluster", 1)]
    [InlineData("Thomas", 3)]
    [InlineData("MaternHardCore", 1)]
    [InlineData("MaternHardCore", 3)]
    [InlineData("Hawkes", 1)]
    public void SimulationHasTheExactMoments(string kind, int dimension)
    {
        const int Runs = 600;
        var process = new PointProcess(new(Enum.Parse<ProcessKind>(kind), Dimension: dimension, Scale: Length.Of("Scale", kind == "Thomas" ? 0.1 : 0.4)));
        PointWindow window = PointWindow.OfBox(new double[dimension], Arithmetic.Tabulate(dimension, _ => Math.Pow(1000, 1.0 / dimension)));
        double[] counts = Work.AllCores.Map(Runs, run => (double)process.Simulate(window, null, new(9, run), Make.Serial).Count);
        Assert.Equal(1000 * process.Intensity, counts.Average(), 4 * Math.Sqrt(1000 * process.AsymptoticVariance / Runs));
        Make.Close(1000 * process.AsymptoticVariance, MathNet.Numerics.Statistics.ArrayStatistics.Variance(counts), 4 * Math.Sqrt(2.0 / Runs));
    }
}
