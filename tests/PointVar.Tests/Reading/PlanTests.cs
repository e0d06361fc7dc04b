using PointVar.Diagnostics;

namespace PointVar.Tests;

public class PlanTests : ThreeEvents
{
    private const string Syslog = "{0:MMM dd HH:mm:ss} gate app: a\n";
    private const string AccessLog = "::1 - - [{0:dd/MMM/yyyy:HH:mm:ss} +0000] \"GET / HTTP/1.1\" 200 5\n";
    private const string JsonLine = "{{\"time\":\"{0:s}\"}}\n";

    [Theory]
    [InlineData("", Syslog, "", AccessLog)]
    [InlineData("", Syslog, "", "{{\"ts\":{1},\"msg\":\"until {2:s}\"}}\n")]
    [InlineData("", "{0:s} INFO a\n", "", "{{\"level\": \"info\", \"time\": \"{0:s}\"}}\n")]
    [InlineData("", "{0:s},a,1\n", "", "{0:s} a\n")]
    [InlineData("time,updated\n", "{0:s},{2:s}\n", "updated,time\n", "{2:s},{0:s}\n")]
    [InlineData("time,host\n", "{0:s},a\n", "", JsonLine)]
    [InlineData("", JsonLine, "id;when\n", "{5};{0:s}\n")]
    [InlineData("", JsonLine, "", "{{\"records\":[{{\"time\":\"{0:s}\"}}]}}\n")]
    public void APlanThatFailsLaterIsReconsidered(string header, string row, string laterHeader, string laterRow)
    {
        string first = header + Repeat(Rows(row), 2000);

        PointPattern pattern = Read(first + laterHeader + Rows(laterRow) + first);

        Assert.Equal((12_003, 0), (pattern.Count, pattern.UnreadableCount));
        Assert.Equal(Expected, Instants(pattern).Distinct());
    }

    [Fact]
    public void RecordsAboveAHeaderAreNoPreamble() =>
        Assert.Equal(9, Read(Repeat(Rows(AccessLog), 2) + "time,host\n" + Rows("{0:s},a\n")).Count);

    [Fact]
    public void RowsThatLackTheirTimeAreNotReadByAnotherColumn()
    {
        PointPattern pattern = Read("time|updated\n" + Repeat(Rows("{0:s}|{2:s}\n"), 200) + Rows("|{2:s}\n"));
        Assert.Equal((600, 3), (pattern.Count, pattern.UnreadableCount));
    }

    [Theory]
    [InlineData("Log", 9)]
    [InlineData("Csv", 0)]
    public void AFormatOverridesDetection(string format, int daysLater)
    {
        PointPattern pattern = Read("due,time\n" + Rows("{2:s},{0:s}\n"), Utc with { Format = format });
        Assert.Equal(Times[0].AddDays(daysLater), pattern.Start);
    }

    [Fact]
    public void AFormatThatDoesNotFitIsAnError() =>
        Make.Fails("UnsupportedFormat", () => Read(Rows(Syslog), Utc with { Format = "Json" }));

    [Theory]
    [InlineData("host,time\n", "a,{0:s}\n")]
    [InlineData("#Fields: host date time\n", "a {0:yyyy-MM-dd HH:mm:ss}\n")]
    [InlineData("A banner\n", AccessLog)]
    [InlineData("", JsonLine)]
    public void APlanReadsAnyRangeOfRecordsWithoutTheStart(string header, string row)
    {
        string rows = Rows(row);
        ReadPlan plan = new Detector(Utc, wanted: null).Detect(LineReader.Over("", header + rows), DateTime.UtcNow)!;

        var range = new Head("", DateTime.UtcNow, rows[(rows.IndexOf('\n') + 1)..], IsWhole: true);

        Assert.Equal(
            new Trial(Events: 2, Lines: 2, ForeignLines: 0, FirstLine: 1),
            Trial.Of(plan, range, isStart: false)
        );
    }

    [Theory]
    [InlineData("Dear reader\nthis is a letter\n", "NoTimestamps")]
    [InlineData("x,y\n1,2\n", "PropertyNotFound")]
    [InlineData("time\n2026-03-01\nnever\nnever\nnever\n", "UnreadableRecords")]
    [InlineData("time\n13/04/2026\n04/13/2026\n", "AmbiguousDate")]
    public void ABadFileCanBeLeftOutWhole(string bad, string id)
    {
        string[] paths = [Save(Rows(Syslog)), Save(bad), Save(Rows(JsonLine))];
        var skipped = new List<PointVarException>();

        PointPattern pattern = EventFiles.Read(paths, defaultName: null, Utc, Notices, skipped).Single();

        Assert.Equal((6, Times[0], Times[2]), (pattern.Count, pattern.Start, pattern.End));
        Assert.Equal((id, $"'{paths[1]}'"), (Assert.Single(skipped).Id, skipped[0].Culprit));
        Assert.Equal("FileSkipped", pattern.WarningCode);
        Make.Fails(id, () => EventFiles.Read(paths, defaultName: null, Utc, Notices, skipped: null));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
