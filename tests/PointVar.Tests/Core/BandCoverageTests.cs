using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>Bands for the smoothed rate over many patterns.</summary>
public class BandCoverageTests
{
    private const double Day = TimeSpan.TicksPerDay;
    private const double Days = 10;

    [Theory]
    [InlineData("Exact", "Uniform")]
    [InlineData("Exact", "Epanechnikov")]
    [InlineData("Exact", "Gaussian")]
    [InlineData("Bootstrap", "Uniform")]
    public void ARowCoversAPoissonRate(string method, string kernel)
    {
        const double Rate = 100;
        var request = new BandRequest(Enum.Parse<BandMethod>(method), Enum.Parse<KernelShape>(kernel), Bandwidth: Day);

        IntensityBand[] rows = Simulated.Runs(1000, draws =>
            RowAt(Simulated.OverDays(new PoissonModel(1, Rate * Days), Days, draws), 5, request)
        );

        Sampling.Intervals(rows.Select(IntervalOf), Rate, coverage: (0.95, 0.96), width: (1, 1.04));
    }

    /// <summary>The band for bursts errs on the wide side.</summary>
    [Fact]
    public void AutoWidensForBursts()
    {
        var bursts = new BurstModel(1000, 0.0001);

        IntensityBand[] rows = Simulated.Runs(200, draws => RowAt(Simulated.OverDays(bursts, Days, draws), 5, new()));

        Assert.All(rows, row => Assert.Equal("Clustered", row.Method));
        AssertCautious(rows, bursts.Intensity / Days, maxWidth: 1.4);
    }

    /// <summary>
    /// Thinning to a fiftieth leaves hardly any bursts. With the busy era's, the band would be 13 times too wide.
    /// </summary>
    [Fact]
    public void AQuietEraDoesNotInheritTheBurstsOfABusyOne()
    {
        const double Retention = 0.02;
        var bursts = new BurstModel(1000, 0.0001);
        IntensityBand Measure(Draws draws)
        {
            Analysis analysis = Simulated.OverDays(bursts, Days, draws, day => day < 5 ? 1 : Retention);
            return RowAt(analysis, 8, new(Bandwidth: Day / 4));
        }

        AssertCautious(Simulated.Runs(100, Measure), Retention * bursts.Intensity / Days, maxWidth: 2.5);
    }

    [Fact]
    public void AutoTellsACurvedRateFromBurstsAndCoversItEverywhere()
    {
        const double Peak = 300;
        const double Frequency = 4 * Math.PI / Days;
        static double Retention(double day) => 0.6 + 0.4 * Math.Sin(Frequency * day);
        static (double From, double To) Reach(IntensityBand row)
        {
            double day = TimeSpan.FromTicks(row.Time!.Value.Ticks - Make.Monday).TotalDays;
            return (Math.Max(0, day - row.Bandwidth), Math.Min(Days, day + row.Bandwidth));
        }

        static double Truth(IntensityBand row)
        {
            (double from, double to) = Reach(row);
            return Peak * Quadrature.Integrate(Retention, from, to, 12) / (to - from);
        }

        static double RelativeWidth(IntensityBand row, int rows)
        {
            (double from, double to) = Reach(row);
            double idealWidth = 2 * Quantiles.Normal(0.025 / rows) * Math.Sqrt(Truth(row) / (to - from));
            return IntervalOf(row).Width / idealWidth;
        }

        static IntensityBand[] Measure(Draws draws)
        {
            Analysis analysis = Simulated.OverDays(new PoissonModel(1, Peak * Days), Days, draws, Retention);
            return BandEstimator.Measure(analysis, new(IsSimultaneous: true));
        }

        IntensityBand[][] bands = Simulated.Runs(300, Measure);

        Sampling.ChanceAtLeast(0.98, bands.Select(band => band[0].Method == "Exact"));
        Sampling.Chance((0.94, 0.96), bands.Select(band => band.All(row => IntervalOf(row).Covers(Truth(row)))));
        Sampling.Mean((1, 1.1), bands.Select(band => band.Average(row => RelativeWidth(row, band.Length))));
    }

    private static Interval IntervalOf(IntensityBand row) => Interval.Of(row.Intensity, row.Lower, row.Upper);

    private static IntensityBand RowAt(Analysis analysis, double day, BandRequest request) =>
        BandEstimator.Measure(analysis, request with { Places = [new Point(day * Day)] })[0];

    /// <summary>Coverage may be near 100%, so the width alone limits the caution.</summary>
    private static void AssertCautious(IntensityBand[] rows, double truth, double maxWidth)
    {
        double normalWidth = 2 * Quantiles.Normal(0.025);
        IEnumerable<double> errors = rows.Select(row => IntervalOf(row).Width / normalWidth);
        Sampling.ChanceAtLeast(0.95, rows.Select(row => IntervalOf(row).Covers(truth)));
        Sampling.RatioToSpread((1, maxWidth), errors, rows.Select(row => row.Intensity));
    }
}
