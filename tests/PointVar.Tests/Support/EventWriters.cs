using System.Security;
using System.Text.Json;
using PointVar.Numerics;

namespace PointVar.Tests;

/// <summary>An event with a message, as a program would log it.</summary>
internal sealed record Logged(DateTime Time, string Message)
{
    public long UnixMilliseconds => (Time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond;

    /// <summary>As a logger that escapes line ends writes it.</summary>
    public string OneLine => Message.Replace("\n", "#012");

    public string Json => JsonSerializer.Serialize(Message);

    public string Quoted => $"\"{Message.Replace("\"", "\"\"")}\"";

    public string Indented(int blanks) => Message.Replace("\n", "\n" + new string(' ', blanks));
}

/// <summary>Writes events in each format, with messages that are meant to mislead a reader.</summary>
internal static class EventWriters
{
    /// <summary>In the messages of about a third of the events.</summary>
    public const string Marker = "Größe";

    /// <summary>Of the first message. The longest is past the head from which a format is first detected.</summary>
    private static readonly int[] PaddingLengths = [.. new int[12], 300, 300, 300, 30_000, Limits.HeadLength + 1000];

    private static readonly string[] Awkward =
    [
        "ok",
        "a,b,c",
        "a; b=1; time",
        "a|b\tc",
        "two  blanks  update time",
        "say \"hi\", twice",
        "5\" disk",
        "C:\\tmp\\",
        "it's \\\"so\\\"",
        "expires 2031-01-02 03:04:05",
        "[02/Jan/2031:03:04:05 +0000]",
        "id=1773479107",
        "{\"time\":\"2031-01-02T03:04:05Z\"}",
        "# Total",
        "<a href='x'>&</a>",
        "failed\njava.lang.IllegalStateException: at 2031-01-02 03:04:05\n\tat a.B.c(B.java:1)",
        "no\nTraceback (most recent call last):\n  File \"a.py\", line 1\nValueError: x, y",
    ];

    public static Dictionary<string, Func<Logged[], string>> All { get; } =
        new()
        {
            ["csv"] = Table("message,time\n", e => $"{e.Quoted},{e.Time:o}\r\n"),
            ["semicolons"] = Table("Zeit;Text\n", e => $"{e.Time:dd.MM.yyyy HH:mm:ss,fff};{e.Quoted}\n"),
            ["tabs, no header"] = Table("", e => $"{e.Time:o}\t{e.Quoted}\n"),
            ["w3c"] = Table("#Fields: date time text\n", e =>
                $"{e.Time:yyyy-MM-dd HH:mm:ss.fff} \"{e.OneLine.Replace("\"", "\"\"")}\"\n"
            ),
            ["zeek"] = Table("#fields\tts\ttext\n", e =>
                $"{e.UnixMilliseconds / 1000m}\t{e.OneLine.Replace('\t', ' ')}\n"
            ),
            ["json lines"] = Table("", e => $"{{\"msg\":{e.Json},\"ts\":{e.UnixMilliseconds}}}\n"),
            ["json envelope"] = Table(
                "{\"data\":{\"items\":[\n",
                e => $"{{\"msg\":{e.Json},\"time\":\"{e.Time:o}\"}},\n",
                "]}}"
            ),
            ["json rows"] = Table(
                "{\"columns\":[\"msg\",\"time\"],\"rows\":[",
                e => $"[{e.Json},\"{e.Time:o}\"],",
                "]}"
            ),
            ["prefixed json"] = Table("", e => $"web-1  | {{\"msg\":{e.Json},\"ts\":{e.UnixMilliseconds}}}\n"),
            ["xml"] = Table(
                "<Events>",
                e => $"<Event><Text>{SecurityElement.Escape(e.Message)}</Text><Time>{e.Time:o}</Time></Event>",
                "</Events>"
            ),
            ["list"] = Table("\n", e => $"Message     : {e.Indented(14)}\nTimeCreated : {e.Time:o}\n\n"),
            ["cmtrace"] = Table("", e =>
                $"<![LOG[{e.Message}]LOG]!><time=\"{e.Time:HH:mm:ss.fff}+000\" date=\"{e.Time:MM-dd-yyyy}\">\n"
            ),
            ["slow log"] = Table("", e => $"# Time: {e.Time:o}\n# User@Host: a[a] @ h []\nSELECT '{e.Message}';\n"),
            ["log4j"] = Table("", e => $"{e.Time:yyyy-MM-dd HH:mm:ss,fff} ERROR [main] {e.Message}\n"),
            ["serilog"] = Table("", e => $"{e.Time:yyyy-MM-dd HH:mm:ss.fff} +00:00 [ERR] {e.Message}\n"),
            ["bracketed"] = Table("", e => $"[{e.Time:yyyy-MM-dd HH:mm:ss,fff}] {e.Message}\n"),
            ["level first"] = Table("", e => $"WARN  [pool 1] {e.Time:yyyy-MM-dd HH:mm:ss.fff} {e.Message}\n"),
            ["postgresql"] = Table("", e =>
                $"{e.Time.AddHours(3):yyyy-MM-dd HH:mm:ss.fff} +03 [41] LOG:  {e.Indented(4)}\n"
            ),
            ["syslog"] = Table("", e => $"{e.Time:MMM dd HH:mm:ss.fff} gate app[7]: {e.OneLine}\n"),
            ["klog"] = Table("", e => $"E{e.Time:MMdd HH:mm:ss.ffffff}       1 a.go:4] {e.Message}\n"),
            ["access log"] = Table("", e =>
                $"::1 - - [{e.Time:dd/MMM/yyyy:HH:mm:ss.fff} +0000] \"GET /{e.OneLine}\" 200 5\n"
            ),
            ["logfmt"] = Table("", e => $"level=info msg={e.Json.Replace(@"\u00F6\u00DF", "öß")} ts={e.Time:o}\n"),
            ["audit"] = Table("", e => $"type=USER msg=audit({e.UnixMilliseconds / 1000m:0.000}:5): {e.OneLine}\n"),
        };

    /// <summary>
    /// In March 2026 after the 12th, with one kind of message most of the time, and at times a very long first.
    /// </summary>
    public static Logged[] Draw(Draws draws)
    {
        string usual = Awkward[draws.Index(Awkward.Length)];
        var time = new DateTime(2026, 3, 13, 0, 0, 0, DateTimeKind.Utc);
        Logged Next(int index)
        {
            time = time.AddMilliseconds(1 + draws.Index(3_600_000));
            string message = draws.Index(4) > 0 ? usual : Awkward[draws.Index(Awkward.Length)];
            string padding = index == 0 ? new string('x', PaddingLengths[draws.Index(PaddingLengths.Length)]) : "";
            return new Logged(time, (padding + " ").TrimStart() + message + (draws.Index(3) == 0 ? " " + Marker : ""));
        }

        return Arithmetic.Tabulate(4 + draws.Index(40), Next);
    }

    private static Func<Logged[], string> Table(
        string header,
        Func<Logged, FormattableString> row,
        string footer = ""
    ) => events => header + string.Concat(events.Select(each => Invariant(row(each)))) + footer;
}
