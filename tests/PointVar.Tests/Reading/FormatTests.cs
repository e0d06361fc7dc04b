using System.Text;
using PointVar.Patterns;

namespace PointVar.Tests;

public class FormatTests : ThreeEvents
{
    private const string Csv =
        "time,host\n2026-03-14T09:30:00Z,café\n2026-03-14T09:31:00Z,b\n2026-03-15T10:00:00Z,café\n";

    [Theory]
    [InlineData("time,host\n", "{0:s},a\n", "")]
    [InlineData("", "a,{0:s},3\r\n", "")]
    [InlineData("", "{0:s}\r", "")]
    [InlineData("id\ttimestamp\n", "7\t{0:u}\n", "")]
    [InlineData("| id | when |\n|----|------|\n", "| 7 | {0:u} |\n", "")]
    [InlineData(" id | created_at\n----+-----\n", " 7 | {0:yyyy-MM-dd HH:mm:ss}+00\n", "(3 rows)\n")]
    [InlineData("sep=;\nZeit;Wert\n", "{0:dd.MM.yyyy HH:mm};1,5\n;\n", "Summe;4,5\n")]
    [InlineData("Alarm report, printed 2026-04-01\n\nhost,time,note\n----,----,----\n", "a,{0:s},x\n\n", "Total,,3\n")]
    [InlineData("Alarms,,\nPrinted,2026-04-01,\n,,\nhost,time,n\n", "a,{0:s},1\n", "")]
    [InlineData(
        "#TYPE System.Diagnostics.Eventing.Reader.EventLogRecord\n\"Message\",\"TimeCreated\"\n",
        "\"One, \"\"two\"\"\r\n2020-01-01 00:00:00,x\",\"{0:M/d/yyyy h:mm:ss tt}\"\r\n",
        ""
    )]
    [InlineData(
        "Level,Date and Time,Source,Event ID,Task Category\n",
        "Error,{0:M/d/yyyy h:mm:ss tt},Disk,7,None,\"Bad\nblock\"\n",
        ""
    )]
    [InlineData("Ebene;Datum und Uhrzeit;Quelle\n", "Fehler;\u200E{0:dd.MM.yyyy HH:mm:ss};Disk\n", "")]
    [InlineData("note,time\n", "5\" disk,{0:s}\n", "")]
    [InlineData("channel,time\n", "#general,{0:s}\n# a note, 3\n", "")]
    [InlineData("updated,time\n", "{2:s},{0:s}\n", "")]
    [InlineData("exported,seen,other\n", "2026-04-01T00:00:00,{0:s},{2:s}\n", "")]
    [InlineData("Date,Time,Value\n", "{0:dd/MM/yyyy},{0:h:mm tt},1\n", "")]
    [InlineData("bytes,timestamp\n", "1700000001,{1}\n", "")]
    [InlineData("created_at\n", "{1}000000000\n", "")]
    [InlineData(
        "\nTimeCreated              Id Level       Message\n-----------              -- -----       -------\n",
        "{0,-22:M/d/yyyy h:mm:ss tt} 7036 Information It was  stopped\n",
        "\n"
    )]
    [InlineData("Host name   LastWriteTime\n---------   -------------\n", "web one  {0:yyyy-MM-dd HH:mm}\n", "")]
    [InlineData("date time level\n", "{0:yyyy-MM-dd HH:mm:ss} INFO\n", "")]
    [InlineData("time;n\n", "{0:d. M. yyyy. HH:mm:ss};1\n", "")]
    [InlineData("time;n\n", "{0:yyyy-MM-dd HH' h 'mm' min 'ss' s'};1\n", "")]
    public void ReadsTablesWithNoParameters(string header, string row, string footer) =>
        AssertReads(header, row, footer);

