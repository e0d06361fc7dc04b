using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.Tests;

/// <summary>Sets of intervals: how they are made, measured and cut.</summary>
public class GapWindowTests
{
    [Fact]
    public void SetOperationsAgreeWithTestingEveryInstant()
    {
        const int Instants = 60;
        var draws = new Draws(1, 0);
        Period[] Draw() =>
            Arithmetic
                .Tabulate(6, _ => (long)draws.Uniform(0, 50))
                .Select(start => new Period(start, start + (long)draws.Uniform(0, 10)))
                .ToArray();
        static IEnumerable<int> Members(Period[] periods) =>
            Enumerable.Range(0, Instants).Where(i => periods.Any(period => period.Start <= i && i < period.End));

        for (int run = 0; run < 200; run++)
        {
            Period[] loose = Draw();
            Period[] a = Periods.Union(loose);
            Period[] b = Periods.Union(Draw());

            Assert.Equal(Members(loose), Members(a));
            Assert.All(a.Gaps(), gap => Assert.True(gap.Length > 0));
            Assert.Equal(Members(a).Intersect(Members(b)), Members(a.Intersect(b)));
            Assert.Equal(Members(a).Except(Members(b)), Members(a.Without(b)));
            Assert.Equal(Members(a), Enumerable.Range(0, Instants).Where(i => a.IndexHolding(i) >= 0));
            Assert.Equal(Members(a).Count(i => i is >= 20 and < 40), a.LengthWithin(new Period(20, 40)));
        }
    }

    [Fact]
    public void TheOverlapAgreesWithIntersectingAShiftedCopy()
    {
        Period[] watched = Gaps.Uneven.Watched;
        Region region = Gaps.Uneven.Region;
        Func<Point, double> curve = region.OverlapWithin(31 * Gaps.Hour);
        for (long shift = 0; shift < 31 * Gaps.Hour; shift += 5 * TimeSpan.TicksPerMinute)
        {
            Period[] moved = [.. watched.Select(period => new Period(period.Start + shift, period.End + shift))];
            long shared = watched.Intersect(moved).TotalLength();

            Make.Close(shared, region.Overlap(new Point(shift)));
            Make.Close(shared, curve(new Point(-shift)));
        }
    }

    [Fact]
    public void TheWidthEndsWhereAShiftedCopyFirstMissesTheWindow()
    {
        Assert.Equal(8 * Gaps.Hour, Gaps.OfficeHours(2).Region.Width);
        Assert.Equal(31 * Gaps.Hour, Gaps.Uneven.Region.Width);
    }

    /// <summary>Lord Howe's clocks move by half an hour, and Santiago's at midnight.</summary>
    [Theory]
    [InlineData("Europe/Berlin", "22:00-06:00", 22 * 60, 30 * 60)]
    [InlineData("Europe/Berlin", "02:15-02:45", 135, 165)]
    [InlineData("America/Santiago", "23:30-0:30", 1410, 1470)]
    [InlineData("Australia/Lord_Howe", "0-24", 0, 1440)]
    [InlineData("Asia/Kolkata", "07:00-21:15", 420, 1275)]
    public void AScheduleAgreesWithReadingTheClock(string zoneName, string hours, int fromMinute, int toMinute)
    {
        const long Step = 15 * TimeSpan.TicksPerMinute;
        TimeZoneInfo zone = Portable.FindZone(zoneName)!;
        DayOfWeek[] days = [DayOfWeek.Wednesday, DayOfWeek.Saturday, DayOfWeek.Sunday];
        Period span = Hosts.Hours(0, 250 * 24);
        bool IsOpen(long instant)
        {
            DateTime clock = TimeZoneInfo.ConvertTimeFromUtc(new DateTime(instant + Step / 2, DateTimeKind.Utc), zone);
            DateTime sinceOpening = clock.AddMinutes(-fromMinute);
            return days.Contains(sinceOpening.DayOfWeek) && sinceOpening.TimeOfDay.TotalMinutes < toMinute - fromMinute;
        }

        Period[] watched = new Schedule(days, [Schedule.ParseHours(hours)], zone).Within(span);

        long[] steps = Arithmetic.Tabulate((int)(span.Length / Step), i => span.Start + i * Step);
        Assert.Equal(Periods.Union(steps.Where(IsOpen).Select(start => new Period(start, start + Step))), watched);
    }

    [Theory]
    [InlineData("9")]
    [InlineData("9-9")]
    [InlineData("24:00-06:00")]
    [InlineData("09:00-24:01")]
    [InlineData("09:60-17:00")]
    public void HoursOffTheClockAreRefused(string text) => Make.Fails("InvalidHours", () => Schedule.ParseHours(text));

    [Fact]
    public void AnIntervalHoldsItsStartAndNotItsEnd()
    {
        PointPattern pattern = Gaps.Collect([0, 2, 2.5, 3, 4, 5], Gaps.Window((0, 2), (3, 5)));

        Assert.Equal([0, 3, 4], pattern.Events().Select(time => time.X / Gaps.Hour));
        Assert.Equal(3, pattern.DroppedCount);
        Assert.Equal(4, pattern.Window.Size);
        Assert.Equal([2.0, 2], pattern.Window.Intervals!.Select(interval => interval.Size));
    }

    [Fact]
    public void CuttingAPatternGivesWhatReadingInTheSharedTimeWould()
    {
        double[] records = Gaps.Records(perHour: 20, hours: 31);
        var options = new CollectOptions { Window = Gaps.Window((5, 12), (19, 25)) };

        PointPattern cut = Restriction.Apply(Gaps.Collect(records, Gaps.Uneven), options, _ => { });

        PointPattern read = Gaps.Collect(records, Gaps.Window((5, 7), (7.5, 9), (11, 12), (19, 20), (20.25, 25)));
        Assert.Equal(read.Window.Watched, cut.Window.Watched);
        Assert.Equal(read.Events(), cut.Events());
        Assert.Equal(read.DroppedCount, cut.DroppedCount);
    }

    [Fact]
    public void GapsThatCutTheTicksOfAPatternAreWidenedToWholeOnes()
    {
        var hourly = new CollectOptions { Window = Gaps.Window((0, 31)), Resolution = TimeSpan.TicksPerHour };
        PointPattern pattern = Gaps.Collect(Gaps.Records(perHour: 20, hours: 31), hourly);

        PointPattern cut = Restriction.Apply(pattern, new CollectOptions { Window = Gaps.Uneven }, _ => { });

        Assert.Equal(Gaps.Window((0, 7), (8, 9), (11, 20), (21, 31)).Watched, cut.Window.Watched);
        Assert.Equal("WindowNarrowed", cut.WarningCode);
    }

    [Fact]
    public void ClosingTheGapsKeepsEachEventsPlaceInTheWatchedTime()
    {
        Sample closed = Gaps.Collect([1, 8, 11, 30], Gaps.Uneven).Sample.WithoutGaps();

        Assert.Equal([1, 7.5, 8.5, 27.25], closed.Points.Axis(0).Select(ticks => ticks / Gaps.Hour));
        Assert.Equal(Gaps.Uneven.Region.Volume, closed.Volume);
    }
}
