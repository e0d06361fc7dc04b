using PointVar.Numerics;

namespace PointVar.Benchmarks;

/// <summary>Logs of ten days whose records differ, for selecting and grouping. Three in a hundred are errors.</summary>
public static class VariedLogs
{
    private const int Templates = 500;
    private const double Days = 10;
    private const double ErrorShare = 0.03;

    /// <summary>On the last day, this share of all messages is one template's, beside its usual part.</summary>
    private const double RiseShare = 0.004;

    private static readonly string[] Paths = ["/", "/home", "/api/cart", "/api/orders", "/static/site.css"];

    /// <param name="format">VariedAccess, VariedJson, VariedSyslog or VariedLog.</param>
    public static void WriteLog(string path, string format, long records)
    {
        using var writer = new StreamWriter(path);
        var draws = new Draws(1, 0);
        string[] templates = Arithmetic.Tabulate(Templates, _ => Sentence(draws));
        templates[0] = "the pool ran dry after {0} ms for {1}";
        var start = new DateTime(2026, 3, 2, 0, 0, 0, DateTimeKind.Utc);
        for (double day = 0; day < Days; day += draws.Exponential(Days / records))
        {
            bool isRise = day > Days - 1 && draws.Uniform() < RiseShare;
            string message = templates[isRise ? 0 : draws.Index(Templates)]
                .Replace("{0}", Invariant($"{draws.Index(100_000)}"))
                .Replace("{1}", Invariant($"192.0.2.{draws.Index(256)}"));
            writer.WriteLine(Record(format, start.AddDays(day), message, draws));
        }
    }

    private static string Record(string format, DateTime time, string message, Draws draws)
    {
        (int status, string level) = draws.Uniform() < ErrorShare ? (503, "ERROR") : (200, "INFO");
        string path = Paths[draws.Index(Paths.Length)];
        int host = draws.Index(20);
        string stamp = Invariant($"{time:yyyy-MM-ddTHH:mm:ss.fff}Z");
        return format switch
        {
            "VariedAccess" => Invariant($"192.0.2.{host} - - [{time:dd/MMM/yyyy:HH:mm:ss} +0000] ")
                + Invariant($"\"GET {path} HTTP/1.1\" {status} {draws.Index(9999)} \"-\" \"Mozilla/5.0 (X11; Linux)\""),
            "VariedJson" => Invariant(
                $$"""{"time":"{{stamp}}","status":{{status}},"path":"{{path}}","msg":"{{message}}"}"""
            ),
            "VariedSyslog" => Invariant($"{time:MMM dd HH:mm:ss} web{host} shop[{status}]: {message}"),
            _ => Invariant($"{stamp} {level} [worker-{host}] {message} status={status}"),
        };
    }

    /// <summary>Five words of two to four syllables, and two values.</summary>
    private static string Sentence(Draws draws)
    {
        string Syllable(int _) => $"{"klmnprstvz"[draws.Index(10)]}{"aeiou"[draws.Index(5)]}";
        string Word() => string.Concat(Enumerable.Range(0, 2 + draws.Index(3)).Select(Syllable));

        return $"{Word()} {Word()} {Word()} {{0}} {Word()} {Word()} {{1}}";
    }
}
