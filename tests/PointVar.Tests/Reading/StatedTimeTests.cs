using System.Globalization;
using PointVar.Numerics;

namespace PointVar.Tests;

/// <summary>Zones, years and orders that a file states apart from its times, or leaves open.</summary>
public class StatedTimeTests : ThreeEvents
{
    [Theory]
    [InlineData("", "{3:yyyy-MM-dd HH:mm:ss.fff} +03 [41] LOG: a\n")]
    [InlineData("", "[{3:dd-MMM-yyyy HH:mm:ss} Europe/Istanbul] PHP Warning: a\n")]
    [InlineData("", "date={3:yyyy-MM-dd} time={3:HH:mm:ss} devname=\"fw\" tz=\"+0300\"\n")]
    [InlineData("", "00001{5}: *{3:MMM dd HH:mm:ss}.000 EEST: %LINK-3-UPDOWN: up\n")]
    [InlineData("time,what,utc_offset\n", "{4:s},a,-05:00\n")]
    [InlineData("time,what,utc_offset\n", "{4:s},a,-300\n")]
    [InlineData("time,what,timezone\n", "{3:s},a,Europe/Istanbul\n")]
    [InlineData("site\tdatetime\ttz_cd\n5s\t20d\t6s\n", "a\t{4:yyyy-MM-dd HH:mm}\tEST\n")]
    [InlineData("", "{{\"time\":\"{3:s}\",\"tz\":\"+03:00\"}}\n")]
    [InlineData("Time (UTC+3),n\n", "{3:s},1\n")]
    [InlineData("#,\"Date Time, GMT-05:00\"\n", "{5},{4:MM/dd/yy hh:mm:ss tt}\n")]
    [InlineData(
        "\"(PDH-CSV 4.0) (Ortszeit)(300)\",\"\\\\A\\% Processor Time\"\n",
        "\"{4:MM/dd/yyyy HH:mm:ss.fff}\",\"0.0\"\n"
    )]
    [InlineData("Node,TimeGenerated\n", "a,{3:yyyyMMddHHmmss}.000000+180\n")]
    public void AStatedZoneIsUsed(string header, string row) => AssertReads(header, row, "");

    [Theory]
    [InlineData("", "{0:MMM dd HH:mm:ss} pm-01 su: failed\n")]
    [InlineData("", "{0:MMM dd HH:mm:ss} pm su: failed\n")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss} PM-01 failed\n")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss} +0{5} C\n")]
    [InlineData("time,zone\n", "{0:s},WEST\n")]
    [InlineData("", "{{\"time\":\"{0:s}\",\"user\":{{\"timezone\":\"Asia/Tokyo\"}}}}\n")]
    public void WhatOnlyLooksLikeAZoneOrASuffixIsNone(string header, string row) => AssertReads(header, row, "");

    [Theory]
    [InlineData("PST", "Asia/Manila", 1)]
    [InlineData("PST", "Asia/Shanghai", 17)]
    [InlineData("BST", "Asia/Dhaka", 3)]
    [InlineData("BST", "UTC", 8)]
    public void AnAbbreviationYieldsToAZoneThatUsesIt(string abbreviation, string zone, int utcHour)
    {
        PointPattern pattern = Read(
            $"2026-03-14 09:00:00 {abbreviation} a\n2026-03-15 09:00:00 {abbreviation} b\n",
            InZone(zone)
        );
        Assert.Equal(new DateTime(2026, 3, 14, utcHour, 0, 0), pattern.Start);
    }

    // The files are dated 1 June 2026.
    [Theory]
    [InlineData("25/11/04 10:00:00 INFO a\n25/11/04 11:00:00 INFO b\n", null)]
    [InlineData("25/12/31 10:00:00 INFO a\n26/01/01 11:00:00 INFO b\n", null)]
    [InlineData("Date,Time\n251104,100000\n251104,110000\n", null)]
    [InlineData("14/03/26 10:00:00 a\n14/03/26 11:00:00 b\n", "2026-03-14")]
    [InlineData("14/03/19 10:00:00 a\n15/03/19 11:00:00 b\n", "2019-03-14")]
    [InlineData("30/03/19 10:00:00 a\n30/03/19 11:00:00 b\n", "2019-03-30")]
    [InlineData(
        "<![LOG[a]LOG]!><time=\"10:00:00.0+000\" date=\"03-04-2026\">\n"
            + "<![LOG[a]LOG]!><time=\"11:00:00.0+000\" date=\"03-04-2026\">\n",
        "2026-03-04"
    )]
    [InlineData("03-04 10:00:00.000  1702  2395 D A: a\n03-04 11:00:00.000  1702  2395 D A: b\n", "2026-03-04")]
    [InlineData("\"(PDH-CSV 4.0) (UTC)(0)\",a\n03/04/2026 10:00:00,1\n03/04/2026 11:00:00,1\n", "2026-03-04")]
    public void ADateIsRightOrAmbiguous(string text, string? date)
    {
        if (date is null)
        {
            Assert.Contains("ja-JP", Make.Fails("AmbiguousDate", () => Read(text)));
            Assert.Equal(2025, Read(text, Utc with { Culture = CultureInfo.GetCultureInfo("ja-JP") }).Start?.Year);
        }
        else
        {
            Assert.Equal($"{date} 10:00:00", Instants(Read(text))[0]);
        }
    }

    [Theory]
    [InlineData("- 2019.03.14 n0 Mar 14 09:00:00 a\n- 2019.03.14 n0 Mar 14 10:00:00 b\n", 2019)]
    [InlineData(
        "Log file created at: 2019/03/14 08:59:59\nI0314 09:00:00.0 1 a\nI0314 10:00:00.0 1 b\nI0314 11:00:00.0 1 c\n",
        2019
    )]
    [InlineData("Mar 14 09:00:00 h a\nMar 14 10:00:00 h b\n2019-03-15T09:00:00Z h c\n", 2019)]
    [InlineData("Mar 14 09:00:00 h until 2027-03-14\nMar 14 10:00:00 h until 2027-03-14\n", 2026)]
    public void AMissingYearComesFromTheFileWhereItCan(string log, int year) =>
        Assert.Equal(new DateTime(year, 3, 14, 9, 0, 0), Read(log).Start);

    [Theory]
    [InlineData("May 20 09:00:00 h a\nMar  2 09:00:00 h b\n", true)]
    [InlineData("Dec 20 09:00:00 h a\nJan  9 09:00:00 h b\n", false)]
    public void AYearGuessedAcrossALongStepIsWarnedOf(string log, bool isWarned)
    {
        Assert.Equal(2025, Read(log).Start?.Year);
        Assert.Equal(isWarned, Codes.Contains("YearGuessed"));
    }

    [Fact]
    public void HeldStampsComeBackAsTheyWent()
    {
        var draws = new Draws(15, 0);
        Held Draw(int line)
        {
            var stamp = new Stamp
            {
                Ticks = (long)draws.Uniform(0, TimeSpan.TicksPerDay),
                Year = draws.Index(2) == 0 ? Stamp.NoYear : (short)26,
                Offset = draws.Index(2) == 0 ? Stamp.NoOffset : (short)-300,
                Month = (byte)draws.Index(32),
                Style = DateStyle.Unordered,
            };
            return new Held(stamp, draws.Index(300) - 1, draws.Index(2) == 0 ? 1 : 1e15, line, Records: 1);
        }

        Held[] stamps = Arithmetic.Tabulate(5000, Draw);
        var held = new HeldStamps();
        Array.ForEach(stamps, stamp => held.Add(stamp));

        Assert.Equal(stamps, held.All());
    }
}
