using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>The errors of a model's coefficients.</summary>
public class BlockVarianceTests
{
    /// <summary>Guan's design with a smooth covariate, on which the published methods cover only 88%.</summary>
    [Fact]
    public void CorrectedCoversASlopeInClusters()
    {
        const double Slope = 1.7;
        var clusters = new ClusterModel(2, 2600, 52, 0.04, IsGaussian: true);
        var scenario = new Scenario("Thomas", clusters, PointWindow.OfBox([0, 0], [1, 1]));
        double[] edges = Arithmetic.Tabulate(65, i => i / 64.0);
        var eastward = new Covariate(null, [edges, [0, 1]], Arithmetic.Tabulate(64, i => (i + 0.5) / 64));
        TermEstimate Measure(Draws draws)
        {
            double Retention(Point place) => Math.Exp(Slope * (eastward.At(place) - 1));
            Analysis analysis = Thinning.Apply(scenario.Simulate(draws), Retention, draws).Analyse();
            return Terms(analysis, [Term.Of("X", eastward, analysis)], BlockMethod.Corrected)[1];
        }

        TermEstimate[] slopes = Simulated.Runs(250, Measure);

        Sampling.Intervals(slopes.Select(IntervalOf), Slope, coverage: (0.93, 0.96), width: (1, 1.25));
    }

    /// <summary>
    /// Fitting a trend takes most of the longest wave out of the residuals, and the variance must put that back. With
    /// short bursts it is then the dispersion times Poisson's.
    /// </summary>
    [Fact]
    public void CorrectedDoesNotCryTrendInSteadyBursts()
    {
        Scenario scenario = Simulated.OnUnitLine(new BurstModel(200, 0.0001));

        TermEstimate[] slopes = scenario.Run(400, analysis => TrendSlope(analysis, BlockMethod.Corrected));

        double dispersion = scenario.Model.Dispersion;
        Sampling.Chance((0.04, 0.065), slopes.Select(slope => slope.PValue < 0.05));
        Sampling.Intervals(slopes.Select(IntervalOf), truth: 0, coverage: (0.935, 0.96), width: (1, 1.25));
        Sampling.Mean(
            (1, 1.1),
            slopes.Select(slope => slope.Variance / slope.PoissonStandardError.Squared() / dispersion)
        );
    }

    [Fact]
    public void AnIntervalReachesZeroAtTheLevelOfItsPValue()
    {
        Analysis analysis = Make.Times(10, 120, day => 100 + 2 * day).Analyse();
        double pValue = TrendSlope(analysis, BlockMethod.Corrected).PValue!.Value;

        TermEstimate slope = TrendSlope(analysis with { ConfidenceLevel = 1 - pValue }, BlockMethod.Corrected);

        Assert.Equal(0, slope.Lower!.Value, 1e-6 * slope.Estimate);
    }

    /// <summary>The clusters make the true error about twice Poisson's.</summary>
    [Theory]
    [InlineData("Corrected")]
    [InlineData("Overlapping")]
    [InlineData("NonOverlapping")]
    [InlineData("ThinnedBootstrap")]
    public void EveryMethodSeesClustersInAPolygon(string method)
    {
        Analysis analysis = Make.Clustered(Make.Holed, 1500).Analyse();

        TermEstimate slope = TrendSlope(analysis, Enum.Parse<BlockMethod>(method));

        Assert.InRange(slope.StandardError!.Value / slope.PoissonStandardError, 1.1, 4);
    }

    private static Interval IntervalOf(TermEstimate term) => Interval.Of(term.Estimate, term.Lower, term.Upper);

    private static TermEstimate TrendSlope(Analysis analysis, BlockMethod method) =>
        Terms(analysis, [.. Term.Trend(analysis)], method)[1];

    private static TermEstimate[] Terms(Analysis analysis, Term[] terms, BlockMethod method) =>
        BlockVariance.OfCoefficients(analysis, new IntensityModel(analysis, terms), new(method)).Terms();
}
