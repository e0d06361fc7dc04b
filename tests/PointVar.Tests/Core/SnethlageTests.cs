using MathNet.Numerics.Statistics;

namespace PointVar.Tests;

public class SnethlageTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    public void TheAlphasAgreeWithEnumeration(int n)
    {
        int[][] weights = [.. Enumerable.Range(0, (int)Math.Pow(n, n)).Select(sample => Arithmetic.Tabulate(4, point => Enumerable.Range(0, n).Count(draw => sample / (int)Math.Pow(n, draw) % n == point)))];
        double squaredMean = weights.Average(w => w[0] * w[1]).Squared();
        (double two, double three, double four) = PointBootstrap.Alphas(n);
        Make.Close(weights.Average(w => w[0] * w[0] * w[1] * w[1]) - squaredMean, two);
        Make.Close(weights.Average(w => w[0] * w[0] * w[1] * w[2]) - squaredMean, three);
        Make.Close(weights.Average(w => w[0] * w[1] * w[2] * w[3]) - squaredMean, four);
    }

    /// <summary>A variance from 6,000 skewed values is within 10% of its limit.</summary>
    [Fact]
    public void BothClosedFormsAgreeWithSimulation()
    {
        const int Resamples = 6000;
        PointPattern pattern = Make.Clustered(Make.Box(2), 70, hasTies: true);
        static double F(Point x, Point y) => Math.Max(0, 2 - (x - y).Length);
        BootstrapVarianceResult row = new PointBootstrap(pattern.Analyse(), Resamples, 1).OfFunction(F, 2);
        Point[] events = pattern.Events();
        Make.Close(events.OverPairs(F), row.Estimate);
        Make.Close(row.BootstrapVariance, row.SimulatedVariance, 0.1);
        var draws = new Draws(2, 0);
        (int I, int J)[] close = [.. from i in Enumerable.Range(0, events.Length) from j in Enumerable.Range(0, i) where F(events[i], events[j]) > 0 select (i, j)];
        IEnumerable<double> resampled = Enumerable.Range(0, Resamples).Select(_ => Array.ConvertAll(events, _ => draws.Count(1))).Select(w => close.Sum(pair => 2 * F(events[pair.I], events[pair.J]) * w[pair.I] * w[pair.J]));
        Make.Close(row.PoissonBootstrapVariance, resampled.Variance(), 0.1);
    }

    [Fact]
    public void TheSparseBootstrapTriplesTheTruth()
    {
        double[] ratios = SnethlageStudy.Ratios(SnethlageStudy.Sparse, 0.1, 0.025, 400);
        Make.Close(3, ratios[1], 0.25);
        Make.Close(1, ratios[4], 0.25);
    }

    [Fact]
    public void ADistanceDoesNotDependOnTheOthers()
    {
        var pairs = new PairStatistics(Make.Clustered(Make.Holed, 600).Analyse(), EdgeCorrection.Translation, null);
        (KFunctionValue alone, KFunctionValue among) = (pairs.KFunction([1])[0], pairs.KFunction([4, 1, 0])[1]);
        Make.Close(alone.K, among.K);
        Make.Close(alone.StandardError, among.StandardError);
        Make.Close(pairs.PairCorrelation([1], null)[0].Upper, pairs.PairCorrelation([3, 1], null)[1].Upper);
    }

    [Fact]
    public void AModelReweightsEachPair()
    {
        Analysis analysis = Make.Clustered(Make.Box(2), 300).Analyse();
        var model = new IntensityModel(analysis, Term.Trend(analysis));
        Make.Close(
            analysis.Pattern.Events().OverPairs((x, y) => (x - y).Length <= 2 ? 1 / (analysis.Sample.Region.Overlap(x - y) * model.GetIntensity(x.X, x.Y) * model.GetIntensity(y.X, y.Y)) ?? 0 : 0),
            new PairStatistics(analysis, EdgeCorrection.Translation, model).KFunction([2])[0].K);
    }

    [Fact]
    public void PairIntervalsCover() => Assert.All(PairStudy.Measure(Scenario.Planar(20)[1], 250), cell => Make.ShareWithin(0.92, 0.98, cell.Coverage, 250));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(0)]
    public void ExposuresAgreeWithARiemannSum(int dimension)
    {
        Region region = (dimension == 0 ? Make.Holed : Make.Box(dimension)).Region;
        var grid = Grid.WithAbout(region, 400_000);
        double[] volumes = region.CellVolumes(grid);
        foreach (SmoothingKernel kernel in Enum.GetValues<KernelShape>().Select(shape => new SmoothingKernel(shape, 3.5)))
        {
            foreach (Point place in (Point[])[region.Minimum, region.Minimum + Point.From(axis => axis < region.Dimension ? 1 + axis : 0)])
            {
                double sum = Enumerable.Range(0, grid.Count).Sum(cell => (grid.Centre(cell) - place).Length is var distance && distance <= kernel.Range ? volumes[cell] * kernel.At(distance * distance) : 0);
                Make.Close(sum, region.Integrate(kernel, place), 4e-3);
            }
        }
    }

    [Fact]
    public void TheBootstrapBandSaysWhenItHasNoLimit()
    {
        Assert.All([0, 1, 2], count => Assert.Null(BandLimits.Bootstrap(new(count, count, count, 1), 0.95).Upper));
        Assert.NotNull(BandLimits.Bootstrap(new(3, 3, 3, 1), 0.95).Upper);
    }

    [Fact]
    public void AutoTellsACurvedRateFromBursts()
    {
        var curved = BandStudy.Inhomogeneous(3000, new(IsSimultaneous: true), 200);
        Make.ShareWithin(0.93, 1, curved.Everywhere, 200);
        Make.ShareWithin(0.97, 1, curved.Exact, 200);
        IntensityBand[] bursty = [.. Scenario.OnLine[5].Run(100, analysis => BandEstimator.Measure(analysis, new())).SelectMany(band => band)];
        Assert.All(bursty, row => Assert.Equal("Clustered", row.Method));
        Make.ShareWithin(0.92, 1, bursty.Share(row => row.Lower <= 10_000 && 10_000 <= row.Upper), bursty.Length);
    }

    [Fact]
    public void HourlyCountsGiveAFlatBand()
    {
        PointPattern hourly = Make.Times(2, Enumerable.Range(0, 4800).Select(i => i / 100 * 36e9));
        Assert.All(BandEstimator.Measure(hourly.Analyse(), new(Bandwidth: 36e9)), row => Make.Close(2400, row.Intensity));
    }
}
