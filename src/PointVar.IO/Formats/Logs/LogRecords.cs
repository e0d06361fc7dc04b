using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>
/// The records of a plain log. Lines with no time belong to the record above if they look like a stack trace or an
/// indented message; any others are unreadable.
/// </summary>
internal sealed class LogRecords(LineReader lines, LogAnchor anchor) : Records
{
    public const string Format = "a plain log";
    private const int LongestKept = 1 << 20, ShapeLength = 6;
    private static readonly string[] TraceWords = ["Exception", "Error", "Traceback", "Caused by", "panic:", "goroutine ", "Stack trace", "stacktrace", "--- End of"];

    /// <summary>java.util.logging puts the level and the message on a second line.</summary>
    private static readonly string[] Levels = ["SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST"];
    private (Stamp Stamp, int End, bool IsRead) _current, _ahead;
    private bool _isInTrace;

    public override Table Table { get; } = new(Format, ["timestamp"], []);

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => lines.Current;

    public override bool IsBroken => !_current.IsRead;

    /// <summary>Comments, and the markers that journalctl prints.</summary>
    public override bool IsLayout => Text is ['#', ..] or ['-', '-', ' ', .., '-', '-'] || TableShape.IsRule(Text);

    /// <summary>Half an offset may follow what was read as a time with no zone.</summary>
    public override bool MayBeCutIn(int column) => lines.IsUnterminated && _current.End + 6 >= Text.Length;

    public override ReadOnlySpan<char> Field(int column) => Text[.._current.End];

    public override bool TryReadStamp(int column, StampReader reader, out Stamp stamp)
    {
        stamp = _current.Stamp;
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    public override bool Next()
    {
        while (lines.Next())
        {
            (_current, _ahead.IsRead) = (_ahead, false);
            if (!_current.IsRead) _current.IsRead = anchor.TryRead(lines.Current, out _current.Stamp, out _current.End);
            if (_current.IsRead) JoinContinuation();
            if (_current.IsRead || !(_isInTrace || lines.Current.IsWhiteSpace())) return true;
        }

        return false;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void JoinContinuation()
    {
        LineReader.Extent alone = lines.Mark, joined = alone;
        bool isTrace = false;
        while (joined.Length < alone.Length + LongestKept && lines.Extend(out ReadOnlySpan<char> added))
        {
            _ahead.IsRead = anchor.TryRead(added, out _ahead.Stamp, out _ahead.End);
            if (_ahead.IsRead || StartsLikeRecord(added)) break;
            isTrace = isTrace || IsTraceLine(added);
            joined = lines.Mark;
        }

        lines.Mark = isTrace ? joined : alone;
        _ahead.IsRead &= isTrace || joined.Lines == 1;
        _isInTrace = isTrace && joined.Length >= alone.Length + LongestKept;
    }

    /// <summary>Whether a line with no readable time starts with the same pattern of digits and marks as the record above.</summary>
    private bool StartsLikeRecord(ReadOnlySpan<char> line)
    {
        static char Shape(char letter) => letter.IsDigit() ? '0' : char.IsLetter(letter) ? 'a' : letter;
        ReadOnlySpan<char> record = lines.Current;
        int compared = Math.Min(ShapeLength, Math.Min(line.Length, record.Length));
        bool isDistinctive = false;
        for (int i = 0; i < compared; i++)
        {
            if (Shape(line[i]) != Shape(record[i])) return false;
            isDistinctive |= Shape(line[i]) is not ('a' or ' ');
        }

        return isDistinctive;
    }

    private static bool IsTraceLine(ReadOnlySpan<char> line)
    {
        if (line.At(0) is ' ' or '\t') return !line.IsWhiteSpace();
        foreach (string word in TraceWords)
            if (line.IndexOf(word.AsSpan()) >= 0) return true;
        return line is ['#', >= '0' and <= '9', ..] or ['a', 't', ' ', ..] || (line.IndexOf(':') is > 0 and < 8 and var colon && Levels.Contains(line[..colon].ToString()));
    }
}
