using PointVar.Geometry;

namespace PointVar.Tests;

public class TableTests : ThreeEvents
{
    [Theory]
    [InlineData("title,time\n", "#1000 disk full,{0:s}\n")]
    [InlineData("title,time\n", "# a heading,{0:s}\n")]
    [InlineData("brand,time\n", "Total,{0:s}\n")]
    [InlineData("pickup_datetime,dropoff_datetime\n", "{0:s},{2:s}\n")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss},1{5}\n")]
    [InlineData("\"TOA5\",\"Mast\",\"CR1000\",\"1\"\nTIMESTAMP,RECORD\nTS,RN\n,Smp\n", "{0:yyyy-MM-dd HH:mm:ss},{5}\n")]
    [InlineData("Month,Date,Time,Host\n", "{0:MMM,d,HH:mm:ss},gate\n")]
    [InlineData("year,month,day,hour,minute,mag\n", "{0:yyyy,M,d,H,m},3.1\n")]
    [InlineData("Id,Date,Time\n", "{5},{0:yyyyMMdd,HHmmss}\n")]
    [InlineData("Date,Time,Level\n", "{0:MM-dd,HH:mm:ss},I\n")]
    [InlineData("version srcaddr start end action\n", "2 192.0.2.1 {1} 1774000000 REJECT\n")]
    [InlineData("#separator \\x09\n#fields\tts\tuid\n#types\ttime\tstring\n", "{1}.000000\t\"C{5}\n")]
    public void ReadsEveryRowThatHasATime(string header, string row) => AssertReads(header, row, "");

    [Fact]
    public void ALegendMayBeLongerThanItsTable()
    {
        string legend = string.Concat(
            Enumerable.Range(0, 30).Select(id => Invariant($"{id:00}\tA lease was updated.\n"))
        );
        const string Header = "\nID,Date,Time,Description,IP Address\n";

        PointPattern pattern = Read(legend + Header + "11,03/04/26,09:00:00,Renew,\n11,03/05/26,09:00:00,Renew,\n");

        Assert.Equal(["2026-03-04 09:00:00", "2026-03-05 09:00:00"], Instants(pattern));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("\"{\"\"path\"\":\"\"C:\\\\tmp\\\\\"\",\"\"n\"\":1}\"", "{\"path\":\"C:\\\\tmp\\\\\",\"n\":1}")]
    [InlineData("\"C:\\tmp\\\"", "C:\\tmp\\")]
    [InlineData("\"say \\\"a\\\", then b\"", "say \"a\", then b")]
    [InlineData("\"a\\\",b\"", "a\",b")]
    [InlineData("\"a \"b\" c\"", "a \"b\" c")]
    public void QuotesFollowRfc4180WhereTheyCan(string written, string value)
    {
        string table = "time,message,host\n" + Rows("{0:s},@,web\n").Replace("@", written);

        Assert.Equal(["web 3"], ReadGroups(table, "host"));
        Assert.Equal([$"{value} 3"], ReadGroups(table, "message"));
    }

    [Fact]
    public void AW3cFieldMayHoldDoubledQuotes()
    {
        string log = "#Fields: date time agent status\n" + Rows("{0:yyyy-MM-dd HH:mm:ss} \"a \"\"b\"\" c\" 200\n");
        Assert.Equal(["200 3"], ReadGroups(log, "status"));
    }

    [Fact]
    public void AQuoteThatSwallowsRowsIsWarnedOf()
    {
        string rows = Rows("{0:s},web,ok\n");

        PointPattern pattern = Read($"time,host,note\n{rows}2026-03-16,web,\"open\n{rows}2026-03-17,web,3.5\"\n");

        Assert.Equal(4, pattern.Count);
        Assert.Equal(["QuoteSpansRows"], Codes);
        Assert.Contains("line 5 ", Warnings[0]);
        Assert.Contains("4 such lines", Warnings[0]);
    }

    [Theory]
    [InlineData("Total,1,2\nShell,3,5\nTotal,2,2\n", 3)]
    [InlineData("Total,1,2\nShell,3,5\nTotal,4,7\n", 2)]
    [InlineData("a,1,2\nb,3,5\nSubtotal,4,7\nc,2,1\nd,1,1\nSubtotal,3,2\nTotal,7,9\n", 4)]
    public void ARowIsATotalOnlyIfItIsTheSum(string rows, int places)
    {
        PointPattern pattern = Read("brand,x,y\n" + rows);

        Assert.Equal(places, pattern.Count);
        Assert.Contains(new Point(1, 2), pattern.Events());
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("count", null, true)]
    [InlineData("Event Count", null, true)]
    [InlineData("retry_count", null, false)]
    [InlineData("count", "count", false)]
    public void AnUnusedCountDrawsAHint(string column, string? countProperty, bool isHinted)
    {
        Read($"time,{column}\n" + Rows("{0:s},{5}\n"), Utc with { CountProperty = countProperty });
        Assert.Equal(isHinted, Codes.Contains("UnusedCount"));
    }

    [Theory]
    [InlineData("<c s='1'><v>{0}</v></c><c s='2'><v>{1}</v></c>")]
    [InlineData("<c><v>{2}</v></c>")]
    public void AWorkbookMayCountFrom1904(string cells)
    {
        string Row(DateTime time)
        {
            double serial = (time - new DateTime(1904, 1, 1)).TotalDays;
            return string.Format(null, cells, (int)serial, Invariant($"{serial % 1:R}"), Invariant($"{serial:R}"));
        }

        const string Header = "<c t='inlineStr'><is><t>date</t></is></c><c t='inlineStr'><is><t>time</t></is></c>";
        Assert.Equal(
            Expected,
            Instants(ReadBytes(Pack.Workbook([Header, .. Times.Select(Row)], countsFrom1904: true)))
        );
    }

    [Theory]
    [InlineData("acq_time", "HHmm")]
    [InlineData("hour", "%H")]
    public void TheAdviceOnAnUnusedClockWorks(string column, string clock)
    {
        string table = $"date,{column}\n" + Rows($"{{0:yyyy-MM-dd}},{{0:{clock}}}\n");
        Read(table);
        string format = Assert.Single(Warnings).Split('\'')[^2];

        ReadOptions advised = Utc with { Property = ["date", column], Stamps = StampReader.For(format, culture: null) };

        Assert.Equal(Times[2], Read(table, advised).End);
    }

    [Fact]
    public void ASheetWithAFarCellIsRefused()
    {
        byte[] workbook = Pack.Workbook(["<c><v>1</v></c>", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"]);
        Assert.Contains("stray cell", Make.Fails("InputLimitExceeded", () => ReadBytes(workbook)));
    }

    [Fact]
    public void ARowOfCommasCostsOnlyItself()
    {
        string rows = Rows("{0:s},a\n");
        PointPattern pattern = Read($"time,host\n{rows}x{new string(',', 100 * Limits.MaxColumns)}\n{rows}");
        Assert.Equal((6, 1), (pattern.Count, pattern.UnreadableCount));
    }
}
