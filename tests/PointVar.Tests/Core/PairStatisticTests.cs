using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Regression;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>K and the pair correlation.</summary>
public class PairStatisticTests
{
    [Fact]
    public void ADistanceDoesNotDependOnTheOthers()
    {
        PairStatistics pairs = PairsOf(Make.Clustered(Make.Holed, 600).Analyse());

        KFunctionValue alone = pairs.KFunction([1])[0];
        KFunctionValue among = pairs.KFunction([4, 1, 0])[1];

        Make.Close(alone.K, among.K);
        Make.Close(alone.StandardError, among.StandardError);
        Make.Close(pairs.PairCorrelation([1], null)[0].Upper, pairs.PairCorrelation([3, 1], null)[1].Upper);
    }

    [Fact]
    public void KIsThePairSumOverTheUnbiasedSquaredIntensity()
    {
        Analysis analysis = Make.Clustered(Make.Box(2), 60, hasTies: true).Analyse();
        Point[] events = analysis.Pattern.Events();
        Region region = analysis.Sample.Region;
        double pairSum = events.OverPairs((x, y) => (x - y).Length <= 2 ? 1 / region.Overlap(x - y) : 0);
        double squaredIntensity = events.Length * (events.Length - 1) / region.Volume.Squared();

        KFunctionValue row = PairsOf(analysis).KFunction([2])[0];

        Make.Close(pairSum / squaredIntensity, row.K);
        Make.Close(Math.Sqrt(row.K / Math.PI), row.L);
        Make.Close(4 * Math.PI, row.PoissonK);
    }

    [Fact]
    public void AModelReweightsEachPair()
    {
        const double Distance = 2;
        Analysis analysis = Make.Clustered(Make.Box(2), 300).Analyse();
        var model = new IntensityModel(analysis, Term.Trend(analysis));
        double IntensityAt(Point place) => model.GetIntensity(place.X, place.Y)!.Value;
        double Weight(Point x, Point y) =>
            1 / (analysis.Sample.Region.Overlap(x - y) * IntensityAt(x) * IntensityAt(y));

        KFunctionValue row = new PairStatistics(analysis, EdgeCorrection.Translation, model).KFunction([Distance])[0];

        Make.Close(analysis.Pattern.Events().OverPairs((x, y) => (x - y).Length <= Distance ? Weight(x, y) : 0), row.K);
    }

    /// <summary>
    /// The truths are the closed forms for Thomas clusters. The correlation is smoothed as its estimate is.
    /// </summary>
    [Fact]
    public void IntervalsCoverClustersWithHonestErrors()
    {
        const double Parents = 0.2;
        const double Scale = 0.5;
        const double Bandwidth = 0.15;
        static double Decay(double r) => Math.Exp(-r * r / (4 * Scale * Scale));
        static double TrueK(double r) => Math.PI * r * r + (1 - Decay(r)) / Parents;
        static double TrueCorrelation(double r) => 1 + Decay(r) / (4 * Math.PI * Scale * Scale * Parents);
        static double Smoothed(double at)
        {
            double Kernel(double r) => 0.75 / Bandwidth * (1 - ((r - at) / Bandwidth).Squared());
            return Quadrature.Integrate(
                r => Kernel(r) * TrueCorrelation(r) * r / at,
                at - Bandwidth,
                at + Bandwidth,
                12
            );
        }

        double[] distances = [0.6, 1, 2];
        var model = new ClusterModel(2, 1, 1 / Parents, Scale, IsGaussian: true);
        (KFunctionValue[] K, PairCorrelationValue[] Correlation) Measure(Analysis analysis) =>
            (PairsOf(analysis).KFunction(distances), PairsOf(analysis).PairCorrelation(distances, Bandwidth));

        var runs = new Scenario("Thomas", model, Scenario.Square(20)).Run(300, Measure);

        for (int i = 0; i < distances.Length; i++)
        {
            AssertHonest([.. runs.Select(run => run.K[i])], row => row.K, TrueK(distances[i]));
            AssertHonest(
                [.. runs.Select(run => run.Correlation[i])],
                row => row.PairCorrelation,
                Smoothed(distances[i])
            );
        }
    }

    /// <summary>An error from about ten waves needs Student's 2.23 in place of 1.96.</summary>
    [Fact]
    public void TheIntervalAllowsForItsErrorBeingAnEstimate()
    {
        KFunctionValue row = PairsOf(Make.Clustered(Make.Box(2), 2000).Analyse()).KFunction([1])[0];

        Assert.InRange((row.Upper - row.Lower) / (2 * row.StandardError), 2.1, 2.4);
    }

    /// <summary>To see no pair is to see a Poisson count of 0, whose upper limit is 3.69.</summary>
    [Fact]
    public void NoPairsStillLeaveAnUpperLimit()
    {
        Analysis analysis = Make.Clustered(Make.Box(2), 100).Analyse();
        double onePair = 2 / (analysis.Sample.SquaredIntensity * analysis.Sample.Volume);

        KFunctionValue row = PairsOf(analysis).KFunction([1e-4])[0];

        Assert.Equal(0, row.K);
        Assert.InRange(row.Upper / onePair, 3.68, 5);
    }

