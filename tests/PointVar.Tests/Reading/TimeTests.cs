using System.Globalization;
using PointVar.Numerics;

namespace PointVar.Tests;

public class TimeTests : Scratch
{
    [Theory]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fffffffzzz", "")]
    [InlineData("yyyy-MM-dd HH:mm:ss,fff zzz", "")]
    [InlineData("yyyyMMddTHHmmsszzz", "")]
    [InlineData("yyyy-MM-dd HH:mm", "")]
    [InlineData("yyyy/M/d H:mm:ss", "")]
    [InlineData("M/d/yyyy h:mm:ss tt", "")]
    [InlineData("dd/MM/yy HH:mm:ss", "")]
    [InlineData("dd-MMM-yy hh.mm.ss.ffffff tt", "")]
    [InlineData("ddd, dd MMM yyyy HH:mm:ss 'GMT'", "")]
    [InlineData("dddd, MMMM d, yyyy h:mm:ss tt", "")]
    [InlineData("ddd MMM d HH:mm:ss 'UTC' yyyy", "")]
    [InlineData("yyyyMMddHHmmss", "")]
    [InlineData("dddd, d. MMMM yyyy HH:mm:ss", "de-DE")]
    [InlineData("d MMM yyyy HH:mm", "fr-FR")]
    [InlineData("G", "fi-FI")]
    [InlineData("G", "ko-KR")]
    [InlineData("G", "hu-HU")]
    [InlineData("G", "es-MX")]
    [InlineData("G", "zh-TW")]
    [InlineData("G", "nl-NL")]
    public void AnySupportedSpellingReadsBackTheSame(string format, string cultureName)
    {
        // Over 33 years, a double holds a time to two ticks.
        const long MaxErrorTicks = 2;
        var culture = CultureInfo.GetCultureInfo(cultureName);
        var draws = new Draws(3, 0);
        bool hasOffset = format.Contains('z');
        string[] written = Arithmetic.Tabulate(200, _ => RandomTime(draws, hasOffset).ToString(format, culture));
        IEnumerable<long> expected = written
            .Select(text => DateTimeOffset.ParseExact(text, format, culture, DateTimeStyles.AssumeUniversal).UtcTicks)
            .Order();

        PointPattern pattern = Read("time\tn\n" + string.Concat(written.Select(text => text + "\t1\n")));

        IEnumerable<long> actual = pattern.Events().Select(time => pattern.Window.TimeAt(time.X).Ticks);
        Assert.Equal(expected, actual, (first, second) => Math.Abs(first - second) <= MaxErrorTicks);
    }

    [Theory]
    [InlineData("2026-W11-6T09:30:00Z", null)]
    [InlineData("2026-073T09:30Z", null)]
    [InlineData("2026-03-14 04:30:00 EST", null)]
    [InlineData("Sat Mar 14 2026 10:30:00 GMT+0100 (Central European Time)", null)]
    [InlineData("March 14th, 2026 at 9:30 am", null)]
    [InlineData("/Date(1773480600000+0100)/", null)]
    [InlineData("1773480600", "Unix")]
    [InlineData("20260314093000000", "Unix")]
    [InlineData("1773480600000.0", "UnixMilliseconds")]
    [InlineData("46095.3958333333", "Excel")]
    [InlineData("134179542000000000", "FileTime")]
    [InlineData("14|03|26 09h30", "dd|MM|yy HH'h'mm")]
    public void ReadsOtherSpellings(string text, string? format)
    {
        Assert.True(StampReader.For(format, culture: null).TryRead(text, out Stamp stamp));
        Assert.Equal(new DateTime(2026, 3, 14, 9, 30, 0).Ticks, new WallClock(TimeZoneInfo.Utc).ToUtc(stamp));
    }

    [Theory]
    [InlineData("HH:mm")]
    [InlineData("yyyy-MM-dd 'open")]
    public void AFormatMustBeValidAndHaveADate(string format) =>
        Make.Fails("InvalidTimeFormat", () => StampReader.For(format, culture: null));

    [Fact]
    public void AFormatFindsItsTimeWithinALine()
    {
        ReadOptions options = Utc with { Stamps = StampReader.For("yyMMdd HHmmss", culture: null) };

        PointPattern pattern = Read("INFO 260314 093000 148 block 12\nWARN 260314 093105 2 gone\n", options);

        Assert.Equal(["2026-03-14 09:30:00", "2026-03-14 09:31:05"], Instants(pattern));
    }

    [Fact]
    public void DayOrderComesFromTheWholeFileOrStops()
    {
        const string DayFirst = "13/04/2026 10:00\n";
        string ambiguous = "time\n" + string.Concat(Enumerable.Repeat("03/04/2026 10:00\n05/04/2026 10:00\n", 40_000));
        ReadOptions american = Utc with { Culture = CultureInfo.GetCultureInfo("en-US") };
        var thirdOfApril = new DateTime(2026, 4, 3, 10, 0, 0);

        Assert.Contains("-Culture", Make.Fails("AmbiguousDate", () => Read(ambiguous)));
        Assert.Equal(thirdOfApril, Read(ambiguous + DayFirst).Start);
        Assert.Equal(thirdOfApril, ReadFiles(Utc, Save(ambiguous), Save("time\n" + DayFirst))[0].Start);
        Assert.Equal(new DateTime(2026, 3, 4, 10, 0, 0), Read(ambiguous, american).Start);
    }

