using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Rates;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>The false alarms, power and intervals of comparisons over many patterns.</summary>
public class ComparisonCoverageTests
{
    private const double Day = TimeSpan.TicksPerDay;
    private const double MaxFalseAlarms = 0.055;

    /// <summary>Not a whole number, so that the sides of a split cover a daily cycle unequally.</summary>
    private const double Days = 10.4;

    private static readonly CycleChoice Daily = CycleChoice.Of(TimeUnit.Day);

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void BurstsRaiseFewFalseAlarms(bool hasCycle, bool isNamed)
    {
        CycleChoice cycles = isNamed ? Daily : CycleChoice.Automatic;
        Analysis Draw(Draws draws) =>
            Simulated.OverDays(new BurstModel(100, 0.001), Days, draws, hasCycle ? Simulated.DailyCycle : null);
        (bool Half, bool End, bool Reference) Alarms(Draws draws)
        {
            Analysis analysis = Draw(draws);
            return (
                Split(analysis, 0.5 * Days, cycles).IsSignificant,
                Split(analysis, 0.95 * Days, cycles).IsSignificant,
                Judge(RateComparer.WithReference(analysis, Draw(draws).Pattern, cycles)).IsSignificant
            );
        }

        var alarms = Simulated.Runs(200, Alarms);

        Sampling.ChanceAtMost(MaxFalseAlarms, alarms.Select(run => run.Half));
        Sampling.ChanceAtMost(MaxFalseAlarms, alarms.Select(run => run.End));
        Sampling.ChanceAtMost(MaxFalseAlarms, alarms.Select(run => run.Reference));
    }

    [Fact]
    public void ADoublingIsFoundAndItsRatioCovered()
    {
        static RateComparison Measure(Draws draws) =>
            Split(Simulated.Spliced(new BurstModel(400, 0.001), new BurstModel(800, 0.001), 2, 1, draws), 1);

        RateComparison[] rows = Simulated.Runs(300, Measure);

        Sampling.ChanceAtLeast(0.98, rows.Select(row => row.Direction == "Higher"));
        Sampling.Intervals(rows.Select(IntervalOf), truth: 2, coverage: (0.94, 0.96), width: (1, 1.15));
    }

    /// <summary>
    /// The rate stays, but the last quarter comes in bursts. One dispersion for both sides would raise 40% false
    /// alarms.
    /// </summary>
    [Fact]
    public void ASideThatTurnsBurstyIsNoChange()
    {
        static RateComparison Measure(Draws draws) =>
            Split(Simulated.Spliced(new PoissonModel(1, 5000), new BurstModel(500, 0.0001), 4, 3, draws), 3);

        RateComparison[] rows = Simulated.Runs(300, Measure);

        Sampling.Intervals(rows.Select(IntervalOf), truth: 1, coverage: (0.94, 0.96), width: (1, 1.25));

        // Nearly all the noise is the short side's, whose nine waves or so call for Student's 2.26.
        Sampling.Mean((2.2, 2.5), rows.Select(HalfWidthInStandardErrors));
    }

    /// <summary>
    /// Bursts are three times as large in the first two hours of each day, and the last such peak is tested.
    /// </summary>
    [Fact]
    public void TheLargerBurstsOfAPeakHourAreNoChange()
    {
        const double Peak = 2.0 / 24;
        static RateComparison Measure(Draws draws)
        {
            var bursts = new BurstModel(2000, 0.00001);
            Analysis analysis = Simulated.OverDays(bursts, 5 + Peak, draws, day => day % 1 < Peak ? 1 : 1.0 / 3);
            return Split(analysis, 5, Daily);
        }

        RateComparison[] rows = Simulated.Runs(300, Measure);

        Sampling.Intervals(rows.Select(IntervalOf), truth: 1, coverage: (0.95, 0.96), width: (1, 1.2));
    }

    /// <summary>
    /// Fitting each hour's weight to three days absorbs a third of the noise, which must be put back.
    /// </summary>
    [Fact]
    public void AFittedCycleDoesNotHideTheNoise()
    {
        static RateComparison Measure(Draws draws) =>
            Split(Simulated.OverDays(new PoissonModel(1, 2000), 3, draws, Simulated.DailyCycle), 2, Daily);

        RateComparison[] rows = Simulated.Runs(300, Measure);

        Sampling.Chance((0.35, 0.5), rows.Select(row => row.Dispersion < 1));
        Sampling.ChanceAtLeast(0.95, rows.Select(row => IntervalOf(row).Covers(1)));

        // Two days of history now and then suggest a wandering level, and the interval is then far wider.
        double idealWidth = 2 * Quantiles.Normal(0.025) * Math.Sqrt(1.5 / rows.Average(row => row.Count));
        Sampling.Chance((0.6, 0.85), rows.Select(row => IntervalOf(row).Width < 1.3 * idealWidth));
    }

    /// <summary>
    /// An hour is a third of its own fit. The fit's error cancels over whole days, and adds half the noise within one.
    /// </summary>
    [Theory]
    [InlineData(24, 1.0)]
    [InlineData(1, 1.5)]
    public void HeldOutHoursShowTheNoiseOfNewOnes(int stretchInHours, double dispersion)
    {
        const double Hour = TimeSpan.TicksPerHour;
        static double OddHoursAreQuiet(double day) => (int)(24 * day) % 2 == 0 ? 1 : 0.5;

        double Measure(Draws draws)
        {
            Analysis analysis = Simulated.OverDays(new PoissonModel(1, 20_000), 3, draws, OddHoursAreQuiet);
            var series = EventSeries.Of(analysis.Pattern);
            CycleProfile profile = CycleProfile.Named([series], TimeZoneInfo.Utc, TimeUnit.Day)!;
            Exposure exposure = profile.HeldOutExposureOf(series, stretchInHours * Hour);

            double SquaredResidual(int hour)
            {
                (double from, double to) = (hour * Hour, (hour + 1) * Hour);
                double expected = series.Count * (exposure.Before(to) - exposure.Before(from)) / exposure.Total;
                return (series.EventsBefore(to) - series.EventsBefore(from) - expected).Squared() / expected;
            }

            return Enumerable.Range(0, 3 * 24).Average(SquaredResidual);
        }

        Sampling.Mean((0.93 * dispersion, 1.07 * dispersion), Simulated.Runs(100, Measure));
    }

    /// <summary>Over two days, the weights of the hours absorb every second wave.</summary>
    [Fact]
    public void AnExpectedRateUnderACycleSeesAllTheNoise()
    {
        static double Measure(Draws draws)
        {
            Analysis analysis = Simulated.OverDays(new PoissonModel(1, 5000), 2, draws, Simulated.DailyCycle);
            return ExpectedRateComparer.Compare(analysis, expected: 70, Daily).Contrast.Dispersion;
        }

        Sampling.Mean((0.95, 1.05), Simulated.Runs(200, Measure));
    }

    private static Interval IntervalOf(RateComparison row) => Interval.Of(row.Ratio, row.Lower, row.Upper);

    private static double HalfWidthInStandardErrors(RateComparison row)
    {
        double errorOfLogRatio = Math.Sqrt(row.Dispersion * (1.0 / row.Count + 1.0 / row.ReferenceCount!.Value));
        return Math.Log(row.Upper!.Value / row.Lower) / 2 / errorOfLogRatio;
    }

    private static RateComparison Judge(Comparison comparison) => RateComparer.Judge([comparison])[0];

    private static RateComparison Split(Analysis analysis, double day, CycleChoice? cycles = null) =>
        Judge(RateComparer.At(analysis, Math.Round(day * Day), cycles ?? CycleChoice.Automatic));
}