    [Fact]
    public void SimultaneousIntervalsHoldTogether()
    {
        var runs = PairStudy.HoldTogether(Scenario.Planar(10)[0], 300, isSimultaneous: true);

        Sampling.Chance((0.95, 0.96), runs.Select(run => run.K));
        Sampling.Chance((0.95, 0.96), runs.Select(run => run.Correlation));
    }

    /// <summary>Copies of one statistic cost nothing, and unrelated ones cost Bonferroni's bound.</summary>
    [Fact]
    public void ThePathsQuantileLiesBetweenOneTestAndSeparateOnes()
    {
        double[] across = [1, 0];
        double[] up = [0, 1];

        Make.Close(Quantiles.Student(0.025, 10), StudentPath.Quantile(0.025, 10, [across, across, across]), 1e-6);
        Make.Close(Quantiles.Student(0.025 / 3, 10), StudentPath.Quantile(0.025, 10, [across, up, across]), 1e-6);
    }

    /// <summary>Along a quarter circle, the statistic is a mix of two independent samples.</summary>
    [Fact]
    public void ThePathsQuantileMatchesASimulatedPath()
    {
        const int Freedom = 10;
        double[][] path = Arithmetic.Tabulate(20, i =>
            new[] { Math.Cos(i * Math.PI / 38), Math.Sin(i * Math.PI / 38) }
        );
        double limit = StudentPath.Quantile(0.05, Freedom, path);
        bool Exceeds(Draws draws)
        {
            double[][] pairs = Arithmetic.Tabulate(Freedom + 1, _ => new[] { draws.Gaussian(), draws.Gaussian() });
            double TAt(double[] mix) =>
                Vectors.Dot(pairs[0], mix) / Math.Sqrt(pairs.Skip(1).Average(pair => Vectors.Dot(pair, mix).Squared()));
            return path.Any(mix => TAt(mix) > limit);
        }

        Sampling.Chance((0.047, 0.05), Simulated.Runs(10_000, Exceeds));
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(200, 0)]
    [InlineData(400, 0.02)]
    public void TheDefaultDistancesDrawNoWarning(double events, double tick)
    {
        var scenario = new Scenario("Defaults", new PoissonModel(2, events), ManyScales.UnitSquare, tick);
        PairStatistics pairs = PairsOf(scenario.AnalyseRun(0));

        PairResult[] rows =
        [
            .. pairs.KFunction(null),
            .. pairs.PairCorrelation(null, null),
            .. pairs.PairCorrelation(null, 0.04),
        ];

        Assert.InRange(rows.Length, 30, 75);
        Assert.All(rows, row => Assert.Null(row.Warning));
    }

    /// <summary>So many events leave far less noise than the bias at the first default distances.</summary>
    [Theory]
    [InlineData(1, 0.001)]
    [InlineData(2, 0.01)]
    public void TheIntervalsAllowForRounding(int dimension, double tick)
    {
        PointWindow window = dimension == 1 ? Scenario.UnitLine : ManyScales.UnitSquare;
        PairStatistics pairs = PairsOf(
            new Scenario("Rounded", new PoissonModel(dimension, 1e5), window, tick).AnalyseRun(0)
        );
        double[] distances = [5 * tick];

        KFunctionValue k = pairs.KFunction(distances)[0];
        PairCorrelationValue correlation = pairs.PairCorrelation(distances, null)[0];

        Assert.InRange(k.PoissonK, k.Lower, k.Upper);
        Assert.InRange(1, correlation.Lower, correlation.Upper);
        Assert.InRange(k.Upper / k.Lower, 1.02, 1.12);
    }

    [Fact]
    public void ATrendDrawsAWarningUntilItIsModelled()
    {
        Analysis analysis = Make.Times(10, 400, day => 20 * Math.Exp(0.3 * day)).Analyse();
        var model = new IntensityModel(analysis, Term.Trend(analysis));

        KFunctionValue alone = PairsOf(analysis).KFunction(null)[0];
        KFunctionValue modelled = new PairStatistics(analysis, EdgeCorrection.Translation, model).KFunction(null)[0];

        Assert.Equal("Trend", alone.WarningCode);
        Assert.Contains("-Model", alone.Warning);
        Assert.Null(modelled.Warning);
    }

    private static PairStatistics PairsOf(Analysis analysis) => new(analysis, EdgeCorrection.Translation, null);

    private static void AssertHonest<T>(T[] rows, Func<T, double> estimate, double truth)
        where T : PairResult
    {
        IEnumerable<Interval> intervals = rows.Select(row => new Interval(estimate(row), row.Lower, row.Upper));
        Sampling.Intervals(intervals, truth, coverage: (0.92, 0.96), width: (1, 1.2));
        Sampling.RatioToSpread((0.9, 1.05), rows.Select(row => row.StandardError), rows.Select(estimate));
    }
}