    [Theory]
    [InlineData("time\n13/04/2026\n04/13/2026\n")]
    [InlineData("26/03/14 10:00:00 a\n26/03/15 10:00:00 b\n")]
    public void MixedOrdersAndPossibleLeadingYearsStop(string text) => Make.Fails("AmbiguousDate", () => Read(text));

    [Fact]
    public void AMissingYearCrossesNewYear()
    {
        const string December = "Dec 31 23:59:58 h a\n";
        const string January = "Jan  1 00:00:01 h b\n";
        const string LateDecember = "Dec 31 23:59:59 h late\n";
        const string February = "Feb  2 00:00:00 h c\n";
        const string Log = December + January + LateDecember + February;
        ReadOptions from2019 = Utc with { Year = 2019 };

        static string[] Expected(int year) =>
            [
                Invariant($"{year}-12-31 23:59:58"),
                Invariant($"{year}-12-31 23:59:59"),
                Invariant($"{year + 1}-01-01 00:00:01"),
                Invariant($"{year + 1}-02-02 00:00:00"),
            ];

        // The files are dated June 2026.
        Assert.Equal(Expected(2025), Instants(Read(Log)));
        Assert.Equal(Expected(2019), Instants(Read(Log, from2019)));

        List<PointPattern> rotated = ReadFiles(from2019, Save(January + February), Save(December + LateDecember));
        Assert.Equal(Expected(2019), Instants(rotated[0]));
    }

    [Theory]
    [InlineData("Europe/Berlin", false)]
    [InlineData("W. Europe Standard Time", true)]
    public void TheRepeatedHourFollowsTheOrderOfTheRecords(string zone, bool isNewestFirst)
    {
        string[] clocks = ["01:50", "02:20", "02:50", "02:10", "02:55", "03:10"];
        if (isNewestFirst)
        {
            Array.Reverse(clocks);
        }

        string log = string.Concat(clocks.Select(clock => $"2026-10-25 {clock}:00 x\n"));

        IEnumerable<string> utcClocks = Instants(Read(log, InZone(zone))).Select(time => time[11..16]);

        Assert.Equal(["23:50", "00:20", "00:50", "01:10", "01:55", "02:10"], utcClocks);
    }

    [Fact]
    public void TheMissingHourKeepsTheEarlierOffset()
    {
        PointPattern pattern = Read("2026-03-29 01:30\n2026-03-29 02:30\n2026-03-29 04:00\n", InZone("Europe/Berlin"));

        Assert.Equal(["2026-03-29 00:30:00", "2026-03-29 01:30:00", "2026-03-29 02:00:00"], Instants(pattern));
    }

    [Fact]
    public void ZonesMustBeKnown()
    {
        Assert.Equal(TimeSpan.FromMinutes(-330), WallClock.FindZone("UTC-05:30").BaseUtcOffset);
        Make.Fails("InvalidTimeZone", () => WallClock.FindZone("Mars/Olympus"));
        Make.Fails("AmbiguousTimeZone", () => Read("2026-03-14 09:30:00 CST a\n", new ReadOptions()));
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("fa-IR")]
    [InlineData("bg-BG")]
    public void ANamedCultureReadsWhatItWrites(string name)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        var time = new DateTime(2026, 3, 14, 21, 31, 0);
        string text = $"time;n\n{time.ToString(culture)};1\n{time.AddDays(1).ToString(culture)};1\n";
        ReadOptions options = Utc with { Culture = culture, Stamps = StampReader.For(format: null, culture) };

        Assert.Equal(time, Read(text, options).Start);
    }

    [Theory]
    [InlineData("Time (UTC)\n2026-03-14 09:00\n2026-03-15 09:00\n")]
    [InlineData("lastLogonTimestamp\n134179524000000000\n134180406000000000\n")]
    [InlineData("timestamp\n2026031411\n2026031509\n")]
    public void ANameOrASizeCanSayMore(string text) =>
        Assert.Equal(new DateTime(2026, 3, 14, 9, 0, 0), Read(text, InZone("+02:00")).Start);

    [Fact]
    public void NumbersAreTimesOnlyByName()
    {
        string message = Make.Fails("PropertyNotFound", () => Read("id,bytes\n1773480600,1\n1773480700,2\n"));

        Assert.Contains("id, bytes", message);
    }

    private static DateTimeOffset RandomTime(Draws draws, bool hasOffset)
    {
        DateTime clock = new DateTime(1995, 1, 1).AddDays(draws.Uniform(0, 12_000));
        int offsetMinutes = hasOffset ? 30 * draws.Index(40) - 600 : 0;
        return new DateTimeOffset(clock, TimeSpan.FromMinutes(offsetMinutes));
    }
}
