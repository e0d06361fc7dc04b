namespace PointVar.Tests;

public class RateTests
{
    /// <summary>The twin is the Poisson sum itself: the upper limit leaves 2.5% at or below the count.</summary>
    [Fact]
    public void ExactLimitsHoldForEveryCountTo200000()
    {
        static double AtMost(int count, double mean)
        {
            double term = Math.Exp(count * Math.Log(mean) - mean - MathNet.Numerics.SpecialFunctions.GammaLn(count + 1.0)), sum = 0;
            for (int k = count; k >= 0 && (k > mean || term > 1e-12); term *= k-- / mean) sum += term;
            return sum;
        }

        double[] errors = Work.AllCores.Map(200_001, count => CountLimits.Poisson(count, 0.025) is var limits
            ? Math.Abs(AtMost(count, limits.Upper) - 0.025) + (count == 0 ? limits.Lower : Math.Abs(AtMost(count - 1, limits.Lower) - 0.975))
            : 1);
        Assert.InRange(errors.Max(), 0, 1e-7);
    }

    /// <summary>The expected values are SciPy's.</summary>
    [Fact]
    public void QuantilesHoldWhereMathNetFails()
    {
        Make.Close(999938021.4439279, CountLimits.Poisson(1e9, 0.025).Lower, 1e-12);
        Make.Close(1000061981.4504089, CountLimits.Poisson(1e9, 0.025).Upper, 1e-12);
        Make.Close(31891.59069339547, 2 * Quantiles.Gamma(31115 / 2.0, Quantiles.Normal(0.001)));
        Make.Close(3183.098757153359, Quantiles.Student(0.0001, 1), 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(13)]
    [InlineData(14)]
    public void TheIntervalCovers(int row)
    {
        var result = RateStudy.Measure(Scenario.OnLine[row], 500);
        Make.ShareWithin(0.935, 0.965, result.Coverage, 500);
        Assert.InRange(result.Width, 1, 1.17);
    }

    [Fact]
    public void TheIntervalCoversOnAPolygon() => Make.ShareWithin(0.935, 0.965, RateStudy.Measure(Scenario.InPolygon[1], 400).Coverage, 400);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void AFewEventsGetAtLeastThePoissonIntervalAndAWarning(int count)
    {
        EventRate rate = RateEstimator.Measure(Make.Times(1, Enumerable.Range(1, count).Select(i => i * 1e11)).Analyse());
        Assert.True(rate.Lower <= rate.PoissonLower * (1 + 1e-9) && rate.Upper >= rate.PoissonUpper * (1 - 1e-9));
        Assert.NotNull(rate.Warning);
    }

    [Fact]
    public void OneInstantIsOneBurstAndAHeartbeatIsSharp()
    {
        EventRate burst = RateEstimator.Measure(Make.Times(1, Enumerable.Repeat(3e11, 500)).Analyse());
        Assert.InRange(burst.EffectiveCount, 0.5, 2);
        Assert.Contains("too few", burst.Warning);
        EventRate beat = RateEstimator.Measure(Make.Times(1, Enumerable.Range(0, 1440).Select(minute => minute * 6e8)).Analyse());
        Assert.InRange(beat.Upper - beat.Lower, 1, 5);
        Assert.Null(beat.Warning);
    }

    [Fact]
    public void TrendsAndCyclesAreNamed()
    {
        Assert.Contains("drifts", RateEstimator.Measure(Make.Times(10, 400, day => 40 * day).Analyse()).Warning);
        Assert.Contains("daily", RateEstimator.Measure(Make.Times(30, 400, day => 200 + 150 * Math.Sin(2 * Math.PI * day)).Analyse()).Warning);
    }
}
