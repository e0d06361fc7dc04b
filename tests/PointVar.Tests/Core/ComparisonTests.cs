using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>Comparisons of rates on single patterns.</summary>
public class ComparisonTests
{
    private const double Day = TimeSpan.TicksPerDay;
    private const double Hour = TimeSpan.TicksPerHour;
    private const double Minute = TimeSpan.TicksPerMinute;

    /// <summary>SciPy's binomial test of 30 in 40 against one half, and its Clopper and Pearson limits.</summary>
    [Fact]
    public void PoissonCountsGiveTheExactTest()
    {
        var contrast = new Contrast(30, 1, 10, 1, new(1, double.PositiveInfinity));

        Make.Close(0.0022214337732293643, contrast.PValue, 1e-7);
        Make.Close(1.4274084701515852, contrast.Limits(0.025).Lower, 1e-7);
        Make.Close(6.8793017710183255, contrast.Limits(0.025).Upper, 1e-7);
    }

    [Fact]
    public void AnIntervalReachesOneAtTheLevelOfItsPValue()
    {
        Analysis analysis = Simulated.Spliced(
            new BurstModel(400, 0.001),
            new BurstModel(600, 0.001),
            2,
            1,
            new Draws(1, 0)
        );
        double pValue = Split(analysis, Day).PValue;

        RateComparison row = Split(analysis with { ConfidenceLevel = 1 - pValue }, Day);

        Make.Close(1, row.Lower, 1e-6);
    }

    [Fact]
    public void AnExpectedRateAtTheLimitOfTheMeasuredOneIsJustSignificant()
    {
        Analysis analysis = Simulated.OverDays(new BurstModel(200, 0.001), 2, new Draws(1, 0));
        EventRate rate = RateEstimator.Measure(analysis);
        double PValue(double expected) => RateComparer.Judge([RateComparer.WithRate(analysis, expected, [])])[0].PValue;

        Make.Close(0.05, PValue(rate.Lower), 1e-6);
        Make.Close(0.05, PValue(rate.Upper), 1e-6);
    }

    [Fact]
    public void ABusyAfternoonIsNoChange()
    {
        Analysis analysis = Make.Times(7.6, 3000, day => day % 1 is > 0.4 and < 0.7 ? 3000 : 600).Analyse();

        RateComparison plain = Split(analysis, 7.5 * Day);
        RateComparison daily = Split(analysis, 7.5 * Day, TimeUnit.Day);

        Assert.Contains("-Cycle Day", plain.Warning);
        Assert.Equal("None", daily.Direction);
        Make.Close(1, daily.Ratio, 0.2);
    }

    /// <summary>A short side holds one beat more or fewer by where the split happens to fall.</summary>
    [Fact]
    public void AHeartbeatNeverDiffersFromItself()
    {
        Analysis beats = Simulated.Heartbeat(days: 7);
        for (int minutes = 31; minutes <= 90; minutes++)
        {
            Assert.InRange(Split(beats, 7 * Day - minutes * Minute).PValue, 0.05, 1);
        }
    }

    [Fact]
    public void ASplitInsideATickMovesToItsEdge()
    {
        PointPattern hourly = Restriction.Apply(Make.EveryMinute(days: 2), new() { Resolution = (long)Hour }, _ => { });

        Make.Close(1, Split(hourly.Analyse(), 47.25 * Hour).Ratio);
    }

    [Fact]
    public void EmptySidesGiveValidAnswers()
    {
        static RateComparison Compare(double before, double after) =>
            Split(Make.Times(2, 100, day => day < 1 ? before : after).Analyse(), Day);

        RateComparison none = Compare(0, 0);
        RateComparison started = Compare(0, 100);
        RateComparison stopped = Compare(100, 0);

        Assert.Equal(("None", 1.0, null), (none.Direction, none.PValue, none.Ratio));
        Assert.Equal(("Higher", null, null), (started.Direction, started.Ratio, started.Upper));
        Assert.Equal(("Lower", 0.0), (stopped.Direction, stopped.Ratio));
    }

    /// <summary>The least p-value counts four times, the next three times, and none may pass one before it.</summary>
    [Fact]
    public void ManyHostsAreAdjustedByHolm()
    {
        Analysis analysis = Make.Times(1, 1000, _ => 1000).Analyse();
        Comparison WithPValue(double pValue)
        {
            double limit = RateEstimator.Measure(analysis with { ConfidenceLevel = 1 - pValue }).Lower;
            return RateComparer.WithRate(analysis, limit, []);
        }

        RateComparison[] rows = RateComparer.Judge([
            WithPValue(0.021),
            WithPValue(0.6),
            WithPValue(0.01),
            WithPValue(0.02),
        ]);

        double[] expected = [0.06, 0.6, 0.04, 0.06];
        Assert.Equal(expected, rows.Select(row => Math.Round(row.AdjustedPValue, 6)));
        Assert.Equal([false, false, true, false], rows.Select(row => row.IsSignificant));
        Assert.Contains("once all 4 comparisons", rows[0].Summary);
    }

    private static RateComparison Split(Analysis analysis, double at, params TimeUnit[] cycles) =>
        RateComparer.Judge([RateComparer.At(analysis, at, cycles)])[0];
}
