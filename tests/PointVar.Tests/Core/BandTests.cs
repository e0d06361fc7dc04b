using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Tests;

/// <summary>Bands for the smoothed rate on single patterns.</summary>
public class BandTests
{
    private const double Day = TimeSpan.TicksPerDay;
    private const double Hour = TimeSpan.TicksPerHour;

    private static readonly Analysis Steady = Make.Times(10, 30, _ => 30).Analyse();

    /// <summary>At the window's start only half of the kernel was watched.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(5, 2)]
    public void TheExactBandIsThePoissonIntervalOfTheTimeWatched(double day, double daysWatched)
    {
        int count = Steady.Pattern.Events().Count(time => Math.Abs(time.X - day * Day) <= Day);
        var limits = CountLimits.Poisson(count, 0.025);
        var request = new BandRequest(BandMethod.Exact, Bandwidth: Day, Places: [new Point(day * Day)]);

        IntensityBand row = BandEstimator.Measure(Steady, request)[0];

        Assert.Equal(count, row.Count);
        Make.Close(count / daysWatched, row.Intensity);
        Make.Close(limits.Lower / daysWatched, row.Lower);
        Make.Close(limits.Upper / daysWatched, row.Upper);
    }

    [Fact]
    public void ASimultaneousBandSharesItsRiskAmongTheRows()
    {
        var request = new BandRequest(BandMethod.Exact, Bandwidth: Day);

        IntensityBand[] simultaneous = BandEstimator.Measure(Steady, request with { IsSimultaneous = true });

        Analysis stricter = Steady with { ConfidenceLevel = 1 - 0.05 / simultaneous.Length };
        foreach (
            (IntensityBand expected, IntensityBand row) in BandEstimator.Measure(stricter, request).Zip(simultaneous)
        )
        {
            Make.Close(expected.Lower!.Value, row.Lower);
            Make.Close(expected.Upper!.Value, row.Upper);
        }
    }

    /// <summary>A wide kernel leaves few cells to estimate the dispersion from.</summary>
    [Fact]
    public void AClusteredBandAllowsForItsDispersionBeingAnEstimate()
    {
        Analysis bursts = Simulated.OverDays(new BurstModel(1000, 0.0001), 10, new Draws(1, 0));
        var request = new BandRequest(BandMethod.Clustered, Bandwidth: Day / 2, Places: [new Point(5 * Day)]);

        IntensityBand row = BandEstimator.Measure(bursts, request)[0];

        var known = CountLimits.Clustered(row.Count, row.Dispersion, Quantiles.Normal(0.025));
        Assert.InRange((row.Upper - row.Lower)!.Value / (known.Upper - known.Lower), 1.05, 1.5);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void TheBootstrapBandSaysWhenItHasNoLimit(int count, bool hasLimit)
    {
        PointPattern pattern = Make.Times(10, Enumerable.Range(0, count).Select(i => 5 * Day + i * Hour));
        var request = new BandRequest(BandMethod.Bootstrap, Bandwidth: Day, Places: [new Point(5 * Day)]);

        IntensityBand row = BandEstimator.Measure(pattern.Analyse(), request)[0];

        Assert.Equal(hasLimit, row.Upper is not null);
        Assert.Equal(hasLimit ? null : "NoFiniteBand", row.WarningCode);
    }

    [Fact]
    public void HourlyCountsGiveAFlatBand()
    {
        const int PerHour = 100;
        PointPattern hourly = Make.Times(2, Enumerable.Range(0, 48 * PerHour).Select(i => i / PerHour * Hour));

        IntensityBand[] band = BandEstimator.Measure(hourly.Analyse(), new(Bandwidth: Hour));

        Assert.NotEmpty(band);
        Assert.All(band, row => Make.Close(24 * PerHour, row.Intensity));
    }
}
