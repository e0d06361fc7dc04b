namespace PointVar.Tests;

public class FieldTests : Scratch
{
    private const string Iso = "2026-03-02T09:30:00Z";
    private const string Syslog = "Mar  2 09:30:00";
    private const string Clf = "[02/Mar/2026:09:30:00 +0000]";

    [Theory]
    [InlineData($"{Syslog} web1 sshd[7]: Failed password", "Host,Program,Message", "web1|sshd|Failed password")]
    [InlineData($"{Syslog} web1 postfix/smtpd[7]: warning: slow", "Program,Level", "postfix/smtpd|warning")]
    [InlineData($"{Syslog} mac Google Chrome[7]: up", "Program,Message", "Google Chrome|up")]
    [InlineData($"{Syslog} box daemon.err dnsmasq[7]: no", "Host,Level,Program", "box|err|dnsmasq")]
    [InlineData("Mon Mar  2 09:30:00 2026 daemon.err dnsmasq[7]: no", "Level,Program,Message", "err|dnsmasq|no")]
    [InlineData($"{Iso}  INFO 7 --- [main] c.s.Shop   : Started", "Level,Message", "INFO|Started")]
    [InlineData($"<11>{Syslog} web1 app: no", "Host,Level", "web1|err")]
    [InlineData($"<14>1 {Iso} web1 app 7 - [x a=\"b\"] up", "Host,Program,Level,Message,a", "web1|app|info|up|b")]
    [InlineData($"{Iso} ERROR [pool 1] com.shop.Cart - no stock", "Level,Message", "ERROR|no stock")]
    [InlineData($"{Iso} [main] WARN  config.yaml: not found", "Level,Message", "WARN|config.yaml: not found")]
    [InlineData($"{Iso} ERROR java.io.IOException: gone", "Message", "java.io.IOException: gone")]
    [InlineData($"{Iso} - shop - INFO - up", "Level,Message", "INFO|up")]
    [InlineData($"{Iso} Error connecting to db", "Level,Message", "Error|Error connecting to db")]
    [InlineData($"[{Iso}] [core:error] [pid 7] gone", "Level,Message", "error|gone")]
    [InlineData($"[{Iso}] production.ERROR: gone", "Level,Message", "ERROR|gone")]
    [InlineData($"WARN {Iso} slow", "Level,Message", "WARN|slow")]
    [InlineData($"{Iso} \u001b[31mERROR\u001b[0m gone", "Level,Message", "ERROR|gone")]
    [InlineData("E0302 09:30:00.123456 7 pod.go:42] gone", "Level,Message", "E|gone")]
    [InlineData($"time={Iso} level=warn msg=\"x=1 \\\"a\\\"\" x=2", "Level,Message,x", "warn|x=1 \"a\"|2")]
    [InlineData($"{Iso} INFO done (ids=1,2, took=5ms); to=/a?b=c.", "ids,took,to", "1,2|5ms|/a?b=c")]
    [InlineData($"{Iso} INFO up user.id=7 http.status=503", "id,Status", "7|503")]
    [InlineData($"{Iso} audit m='op=login res=failed'", "op,res", "login|failed")]
    [InlineData($"{Iso} stdout {{\"user\": {{\"id\":7}},\"level\":\"info\"}}", "id,Level", "7|info")]
    [InlineData($"{Iso} INFO read file=a.txt", "file,File", null)]
    [InlineData(
        $"::1 - bob {Clf} \"GET /a b?c=1 HTTP/1.1\" 404 -",
        "Client,Method,Path,Query,Status,Bytes",
        "::1|GET|/a b|c=1|404|0"
    )]
    [InlineData(
        $"a.b:80 192.0.2.1 - - {Clf} \"GET /\\\"x\" 200 5 \"r\" \"u v\"",
        "Client,Status,Referrer,UserAgent",
        "192.0.2.1|200|r|u v"
    )]
    [InlineData($"{Syslog} web1 nginx: ::1 - - {Clf} \"PUT /a HTTP/2\" 500 5", "Host,Client,Status", "web1|::1|500")]
    public void APlainLogHasFields(string line, string names, string? expected)
    {
        ReadOptions options = Grouped(names.Split(',')) with { Format = "Log" };
        PointPattern group = Assert.Single(ReadFiles(options, Save($"{line}\n{line}\n")));

        string?[] values = group.Provenance.Group!.Texts;
        Assert.Equal(expected ?? $"a.txt|{Path.Combine(Folder, "0.dat")}", string.Join("|", values));
    }