    [Theory]
    [InlineData("", "{{\"updated\":\"{2:s}\",\"@timestamp\":\"{0:s}Z\"}}\n", "")]
    [InlineData("", "{{\"event\":{{\"tags\":[1,{{\"a\":\"}}\"}}],\"time\":{1}000}}}}\n", "")]
    [InlineData(
        "",
        "{{\"__MONOTONIC_TIMESTAMP\":\"991234567\",\"__REALTIME_TIMESTAMP\":\"{1}000000\",\"MESSAGE\":\"x\"}}\n",
        ""
    )]
    [InlineData("", "{{\"@t\":\"{0:s}.0000000Z\",\"@mt\":\"{{A}} at {2:s}\"}}\n", "")]
    [InlineData("", "{{\n  \"time\": \"{0:s}\"\n}}\n", "")]
    [InlineData("[\n", "  {{\n    \"TimeCreated\": \"\\/Date({1}000+0100)\\/\"\n  }},\n", "]")]
    [InlineData("[", "\"{0:s}\",", "]")]
    [InlineData("{\"generated\":\"2026-04-01T00:00:00Z\",\"value\":[", "{{\"time\":\"{0:s}\"}},", "]}")]
    [InlineData(
        "{\"type\":\"FeatureCollection\",\"features\":[\n",
        "{{\"type\":\"Feature\",\"properties\":{{\"time\":{1}000}},\"geometry\":{{\"type\":\"Point\","
            + "\"coordinates\":[1,2]}}}},\n",
        "]}"
    )]
    [InlineData("", "{{\"time\":45012,\"@timestamp\":\"{0:s}Z\"}}\n", "")]
    [InlineData("", "{{\"When\":{{\"value\":\"\\/Date({1}000)\\/\",\"DateTime\":\"{2:F}\"}}}}\n", "")]
    public void ReadsJsonWithNoParameters(string header, string row, string footer) => AssertReads(header, row, footer);

