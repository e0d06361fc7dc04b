using PointVar.Numerics;
using PointVar.Variance;

namespace PointVar.Tests;

/// <summary>The estimates of σ² and their intervals over many patterns.</summary>
public class VarianceCoverageTests
{
    [Theory]
    [InlineData("Poisson, [−20,20]²", 0.005)]
    [InlineData("Matérn cluster, [−20,20]²", 0.025)]
    [InlineData("Thomas, [−20,20]²", 0.065)]
    [InlineData("Matérn II, [−20,20]²", 0.009)]
    public void AutoIsAccurate(string name, double maxRelativeMse)
    {
        Scenario scenario = Scenario.Named(name);

        AsymptoticVariance[] rows = Measure(scenario, 150, new VarianceRequest(Estimator.Auto));

        Sampling.Mean((0, maxRelativeMse), rows.Select(row => (row.Variance / scenario.Variance - 1).Squared()));
    }

    /// <summary>
    /// Auto stops short of the plateau on long bursts, so its upper limit must reach further than its noise.
    /// </summary>
    [Fact]
    public void AutoCoversThoughItStopsEarly()
    {
        Scenario scenario = Scenario.Named("200 bursts, delay 0.01");

        AsymptoticVariance[] rows = Measure(scenario, 300, new VarianceRequest(Estimator.Auto));

        Sampling.ChanceAtMost(0.03, rows.Select(row => row.Upper < scenario.Variance));
        Sampling.Intervals(rows.Select(IntervalOf), scenario.Variance, coverage: (0.93, 0.97), width: (1, 2.4));
    }

    /// <summary>
    /// The noise comes from the waves in the first row, the edge in the second, and uneven bursts in the last.
    /// </summary>
    [Theory]
    [InlineData("Poisson, 2,000 events", "Cosine", 0.01)]
    [InlineData("Poisson, 2,000 events", "Kernel", 0.04)]
    [InlineData("Hawkes 0.5, 2,000 events", "Centered", 0.02)]
    [InlineData("1,000 bursts, delay 0.0001", "Centered", 0.0006)]
    public void ANamedEstimatorKnowsItsError(string name, string estimator, double bandwidth)
    {
        Scenario scenario = Scenario.Named(name);
        var request = new VarianceRequest(Enum.Parse<Estimator>(estimator)) { Bandwidths = [bandwidth] };

        AsymptoticVariance[] rows = Measure(scenario, 300, request);

        Sampling.Intervals(rows.Select(IntervalOf), scenario.Variance, coverage: (0.93, 0.96), width: (0.95, 1.25));
        Sampling.RatioToSpread(
            (0.95, 1.05),
            rows.Select(row => row.StandardError!.Value),
            rows.Select(row => row.Variance)
        );
    }

    private static Interval IntervalOf(AsymptoticVariance row) => Interval.Of(row.Variance, row.Lower, row.Upper);

    private static AsymptoticVariance[] Measure(Scenario scenario, int runs, VarianceRequest request) =>
        scenario.Run(runs, analysis => VarianceEstimator.Measure(analysis, request)[0]);
}
