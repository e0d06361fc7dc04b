using System.Globalization;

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
        var (draws, culture) = (new Draws(3, 0), CultureInfo.GetCultureInfo(cultureName));
        string[] written = Arithmetic.Tabulate(200, _ => new DateTimeOffset(new DateTime(1995, 1, 1).AddDays(draws.Uniform(0, 12_000)), TimeSpan.FromMinutes(format.Contains('z') ? 30 * draws.Index(40) - 600 : 0)).ToString(format, culture));
        Assert.Equal(
            written.Select(text => DateTimeOffset.ParseExact(text, format, culture, DateTimeStyles.AssumeUniversal).UtcTicks).Order(),
            Read("time\tn\n" + string.Concat(written.Select(text => text + "\t1\n"))) is var pattern ? pattern.Events().Select(time => pattern.Window.TimeAt(time.X).Ticks) : [],
            (a, b) => Math.Abs(a - b) <= 2);
    }

    [Theory]
    [InlineData("2026-W11-6T09:30:00Z", null)]
    [InlineData("2026-073T09:30Z", null)]
    [InlineData("2026-03-14 04:30:00 EST", null)]
    [InlineData("Sat Mar 14 2026 10:30:00 GMT+0100 (Central European Time)", null)]
    [InlineData("March 14th, 2026 at 9:30 am", null)]
    [InlineData("1773480600", "Unix")]
    [InlineData("1773480600000.0", "UnixMilliseconds")]
    [InlineData("46095.3958333333", "Excel")]
    [InlineData("134179542000000000", "FileTime")]
    [InlineData("14|03|26 09h30", "dd|MM|yy HH'h'mm")]
    public void ReadsOtherSpellings(string text, string? format)
    {
        Assert.True(StampReader.For(format, null).TryRead(text, out Stamp stamp));
        Assert.Equal(new DateTime(2026, 3, 14, 9, 30, 0).Ticks, new WallClock(TimeZoneInfo.Utc).ToUtc(stamp));
    }

    [Fact]
    public void AFormatFindsItsTimeWithinALine() => Assert.Equal(
        ["2026-03-14 09:30:00", "2026-03-14 09:31:05"],
        Instants(Read("INFO 260314 093000 148 block 12\nWARN 260314 093105 2 gone\n", Utc with { Stamps = StampReader.For("yyMMdd HHmmss", null) })));

    [Fact]
    public void DayOrderComesFromTheWholeFileOrStops()
    {
        string ambiguous = "time\n" + string.Concat(Enumerable.Repeat("03/04/2026 10:00\n05/04/2026 10:00\n", 40_000));
        Assert.Contains("-Culture", Make.Fails("AmbiguousDate", () => Read(ambiguous)));
        Assert.Equal(new DateTime(2026, 4, 3, 10, 0, 0), Read(ambiguous + "13/04/2026 10:00\n").Start);
        Assert.Equal(new DateTime(2026, 3, 4, 10, 0, 0), Read(ambiguous, Utc with { Culture = CultureInfo.GetCultureInfo("en-US") }).Start);
        Assert.Equal(new DateTime(2026, 4, 3, 10, 0, 0), ReadFiles(null, Save(ambiguous), Save("time\n13/04/2026 10:00\n"))[0].Start);
        Make.Fails("AmbiguousDate", () => Read("time\n13/04/2026\n04/13/2026\n"));
        Make.Fails("AmbiguousDate", () => Read("26/03/14 10:00:00 a\n26/03/15 10:00:00 b\n"));
    }

    [Fact]
    public void AMissingYearCrossesNewYear()
    {
        string[] lines = ["Dec 31 23:59:58 h a\n", "Jan  1 00:00:01 h b\n", "Dec 31 23:59:59 h late\n", "Feb  2 00:00:00 h c\n"];
        string[] Expected(int year) => [Invariant($"{year}-12-31 23:59:58"), Invariant($"{year}-12-31 23:59:59"), Invariant($"{year + 1}-01-01 00:00:01"), Invariant($"{year + 1}-02-02 00:00:00")];
        Assert.Equal(Expected(2025), Instants(Read(string.Concat(lines))));
        Assert.Equal(Expected(2019), Instants(Read(string.Concat(lines), Utc with { Year = 2019 })));
        Assert.Equal(Expected(2019), Instants(ReadFiles(Utc with { Year = 2019 }, Save(lines[1] + lines[3]), Save(lines[0] + lines[2]))[0]));
    }

    [Theory]
    [InlineData("Europe/Berlin", false)]
    [InlineData("W. Europe Standard Time", true)]
    public void TheRepeatedHourFollowsTheOrderOfTheRecords(string zone, bool isNewestFirst)
    {
        string[] clock = ["01:50", "02:20", "02:50", "02:10", "02:55", "03:10"];
        PointPattern pattern = Read(string.Concat((isNewestFirst ? Enumerable.Reverse(clock) : clock).Select(time => $"2026-10-25 {time}:00 x\n")), new() { Collect = new() { Zone = WallClock.FindZone(zone) } });
        Assert.Equal(["23:50", "00:20", "00:50", "01:10", "01:55", "02:10"], Instants(pattern).Select(time => time[11..16]));
    }

    [Fact]
    public void TheMissingHourKeepsTheEarlierOffset() => Assert.Equal(
        ["2026-03-29 00:30:00", "2026-03-29 01:30:00", "2026-03-29 02:00:00"],
        Instants(Read("2026-03-29 01:30\n2026-03-29 02:30\n2026-03-29 04:00\n", new() { Collect = new() { Zone = WallClock.FindZone("Europe/Berlin") } })));

    [Fact]
    public void ZonesMustBeKnown()
    {
        Assert.Equal(TimeSpan.FromMinutes(-330), WallClock.FindZone("UTC-05:30").BaseUtcOffset);
        Make.Fails("InvalidTimeZone", () => WallClock.FindZone("Mars/Olympus"));
        Make.Fails("AmbiguousTimeZone", () => Read("2026-03-14 09:30:00 CST a\n", new()));
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("fa-IR")]
    [InlineData("bg-BG")]
    public void ANamedCultureReadsWhatItWrites(string name)
    {
        var (culture, time) = (CultureInfo.GetCultureInfo(name), new DateTime(2026, 3, 14, 21, 31, 0));
        Assert.Equal(time, Read($"time;n\n{time.ToString(culture)};1\n{time.AddDays(1).ToString(culture)};1\n", Utc with { Culture = culture, Stamps = StampReader.For(null, culture) }).Start);
    }

    [Theory]
    [InlineData("Time (UTC)\n2026-03-14 09:00\n2026-03-15 09:00\n")]
    [InlineData("lastLogonTimestamp\n134179524000000000\n134180406000000000\n")]
    [InlineData("timestamp\n2026031411\n2026031509\n")]
    public void ANameOrASizeCanSayMore(string text) => Assert.Equal(new DateTime(2026, 3, 14, 9, 0, 0), Read(text, new() { Collect = new() { Zone = Zones.Fixed(120) } }).Start);

    [Fact]
    public void NumbersAreTimesOnlyByName() => Assert.Contains("id, bytes", Make.Fails("PropertyNotFound", () => Read("id,bytes\n1773480600,1\n1773480700,2\n")));
}
