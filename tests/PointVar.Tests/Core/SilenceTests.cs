using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>Silences of a log: those that -MaxGap leaves out, and those that draw a warning.</summary>
public class SilenceTests
{
    private const long Hour = TimeSpan.TicksPerHour;

    private static readonly double[] Whole = Gaps.Records(perHour: 5, hours: 288);
    private static readonly double[] TwoDaysLost = [.. Whole.Where(hour => hour is < 96 or >= 144)];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void MaxGapLeavesOutExactlyTheLongerPausesInAnyOrder(bool isShuffled)
    {
        var draws = new Draws(1, 0);
        IEnumerable<double> records = isShuffled ? Whole.OrderBy(_ => draws.Uniform()) : Whole;

        PointPattern pattern = Gaps.Collect(records, new CollectOptions { MaxGap = Hour });

        IEnumerable<Period> pauses = Whole.Zip(Whole.Skip(1), Hosts.Hours).Where(pause => pause.Length > Hour);
        Period[] expected = [.. pauses.Select(pause => pause with { Start = pause.Start + Periods.Instant })];
        Assert.NotEmpty(expected);
        Assert.Equal(expected, pattern.Window.Watched.Gaps());
        Assert.Equal(Whole.Length, pattern.Count);
    }

    [Fact]
    public void TheLastRecordBeforeAGapStandsForItsWholeStep()
    {
        var options = new CollectOptions { Window = Gaps.Window((0, 24)), MaxGap = 3 * Hour };

        PointPattern pattern = Gaps.Collect([5, 6, 7, 8, 14, 15, 17], options);

        Assert.Equal(Gaps.Window((5, 9), (14, 18)).Watched, pattern.Window.Watched);
        Assert.Null(pattern.Warning);
    }

    [Fact]
    public void RecordsThatAreFilteredOutStillShowThatTheLogWasOn()
    {
        var collector = new TimeCollector(new CollectOptions { MaxGap = 6 * Hour });
        for (int i = 0; i < TwoDaysLost.Length; i++)
        {
            collector.Add(Gaps.At(TwoDaysLost[i]), group: i % 200 == 0 ? 0 : Collector.NoGroup);
        }

        PointPattern rare = collector.Build("rare", unreadable: 0, _ => { })[0];

        Assert.InRange(Assert.Single(rare.Window.Watched.Gaps()).Length, 48 * Hour, 50 * Hour);
        Make.Fails("MaxGapNeedsLog", () => Restriction.Apply(rare, new CollectOptions { MaxGap = Hour }, _ => { }));
    }

    [Fact]
    public void AMaxGapWithinTheOrdinaryPausesWarns() =>
        Assert.Equal("MaxGapTooShort", Gaps.Collect(Whole, new CollectOptions { MaxGap = Hour / 4 }).WarningCode);

    [Fact]
    public void LostDaysAreNamedOnThePatternAndItsRows()
    {
        PointPattern pattern = Gaps.Collect(TwoDaysLost);

        Assert.Equal("Silence", pattern.WarningCode);
        Assert.Matches("from 2026-03-05T2.* to 2026-03-08T0", pattern.Warning);
        Assert.Contains(pattern.Warning!, RateEstimator.Measure(pattern.Analyse()).Warning);
        Assert.Equal(pattern.Warning, Gaps.Collect(Enumerable.Reverse(TwoDaysLost)).Warning);
    }

    [Fact]
    public void TheWarningGoesOnceTheWindowLeavesTheSilenceOut()
    {
        PointPattern pattern = Gaps.Collect(TwoDaysLost);
        string? CodeWith(CollectOptions options) => Restriction.Apply(pattern, options, _ => { }).WarningCode;

        Assert.Null(CodeWith(new() { Window = Gaps.Window((0, 96), (144, 288)) }));
        Assert.Null(CodeWith(new() { Start = Gaps.At(150) }));
        Assert.Null(CodeWith(new() { MaxGap = 6 * Hour }));
        Assert.Equal("Silence", CodeWith(new() { Start = Gaps.At(120) }));
    }

    [Theory]
    [InlineData(-100, 288, "before the log's first record")]
    [InlineData(0, 300, "after the log's last record")]
    [InlineData(400, 424, "after the log's last record")]
    public void ALimitFarOutsideTheRecordsWarns(double start, double end, string text)
    {
        PointPattern read = Gaps.Collect(Whole, Gaps.Window((start, end)));
        PointPattern stretched = Restriction.Apply(Gaps.Collect(Whole), new() { Window = read.Window }, _ => { });

        Assert.Equal("WindowBeyondRecords", read.WarningCode);
        Assert.Contains(text, read.Warning);
        Assert.Equal(read.Warning, stretched.Warning);
    }

    [Fact]
    public void AStrayRecordIsNamed() => Assert.Equal("Silence", Gaps.Collect([-490_000, .. Whole]).WarningCode);

    [Theory]
    [InlineData(3)]
    [InlineData(30)]
    public void NightsAreTheLogsOwnRhythm(int days) =>
        Assert.Null(Gaps.Collect(Gaps.Records(60, 24 * days).Where(hour => hour % 24 is >= 9 and < 17)).Warning);

    [Fact]
    public void WeekendsAreTheLogsOwnRhythmButAMissingWeekdayIsNot()
    {
        double[] weekdays = [.. Gaps.Records(20, 4 * 168).Where(hour => hour % 168 < 120)];

        Assert.Null(Gaps.Collect(weekdays).Warning);
        Assert.Equal("Silence", Gaps.Collect(weekdays.Where(hour => hour is < 192 or >= 216)).WarningCode);
    }

    [Theory]
    [InlineData("Poisson, 30 events")]
    [InlineData("20 bursts, delay 0.001")]
    [InlineData("Hawkes 0.5, 2,000 events")]
    [InlineData("On/off, 50 cycles")]
    public void AWholeLogSeldomWarns(string name) =>
        Assert.InRange(SilenceStudy.Warned(Scenario.Named(name), runs: 200, lostFrom: 0, lostTo: 0), 0, 0.01);

    [Fact]
    public void LostDaysAreFoundAmongBursts() =>
        Assert.InRange(SilenceStudy.Warned(Scenario.Named("Hawkes 0.5, 2,000 events"), 50, 6, 8), 0.95, 1);
}