    [Theory]
    [InlineData($"{Iso} the user got an ERROR today", "Level")]
    [InlineData($"{Iso} Log opened", "Level")]
    [InlineData($"{Iso} Log opened", "timestamp")]
    [InlineData($"{Iso} Connection failed: timeout", "Host")]
    [InlineData($"{Iso} said \"hello\" 200 times", "Status")]
    [InlineData($"{Iso} GET /a?user=bob", "user")]
    [InlineData($"{{\"time\":\"{Iso}\",\"a\":1}}", "b")]
    public void AFieldThatNoRecordHasIsAnErrorThatListsTheFields(string line, string name)
    {
        string message = Make.Fails("PropertyNotFound", () => ReadFiles(Grouped(name), Save($"{line}\n{line}\n")));

        Assert.Contains($"'{name}'", message);
        Assert.Contains("Template", message);
    }

    [Fact]
    public void AMisspeltCountIsAMissingFieldAndNoUnreadableRecord() =>
        Make.Fails("PropertyNotFound", () =>
            Read($"{{\"time\":\"{Iso}\",\"n\":1}}\n", Utc with { CountProperty = "m" })
        );

    [Fact]
    public void AFieldMayFirstComeLateOrInAnotherFile()
    {
        string early = string.Concat(Enumerable.Repeat($"{Iso} INFO up\n", 2 * Limits.SampleRows));

        List<PointPattern> groups = ReadFiles(Grouped("user"), Save(early), Save($"{early}{Iso} INFO user=bob\n"));

        Assert.Equal(["(none) 2000", "bob 1"], groups.Select(group => Invariant($"{group.Name} {group.Count}")));
    }

    [Theory]
    [InlineData("#Fields: date time c-ip sc-status\n2026-03-02 09:30:00 ::1 500\n", "Status", "500")]
    [InlineData($"{{\"@t\":\"{Iso}\",\"@mt\":\"Sent {{N}}\"}}\n", "Template", "Sent {N}")]
    [InlineData($"{{\"t\":\"{Iso}\",\"msg\":\"a\",\"error\":{{\"message\":\"b\"}}}}\n", "Message", "a")]
    [InlineData($"time,device,state\n{Iso},pump,off\n", "Message", "pump off")]
    [InlineData($"{{\"time\":\"{Iso}\",\"PRIORITY\":\"3\"}}\n", "Level", "err")]
    [InlineData($"time,file\n{Iso},a.txt\n", "File", "a.txt")]
    public void OtherFormatsHaveTheUsualFieldsToo(string text, string name, string expected) =>
        Assert.Equal(expected, Assert.Single(ReadFiles(Grouped(name), Save(text))).Name);

    [Fact]
    public void FilesAreNamedFromTheFolderThatTheyShare()
    {
        string Log(string host)
        {
            string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Folder, host)).FullName, "app.log");
            File.WriteAllText(path, $"{Iso} up\n");
            return path;
        }

        List<PointPattern> groups = EventFiles.Read([Log("web1"), Log("web2")], null, Grouped("File"), Notices, null);

        Assert.Equal([Path.Combine("web1", "app.log"), Path.Combine("web2", "app.log")], groups.Select(g => g.Name));
    }

    [Theory]
    [InlineData("500", 500)]
    [InlineData("-3", -3)]
    [InlineData("09", 9)]
    [InlineData("2.5", 2.5)]
    [InlineData("1e-3", 0.001)]
    [InlineData("4000000000", 4000000000L)]
    [InlineData("02134", "02134")]
    [InlineData("12e34", "12e34")]
    [InlineData("1.2.3", "1.2.3")]
    [InlineData("2026-03", "2026-03")]
    [InlineData("1234567890123456789", "1234567890123456789")]
    public void NumbersAreNumbersAndCodesAreText(string text, object expected) =>
        Assert.Equal(expected, FieldValue.Of(text.AsSpan()).ToObject());

    private static ReadOptions Grouped(params string[] names)
    {
        var day = PointWindow.OfTimes(Make.Monday, Make.Monday + TimeSpan.TicksPerDay);
        return Utc with { GroupBy = names, Collect = Utc.Collect with { Window = day } };
    }
}
