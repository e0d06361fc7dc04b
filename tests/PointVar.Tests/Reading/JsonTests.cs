namespace PointVar.Tests;

public class JsonTests : ThreeEvents
{
    [Theory]
    [InlineData("", "{{\"Records\":[{{\"eventTime\":\"{0:s}Z\"}}]}}", "")]
    [InlineData("", "{{\n \"next\": \"x\",\n \"value\": [\n  {{\"createdDateTime\":\"{0:s}Z\"}}\n ]\n}}\n", "")]
    [InlineData("[", "[{{\"entity_id\":\"a\",\"last_changed\":\"{0:s}+00:00\"}}],\n", "]")]
    [InlineData(
        "{\"data\":{\"result\":[",
        "{{\"stream\":{{\"pod\":\"p\"}},\"values\":[[\"{1}000000000\",\"x\"]]}},",
        "]}}"
    )]
    [InlineData(
        "{\"resourceLogs\":[{\"resource\":{\"attributes\":[{\"key\":\"a\"}]},\"scopeLogs\":[",
        "{{\"scope\":{{}},\"logRecords\":[{{\"observedTimeUnixNano\":\"1773000000000000000\","
            + "\"timeUnixNano\":\"{1}000000000\"}}]}},",
        "]}]}"
    )]
    [InlineData(
        "{\"tables\":[{\"columns\":[{\"name\":\"Made\"},{\"name\":\"TimeGenerated\"}],\"rows\":[",
        "[\"{2:s}\",\"{0:s}\"],",
        "]}]}"
    )]
    [InlineData("{\"data\":[", "[\"{2:s}\",1,2,3,\"{0:s}\"],", "],\"columns\":[\"due\",\"a\",\"b\",\"c\",\"when\"]}")]
    [InlineData("{\"values\":[[\"updated\",\"time\"],", "[\"{2:s}\",\"{0:s}\"],", "]}")]
    [InlineData("{\"events\":{", "\"id{5}\":{{\"timestamp\":{1}000}},", "}}")]
    [InlineData("", "{{\"commit\":{{\"timestamp\":\"{2:s}\"}},\"created_at\":\"{0:s}\"}}\n", "")]
    [InlineData(
        "{\"log\":{\"pages\":[{\"started\":\"2020-01-01T00:00:00Z\"}],\"entries\":[",
        "{{\"started\":\"{0:s}\"}},",
        "]}}"
    )]
    [InlineData("{\"hourly\":{\"time\":[", "{1},", "],\"rain\":[0,1,0]}}")]
    [InlineData("", "[\"{0:s}\",\"a\",3]\n", "")]
    [InlineData("", "{{\"time\":\"{0:s}\",\"history\":[{{\"time\":\"{2:s}\"}},{{\"time\":\"{2:s}\"}}]}}\n", "")]
    public void FindsTheRecordsAtAnyDepth(string header, string row, string footer) => AssertReads(header, row, footer);

