using PointVar.Numerics;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>A rate's interval over many patterns.</summary>
public class RateCoverageTests
{
    /// <summary>The price of not knowing σ² is an interval about a tenth wider.</summary>
    [Theory]
    [InlineData("Poisson, 2,000 events")]
    [InlineData("100 bursts, delay 0.001")]
    [InlineData("Hawkes 0.5, 2,000 events")]
    [InlineData("Renewal, shape 10")]
    [InlineData("Hawkes 0.5, 2,000 events, rounded")]
    [InlineData("Matérn cluster, polygon")]
    public void TheIntervalCoversAtLittleMoreThanTheIdealWidth(string name)
    {
        Scenario scenario = Scenario.Named(name);

        EventRate[] rates = scenario.Run(500, RateEstimator.Measure);

        Sampling.Intervals(
            rates.Select(rate => new Interval(rate.Rate, rate.Lower, rate.Upper)),
            scenario.Model.Intensity,
            coverage: (0.94, 0.96),
            width: (1.08, 1.2),
            trueError: Math.Sqrt(scenario.Variance / scenario.Window.Size)
        );
        Sampling.ChanceAtMost(0.015, rates.Select(rate => rate.Warning is not null));
    }

    [Fact]
    public void TheLevelIsTheOneAskedFor()
    {
        Scenario scenario = Scenario.Named("100 bursts, delay 0.001");
        double truth = scenario.Model.Intensity;

        EventRate[] rates = scenario.Run(500, analysis =>
            RateEstimator.Measure(analysis with { ConfidenceLevel = 0.6 })
        );

        double idealWidth = 2 * Quantiles.Normal(0.2) * Math.Sqrt(scenario.Variance);
        Sampling.Chance((0.17, 0.2), rates.Select(rate => rate.Upper < truth));
        Sampling.Chance((0.17, 0.2), rates.Select(rate => rate.Lower > truth));
        Sampling.Mean((1, 1.15), rates.Select(rate => (rate.Upper - rate.Lower) / idealWidth));
    }
}
