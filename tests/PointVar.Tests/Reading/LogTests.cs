namespace PointVar.Tests;

public class LogTests : ThreeEvents
{
    private const string Stars = "**********************\n";

    [Theory]
    [InlineData("", "{0:MMM dd HH:mm:ss} gate sshd[7]: pam_unix: failure; logname= uid=0 rhost=192.0.2.3\n")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss.fff} UTC [41] LOG:  checkpoint starting: time\n")]
    [InlineData("", "[{0:yyyy-MM-dd HH:mm:ss},377] INFO starting (kafka)\n", 377)]
    [InlineData("Log file created  at start time {2:G}\n\n", "{0:M/d/yyyy h:mm:ss tt} 0A1C PACKET  UDP\n")]
    [InlineData("Key:\n\tField  Information\n\t-----  -----------\n\t  1    Date\n\t  2    Time\n", "{0:G} 0A1C\n")]
    [InlineData("```\n", "{0:s} a\n")]
    public void APlainLogIsNoTable(string banner, string row, int milliseconds = 0)
    {
        PointPattern pattern = Read(banner.Replace("{2:G}", "3/1/2026 8:00:00 AM") + Rows(row));

        Assert.Equal((3, Times[0].AddMilliseconds(milliseconds)), (pattern.Count, pattern.Start));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ALongLineAmongShortOnesIsRead()
    {
        string log = Rows("{0:yyyy-MM-dd HH:mm:ss.fff} +00:00 [INF] ok\n");
        string error = $"2026-03-15 11:00:00.000 +00:00 [ERR] {new string('x', 200)}\n";

        Assert.Equal(1, Read(log + error, Utc with { Match = new("ERR") }).Count);
        Assert.False(StampReader.Usual.IsStamp(log.Split('\n')[0]));
    }

    [Theory]
    [InlineData("E{0:MMdd HH:mm:ss}.000000       1 sync.go:40] failed\n")]
    [InlineData("[12:34:{0:MMdd/HHmmss}.000:ERROR:a.cc(1)] x\n")]
    [InlineData("{0:yyMMdd HHmmss} 148 INFO dfs.Node: x\n")]
    [InlineData("{0:M/d/yyyy H:m:s} - rename failed\n")]
    [InlineData("[{0:MM/dd/yyyy HH:mm.ss.fff}] CoInstaller: step\n")]
    [InlineData("\u001b[0m\u001b[32m{0:MMM dd} \u001b[1m\u001b[33m{0:HH:mm:ss}\u001b[31m gate \u001b[0mapp: x\n")]
    [InlineData("{1}.000    13 192.0.2.1 TCP_MISS/200 1024 GET http://a/{2:s} - DIRECT/- text/html\n")]
    [InlineData("type=USER_AUTH msg=audit({1}.000:5{5}): pid=77 res=failed\n")]
    [InlineData("[{1}] SERVICE ALERT: web;HTTP;CRITICAL;SOFT;{5};refused\n")]
    [InlineData("CEF:0|Acme|Wall|1.0|100|blocked|5|end={2:MMM dd yyyy HH:mm:ss} rt={0:MMM dd yyyy HH:mm:ss}\n")]
    [InlineData("CEF:0|Acme|Wall|1.0|100|blocked|5|rt={1}000 src=192.0.2.1\n")]
    [InlineData("web-1  | {{\"msg\": \"until {2:s}\", \"ts\": {1}.0}}\n")]
    [InlineData("#{1}\nls -l\n")]
    [InlineData("{0:yyyy:MM:dd-HH:mm:ss}: '192.0.2.1' 2 failed logins\n")]
    [InlineData("{0:yyMMddHHmmss.fff} 9051 00005 admin\n")]
    [InlineData("[EEST {3:MMM dd HH:mm:ss}] error    : down\n")]
    [InlineData("- 7 {0:yyyy.MM.dd} n0 {0:MMM d HH:mm:ss} n0 crond[9]: done\n")]
    public void UnusualSpellingsNeedNoParameter(string row) => AssertReads("", row, "");

    [Fact]
    public void ReadsTai64N()
    {
        static string Label(DateTime time) =>
            Invariant($"@{(1L << 62) + 10 + (long)(time - DateTime.UnixEpoch).TotalSeconds:x16}00000000 up\n");

        Assert.Equal(Expected, Instants(Read(string.Concat(Times.Select(Label)))));
    }

    [Theory]
    [InlineData(
        "\nStart-Date: {0:yyyy-MM-dd  HH:mm:ss}\nCommandline: apt upgrade\nEnd-Date: {2:yyyy-MM-dd  HH:mm:ss}\n"
    )]
    [InlineData("Log started: {0:yyyy-MM-dd  HH:mm:ss}\nUnpacking a ...\nLog ended: {2:yyyy-MM-dd  HH:mm:ss}\n\n")]
    [InlineData(
        "Id            : 7\nTimeGenerated : {0:G}\nTimeWritten   : {2:G}\nMessage       : a\n                b\n\n"
    )]
    [InlineData("Event[{5}]:\n  Log Name: System\n  Date: {0:s}.000\n  Description: \nSet to {2:s}.\n\nReason: x\n\n")]
    [InlineData("__CURSOR=s\n__REALTIME_TIMESTAMP={1}000000\nMESSAGE=hi\n\n")]
    [InlineData(
        "# Time: {0:s}.0Z\n# User@Host: a[a] @ h []\n# Query_time: 2.1\nSET timestamp=1773000000;\nSELECT 1;\n"
    )]
    [InlineData("# User@Host: a[a] @ h []\n# Query_time: 2.1\nSET timestamp={1};\nSELECT '{2:s}';\n")]
    [InlineData(
        "<![LOG[Until {2:s}\n{2:s} b]LOG]!><time=\"{4:HH:mm:ss}.000+300\" date=\"{4:MM-dd-yyyy}\" type=\"3\">\n"
    )]
    [InlineData("<![LOG[a]LOG]!><time=\"{3:HH:mm:ss}.000-180\" date=\"{3:M-d-yyyy}\" type=\"3\">\n")]
    [InlineData("Sent~  $$<SMS_MANAGER><{4:MM-dd-yyyy HH:mm:ss}.000+300><thread=41 (0x29)>\n")]
    [InlineData(
        "<Event xmlns='x'><System><TimeCreated SystemTime='{0:s}Z'/></System><Data Name='At'>{2:s}</Data></Event>"
    )]
    [InlineData(
        "<log4j:event timestamp=\"{1}000\"><log4j:message><![CDATA[</log4j:event>]]></log4j:message></log4j:event>\n"
    )]
    [InlineData("Started GET \"/\" for ::1 at {3:yyyy-MM-dd HH:mm:ss} +0300\nProcessing by Home\nCompleted 200 OK\n\n")]
    [InlineData("{0:ddd MMM dd HH:mm:ss yyyy}\n\tUser-Name = \"a\"\n\tTimestamp = {1}\n\n")]
    [InlineData("{0:s} Server version:\nServer 12 {2:ddd MMM dd HH:mm:ss} built\n")]
    [InlineData("{0:s} LOG:  select *\n\tfrom a where t >\n\t'{2:s}'\n")]
    [InlineData("Event[{5}]:\n  Source: a\n  Date: {0:s}\n  Description: \nSet.\n\nDate: {2:s}\nTime: {2:s}\n\n")]
    [InlineData(
        "<Event><System><TimeCreated SystemTime='{0:s}Z'/></System>"
            + "<EventData><Data Name='Time'>{2:s}</Data></EventData></Event>"
    )]
    [InlineData("{0:s} Options are\none\ntwo\nthree\n")]
    public void ARecordOfSeveralLinesIsOneEvent(string record) => AssertReads("", record, "");

    [Theory]
    [InlineData(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE log SYSTEM \"none.dtd\">\n<log>\n",
        "<record><date>{0:s}</date></record>\n",
        ""
    )]
    [InlineData(
        "<gpx><metadata><time>2020-01-01T00:00:00Z</time></metadata><trk>",
        "<pt a='>'><time>{0:s}Z</time></pt>",
        "</trk></gpx>"
    )]
    [InlineData(
        Stars + "PowerShell transcript start\nStart time: 20260314090000\nUsername: a\n" + Stars,
        Stars + "Command start time: {0:yyyyMMddHHmmss}\n" + Stars + "PS> dir\n{2:s} a.txt\n{2:s} b.txt\n",
        Stars + "PowerShell transcript end\nEnd time: 20260316090000\n" + Stars
    )]
    [InlineData(
        "<gpx><wpt lat='1' lon='2'/><wpt lat='2' lon='3'/><trk>",
        "<pt><time>{0:s}</time></pt>",
        "</trk></gpx>"
    )]
    [InlineData(
        "<run><Lap StartTime='2020-01-01'/><Lap StartTime='2020-01-02'>",
        "<pt><Time>{0:s}</Time></pt>",
        "</Lap></run>"
    )]
    public void WhatSurroundsTheRecordsIsNoEvent(string header, string record, string footer) =>
        AssertReads(header, record, footer);

    [Theory]
    [InlineData("<![LOG[a\nlost {5}]LOG]!><time=\"{0:HH:mm:ss}.000+000\" date=\"{0:MM-dd-yyyy}\">\n")]
    [InlineData("Message : lost {5}\nTime    : {0:s}\n\n")]
    [InlineData("<e><m>lost&#32;{5}</m><time>{0:s}</time></e>\n")]
    [InlineData("{0:s} \u001b[31mlost\u001b[0m {5}\n")]
    public void MatchSeesTheWholeRecordAsItReads(string record) =>
        Assert.Equal([Expected[1]], Instants(Read(Rows(record), Utc with { Match = new("lost 1") })));

    [Theory]
    [InlineData(
        "<![LOG[a]LOG]!><time=\"{0:HH:mm:ss}.000+000\" date=\"{0:MM-dd-yyyy}\" component=\"c{5}\">\n",
        "component"
    )]
    [InlineData("Time   : {0:s}\nSource : c{5}\n\n", "Source")]
    [InlineData("<e><time>{0:s}</time><EventData><Data Name='User'>c{5}</Data></EventData></e>", "User")]
    [InlineData("# Time: {0:s}Z\n# User@Host: c{5}[a] @ h []\nSELECT 1;\n", "User")]
    public void RecordsOfSeveralLinesHaveFields(string record, string field) =>
        Assert.Equal(["c0 1", "c1 1", "c2 1"], ReadGroups(Rows(record), field));

    [Theory]
    [InlineData("<e><time>{0:s}</time></e>\n", "<e><time>2026-03-14T09:30:30</tim\n")]
    [InlineData("<![LOG[a]LOG]!><time=\"{0:HH:mm:ss}.000+000\" date=\"{0:MM-dd-yyyy}\">\n", "<![LOG[cut\n")]
    [InlineData("{0:s} a\n", "garbage\n")]
    [InlineData("{0:s} a\n", "Samstag um 09:30:30 b\nSamstag um 09:30:31 b\nSamstag um 09:30:32 b\n", 3)]
    public void ADamagedRecordCostsOnlyItself(string record, string damaged, int records = 1)
    {
        PointPattern pattern = Read(Rows(record) + damaged + Rows(record));
        Assert.Equal((6, records), (pattern.Count, pattern.UnreadableCount));
    }

    [Theory]
    [InlineData("Started at 2026-03-14 09:00:00\n09:30:00.1 a\n09:31:00.2 b\n09:32:00.3 c\n", "no date")]
    [InlineData(
        "[ 0.1] Built on 2026-03-14 09:00:00\n[ 0.2] a\n[ 0.3] b\n[ 0.4] c\n[ 0.5] d\n[ 0.6] e\n",
        "-TimeFormat"
    )]
    public void OneDateDoesNotMakeALogEvenInAGivenWindow(string text, string advice)
    {
        ReadOptions windowed = Utc with
        {
            Collect = Utc.Collect with { Start = Times[0].Date.Ticks, End = Times[2].Ticks },
        };
        Assert.Contains(advice, Make.Fails("NoTimestamps", () => Read(text, windowed)));
    }

    [Fact]
    public void ADamagedFirstRecordIsNoBanner() =>
        Assert.Equal(1, Read("M?r 14 09:00:00 gate a\n" + Rows("{0:MMM dd HH:mm:ss} gate a\n")).UnreadableCount);

    [Fact]
    public void ANumberThatNothingCallsATimeIsWarnedOf()
    {
        Assert.Equal(Expected, Instants(Read(Rows("13468{5} node-2 unix.hw {1} 1 State change {5} of a unit\n"))));
        Assert.Equal(["TimeGuessed"], Codes);
    }

    [Fact]
    public void TheAdviceOnGuessedTimesWorks()
    {
        ReadOptions confirmed = Utc with { Stamps = StampReader.For("Unix", culture: null) };

        Assert.Equal(Expected, Instants(Read(Rows("13468{5} node-2 unix.hw {1} 1 State change\n"), confirmed)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ARepeatedMessageStaysOneRecordAndDrawsAHint()
    {
        const string Repeated = "Mar 15 10:00:05 gate sshd[7]: message repeated 5 times: [ failed ]\n";

        Assert.Equal(4, Read(Rows("{0:MMM dd HH:mm:ss} gate sshd[7]: failed\n") + Repeated).Count);
        Assert.Equal(["RepeatedMessages"], Codes);
    }
}