    [Theory]
    [InlineData(
        "#Software: IIS\n#Date: 2026-01-01 00:00:00\n",
        "#Fields: date time s-ip\n{0:yyyy-MM-dd HH:mm:ss} ::1\n",
        ""
    )]
    [InlineData(
        "",
        "10.0.0.1 - - [{0:dd/MMM/yyyy:HH:mm:ss} +0000] \"GET /a,b?at={2:s} HTTP/1.1\" 200 5 \"-\" \"x (a; b)\"\n",
        ""
    )]
    [InlineData("", "[{0:ddd MMM dd HH:mm:ss.ffffff yyyy}] [core:error] [pid 3] gone\n", "")]
    [InlineData("", "{0:yyyy/MM/dd HH:mm:ss} [error] 7#7: *1 open() failed, client: ::1, server: a\n", "")]
    [InlineData("", "{0:MMM dd HH:mm:ss} host sshd[1]: Expires {2:s}\n", "")]
    [InlineData("", "<34>1 {0:s}.000Z host app - ID47 - text\n", "")]
    [InlineData(
        "",
        "{0:yyyy-MM-dd HH:mm:ss,fff} ERROR [main] failed\njava.lang.IllegalStateException: at {2:s}\n"
            + "\tat a.B.c(B.java:1)\n",
        ""
    )]
    [InlineData(
        "",
        "{0:yyyy-MM-dd HH:mm:ss,fff} - app - ERROR - no\nTraceback (most recent call last):\n"
            + "  File \"a.py\", line 1\nValueError: x\n",
        ""
    )]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss.ffff}|ERROR|App|no\n   at A.B()\n", "")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss.fff} +00:00 [INF] {{\"time\":\"{2:s}\"}}\n", "")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss} status installed tzdata:all 2026a-1\n", "")]
    [InlineData("", "build=2025-01-01T00:00:00Z level=info ts={0:s}Z msg=\"ok\"\n", "")]
    [InlineData("", "/var/log/app-{2:yyyy-MM-dd}.log:{0:yyyy-MM-dd HH:mm:ss} ERROR x\n", "")]
    [InlineData("", "\u001b[32mINFO\u001b[0m [{0:s}] started\n", "")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss},{2:yyyy-MM-dd HH:mm:ss},ERROR\n", "")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss} -12 dBm\n", "")]
    [InlineData("", "{0,19:M/d/yyyy HH:mm:ss} padded\n", "")]
    [InlineData("", "date={0:yyyy-MM-dd} time={0:HH:mm:ss} devname=fw\n", "")]
    [InlineData("", "{0:MMM dd HH:mm:ss} 2001:db8::1 sshd: a\n", "")]
    [InlineData("", "{0:MMM d, yyyy h:mm:ss tt} org.apache.Main start\nINFO: started\n", "")]
    public void ReadsLogsWithNoParameters(string header, string row, string footer) => AssertReads(header, row, footer);

    [Theory]
    [InlineData("x,y\n1.5,2\n3,4.25\n")]
    [InlineData("id;Y;X\n1;2;1,5\n2;4,25;3\nTotal;6,25;4,5\n")]
    [InlineData("1.5 2\n3   4.25\n")]
    [InlineData("1,5\t2\n3\t4,25\n")]
    [InlineData("# x y\n1.5 2\n3 4.25\n")]
    [InlineData("\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" 3 4.25\n")]
    [InlineData("x,y\n\"1,5\",2\n3,\"4,25\"\n")]
    [InlineData("x\ty\n1\t1.5\t2\n2\t3\t4.25\n")]
    [InlineData("     x     y\n0  1.5  2.00\n1  3.0  4.25\n")]
    [InlineData("[{\"box\":{\"top\":{\"x\":9,\"y\":9}},\"at\":{\"x\":1.5,\"y\":2}},{\"at\":{\"x\":3,\"y\":4.25}}]")]
    [InlineData("[[1.5,2],[3,4.25]]")]
    [InlineData("{\"at\":{\"x\":1.5,\"y\":2}}\n{\"at\":{\"x\":3,\"y\":4.25}}\n")]
    public void ReadsCoordinates(string text)
    {
        Assert.Equal([new(1.5, 2), new(3, 4.25)], Read(text).Events());
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void DetectsEncodingsAlsoInsideGzip(string name, bool hasMark)
    {
        Encoding encoding = Encodings.Named(name);
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        byte[] plain = [.. mark, .. encoding.GetBytes(Csv)];
        ReadOptions byHost = Utc with { GroupBy = ["host"] };

        foreach (byte[] content in new[] { plain, Pack.Gzip(plain) })
        {
            List<PointPattern> hosts = ReadFiles(byHost, Save(content));
            Assert.Equal([("b", 1), ("café", 2)], hosts.Select(host => (host.Name, host.Count)));
        }
    }

    [Fact]
    public void ReadsAWorkbookWithATitleAndSerialDates()
    {
        static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";
        static string Serial(DateTime time) => Invariant($"<c><v>{time.ToOADate():R}</v></c>");

        byte[] workbook = Pack.Workbook([
            Text("Alarms"),
            Text("host") + Text("time"),
            .. Times.Select(time => Text("a") + Serial(time)),
        ]);

        Assert.Equal(Expected, Instants(ReadBytes(workbook)));
    }

    [Fact]
    public void Utf16AppendedToOtherTextIsRead()
    {
        byte[] original = Encoding.UTF8.GetBytes($"2026-03-14 09:30:00 {new string('a', 300)}\n");
        byte[] appended = Encoding.Unicode.GetBytes("2026-03-14 09:31:00 b\r\n2026-03-15 10:00:00 c\r\n");

        Assert.Equal(Expected, Instants(ReadBytes([.. original, .. appended])));
    }

    [Fact]
    public void W3cTimesAreUtcAndFieldsMayChange()
    {
        const string Log = """
            #Fields: date time s-ip
            2026-03-14 09:30:00 a
            #Fields: s-ip time date
            b 09:31:00 2026-03-14
            #Date: 2026-03-15 00:00:00
            #Fields: time
            10:00:00

            """;
        var inAnotherZone = new ReadOptions { Collect = new() { Zone = Zones.Fixed(300) } };

        Assert.Equal(Expected, Instants(Read(Log, inAnotherZone)));
    }
}