    [Fact]
    public void ReadsEveryRecordOfEveryDocument()
    {
        string document = "{\"sent\":\"2020-01-01T00:00:00Z\",\"records\":[" + Rows("{{\"time\":\"{0:s}\"}},") + "]}\n";
        Assert.Equal(12, Read(document + document + document + Rows("{{\"time\":\"{0:s}\"}}\n")).Count);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void LikeArraysAreAllReadUnlessOneIsNamed()
    {
        string records = Rows("{{\"time\":\"{0:s}\"}},");
        string document = $"{{\"web\":[{records}{records}],\"db\":[{records}]}}";

        Assert.Equal(3, Read(document, Utc with { Property = ["db.time"] }).Count);
        Assert.Empty(Codes);
        Assert.Equal(9, Read(document).Count);
        Assert.Equal(["SeveralArrays"], Codes);
    }

    [Fact]
    public void AnEmptyEnvelopeIsNoEvent() =>
        Assert.Equal(
            3,
            ReadFiles(Utc, Save("{\"time\":\"2026-03-01\",\"data\":[]}"), Save(Rows("{0:s} a\n")))[0].Count
        );

    [Fact]
    public void EachTableHasItsOwnColumns()
    {
        string first = "{\"columns\":[\"time\",\"due\"],\"rows\":[" + Rows("[\"{0:s}\",\"{2:s}\"],") + "]}\n";
        string second = "{\"columns\":[\"due\",\"time\"],\"rows\":[" + Rows("[\"{2:s}\",\"{0:s}\"],") + "]}\n";
        Assert.Equal(Expected, Instants(Read(first + second)).Distinct());
    }

    [Fact]
    public void ACutDocumentCostsOnlyItsOwnRest()
    {
        string document = "{\"records\":[" + Rows("{{\"time\":\"{0:s}\"}},") + "]}\n";

        PointPattern pattern = Read(document + document[..(document.Length / 2)] + "\n" + document);

        Assert.Equal((7, 1), (pattern.Count, pattern.UnreadableCount));
    }

    [Theory]
    [InlineData("{{\"@timestamp\":\"{0:s}Z\"}}\n")]
    [InlineData("{{\"created_at\":{1}}}\n")]
    [InlineData("{{\"user\":{{\"created\":\"{2:s}\"}},\"event\":{{\"timestamp\":\"{0:s}\"}}}}\n")]
    [InlineData("{{\"time\":{1}000}}\n")]
    [InlineData("{0:yyyy/MM/dd HH:mm:ss} http: TLS error\n")]
    public void FollowsATimeThatIsRenamedOrRespelledPartway(string later)
    {
        string sample = string.Concat(Enumerable.Repeat(Rows("{{\"time\":\"{0:s}Z\"}}\n"), Limits.SampleRows));

        PointPattern pattern = Read(sample + Rows(later));

        Assert.Equal(3 * Limits.SampleRows + 3, pattern.Count);
        Assert.Equal(Expected, Instants(pattern).Distinct());
    }

    [Fact]
    public void AnotherTimeDoesNotStandInForAMissingOne()
    {
        PointPattern pattern = Read(
            Rows("{{\"time\":\"{0:s}\",\"date\":\"{2:s}\"}}\n") + "{\"date\":\"2026-04-01T00:00:00\"}\n"
        );
        Assert.Equal((3, 1), (pattern.Count, pattern.UnreadableCount));
    }

    [Theory]
    [InlineData("\"Gr\\u00f6\\u00dfe\"", "Größe")]
    [InlineData("\"Gr\\u00f6\\u00dfe\"", @"\\u00f6")]
    [InlineData("\"C:\\\\tmp\\/a\"", @"C:\\tmp/a")]
    [InlineData("[27,91,51,49,109,69,82,82,27,91,48,109,32,195,182]", "ERR ö")]
    public void MatchSeesBothTheEscapesAndTheirText(string message, string expression)
    {
        string log =
            Rows("{{\"time\":\"{0:s}\",\"MESSAGE\":\"ok\"}}\n")
            + $"{{\"time\":\"2026-03-16\",\"MESSAGE\":{message}}}\n";
        Assert.Equal(1, Read(log, Utc with { Match = new(expression) }).Count);
    }

    [Fact]
    public void AnArrayOfBytesIsGroupedAsItsText()
    {
        string log =
            Rows("{{\"time\":\"{0:s}\",\"MESSAGE\":\"ok\"}}\n") + "{\"time\":\"2026-03-16\",\"MESSAGE\":[111,107]}\n";
        Assert.Equal(["ok 4"], ReadGroups(log, "MESSAGE"));
    }

    [Fact]
    public void AnItemOfAnArrayCanStillBeNamed()
    {
        string log = Rows("{{\"steps\":[{{\"at\":\"{0:s}\"}},{{\"at\":\"{2:s}\"}}]}}\n");
        Assert.Equal(Expected, Instants(Read(log, Utc with { Property = ["steps.0.at"] })));
    }
}
