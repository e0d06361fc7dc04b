using PointVar.Numerics;
using PointVar.Patterns.Collecting;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>A rate and its interval on single patterns.</summary>
public class RateTests
{
    private const double Hour = TimeSpan.TicksPerHour;

    [Theory]
    [InlineData(0, "NoEvents")]
    [InlineData(1, "FewEvents")]
    [InlineData(2, "FewEvents")]
    public void AFewEventsGetAtLeastThePoissonIntervalAndAWarning(int count, string warning)
    {
        EventRate rate = Measure(Make.Times(1, Enumerable.Range(1, count).Select(i => 3 * i * Hour)));

        AssertNoNarrowerThanPoisson(rate);
        Assert.Equal(warning, rate.WarningCode);
    }

    [Fact]
    public void ADozenEvenEventsAreNotYetTakenForATimer() =>
        AssertNoNarrowerThanPoisson(Measure(Make.Times(1, Enumerable.Range(0, 12).Select(i => (2 * i + 1) * Hour))));

    [Fact]
    public void OneInstantIsOneBurst()
    {
        EventRate rate = Measure(Make.Times(1, Enumerable.Repeat(3e11, 500)));

        Assert.InRange(rate.EffectiveCount, 0.5, 2);
        Assert.Equal("FewBursts", rate.WarningCode);
    }

    [Fact]
    public void AHeartbeatIsSharp()
    {
        EventRate rate = Measure(Make.EveryMinute(days: 1));

        Assert.InRange(rate.Upper - rate.Lower, 1, 5);
        Assert.Null(rate.Warning);
    }

    [Fact]
    public void TheLimitsFollowFromTheReportedDispersionAndFreedom()
    {
        EventRate rate = RateEstimator.Measure(Simulated.OverDays(new BurstModel(200, 0.001), 1, new Draws(1, 0)));

        double score = Quantiles.Student(0.025, rate.DegreesOfFreedom!.Value);
        Make.Close(rate.Dispersion!.Value * Quantiles.Gamma(rate.EffectiveCount, -score), rate.Lower);
        Make.Close(rate.Dispersion!.Value * Quantiles.Gamma(rate.EffectiveCount + 1, score), rate.Upper);
    }

    /// <summary>The first and last of 24 hourly stamps are 23 hours apart, though the log covers a day.</summary>
    [Fact]
    public void AWindowTakenFromRoundedTimesStillCoversTheRate()
    {
        const int PerHour = 1000;
        var collector = new TimeCollector(new CollectOptions());
        for (int i = 0; i < 24 * PerHour; i++)
        {
            collector.Add(Make.Monday + i / PerHour * TimeSpan.TicksPerHour);
        }

        EventRate rate = Measure(collector.Build("hourly", 0, _ => { })[0]);

        Assert.InRange(24.0 * PerHour, rate.Lower, rate.Upper);
        Assert.InRange((rate.Upper - rate.Lower) / rate.Rate, 1.0 / 24, 1.5 / 24);
        Assert.Equal("Rounding", rate.WarningCode);
    }

    [Fact]
    public void ACutInsideATickMovesToItsEdge()
    {
        PointPattern hourly = Restriction.Apply(Make.EveryMinute(days: 2), new() { Resolution = (long)Hour }, _ => { });

        PointPattern cut = Restriction.Apply(hourly, new() { Start = Make.Monday + (long)(40.25 * Hour) }, _ => { });

        Make.Close(1440, Measure(cut).Rate);
    }

    [Fact]
    public void TrendsAndCyclesAreNamed()
    {
        EventRate rising = Measure(Make.Times(10, 400, day => 40 * day));
        EventRate cycling = Measure(Make.Times(30, 400, day => 200 + 150 * Math.Sin(2 * Math.PI * day)));

        Assert.Equal("Trend", rising.WarningCode);
        Assert.Equal("Cycle", cycling.WarningCode);
        Assert.Contains("daily", cycling.Warning);
    }

    private static EventRate Measure(PointPattern pattern) => RateEstimator.Measure(pattern.Analyse());

    private static void AssertNoNarrowerThanPoisson(EventRate rate)
    {
        Assert.InRange(rate.Lower, 0, rate.PoissonLower * (1 + 1e-9));
        Assert.InRange(rate.Upper, rate.PoissonUpper * (1 - 1e-9), double.MaxValue);
    }
}
