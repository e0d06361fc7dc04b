namespace PointVar.IO;

/// <summary>One file or pipeline, and the tally of what could and could not be read from it.</summary>
/// <param name="noun">What its records are numbered by: line, row or item.</param>
internal sealed class Source(string name, DateTime written, string noun = "line")
{
    public const string Piped = "the input";

    private const int ExamplesKept = 5;

    /// <summary>Under this share of readable records, the reading itself must be wrong.</summary>
    private const double LeastReadable = 0.1;

    private readonly List<long> _lines = [];
    private string? _firstText;

    public string Name => name;

    public string Noun => noun;

    public DateTime Written => written;

    /// <summary>The zone that the format or the column's name prescribes, if any.</summary>
    public TimeZoneInfo? Zone { get; set; }

    /// <summary>Whether one bad value is an error, as in an array that the user typed.</summary>
    public bool IsStrict { get; init; }

    public long Readable { get; set; }

    public long Unreadable { get; private set; }

    public bool IsMostlyUnreadable => Readable <= LeastReadable * (Readable + Unreadable) && Unreadable > 0;

    public string Examples =>
        $"{noun}{(_lines.Count > 1 ? "s" : "")} {string.Join(", ", _lines.Select(line => Invariant($"{line}")))}{(Unreadable > _lines.Count ? ", ..." : "")}{(_firstText is null ? "" : $" (the first is '{_firstText}')")}";

    public void Reject(long line, ReadOnlySpan<char> text)
    {
        if (Unreadable++ == 0 && text.Length > 0) _firstText = ReadErrors.Quote(text);
        if (_lines.Count < ExamplesKept) _lines.Add(line);
    }

    /// <summary>Takes back records whose date turned out not to exist.</summary>
    public void Withdraw(long line, int records)
    {
        if (IsStrict) throw ReadErrors.MostlyUnreadable(name, records, Readable, Invariant($"{noun} {line}"));
        Reject(line, default);
        (Readable, Unreadable) = (Readable - records, Unreadable + records - 1);
    }
}
