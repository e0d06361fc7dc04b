using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// The records of a plain log. Lines with no time belong to the record above if they look like a stack trace or an
/// indented message; any others are unreadable.
/// </summary>
internal sealed class LogRecords(LineReader lines, LogAnchor anchor) : Records
{
    public const string Format = "a plain log";

    /// <summary>So many characters of a stack trace are kept with their record. The rest is passed over.</summary>
    private const int MaxContinuationLength = 1 << 20;

    /// <summary>The characters that are compared to see whether a line starts like a record.</summary>
    private const int ShapeLength = 6;

    /// <summary>As in +02:00.</summary>
    private const int OffsetLength = 6;

    /// <summary>The longest of <see cref="JavaLevels"/>.</summary>
    private const int MaxLevelLength = 7;

    private static readonly string[] TraceWords =
    [
        "Exception",
        "Error",
        "Traceback",
        "Caused by",
        "panic:",
        "goroutine ",
        "Stack trace",
        "stacktrace",
        "--- End of",
    ];

    /// <summary>java.util.logging puts the level and the message on a second line.</summary>
    private static readonly string[] JavaLevels = ["SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST"];

    private LineTime _current;

    /// <summary>The next line's time, if it was read in looking for the record's end.</summary>
    private LineTime _ahead;
    private bool _isInOverlongTrace;

    public override Table Table { get; } = new(Format, ["timestamp"], []);

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => lines.Current;

    public override bool IsBroken => !_current.IsRead;

    /// <summary>Comments, rules, and the markers that journalctl prints.</summary>
    public override bool IsLayout => Text is ['#', ..] or ['-', '-', ' ', .., '-', '-'] || TableShape.IsRule(Text);

    /// <summary>Half an offset may follow what was read as a time with no zone.</summary>
    public override bool MayBeCutIn(int column) => lines.IsUnterminated && _current.End + OffsetLength >= Text.Length;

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
            _current = _ahead;
            _ahead.IsRead = false;
            if (!_current.IsRead)
            {
                _current.IsRead = anchor.TryRead(lines.Current, out _current.Stamp, out _current.End);
            }

            if (_current.IsRead)
            {
                JoinContinuation();
                return true;
            }

            bool isUnreadableRecord = !_isInOverlongTrace && !lines.Current.IsWhiteSpace();
            if (isUnreadableRecord)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Joins the lines up to the next record, if any of them looks like part of a stack trace.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void JoinContinuation()
    {
        LineReader.Extent alone = lines.Mark;
        LineReader.Extent joined = alone;
        int maxLength = alone.Length + MaxContinuationLength;
        bool isTrace = false;
        while (joined.Length < maxLength && lines.Extend(out ReadOnlySpan<char> added))
        {
            _ahead.IsRead = anchor.TryRead(added, out _ahead.Stamp, out _ahead.End);
            if (_ahead.IsRead || StartsLikeRecord(added))
            {
                break;
            }

            isTrace = isTrace || IsTraceLine(added);
            joined = lines.Mark;
        }

        lines.Mark = isTrace ? joined : alone;
        _isInOverlongTrace = isTrace && joined.Length >= maxLength;

        bool aheadIsNextLine = isTrace || joined.Lines == 1;
        _ahead.IsRead &= aheadIsNextLine;
    }

    /// <summary>Whether a line with no readable time starts with the record's pattern of digits and marks.</summary>
    private bool StartsLikeRecord(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> record = lines.Current;
        int compared = Math.Min(ShapeLength, Math.Min(line.Length, record.Length));
        bool isDistinctive = false;
        for (int i = 0; i < compared; i++)
        {
            char shape = Shape(line[i]);
            if (shape != Shape(record[i]))
            {
                return false;
            }

            isDistinctive |= shape is not ('a' or ' ');
        }

        return isDistinctive;
    }

    /// <summary>0 for any digit, a for any letter, and a mark as itself.</summary>
    private static char Shape(char letter)
    {
        if (letter.IsDigit())
        {
            return '0';
        }

        return char.IsLetter(letter) ? 'a' : letter;
    }

    private static bool IsTraceLine(ReadOnlySpan<char> line)
    {
        if (line.At(0) is ' ' or '\t')
        {
            return !line.IsWhiteSpace();
        }

        foreach (string word in TraceWords)
        {
            if (line.IndexOf(word.AsSpan()) >= 0)
            {
                return true;
            }
        }

        bool isStackFrame = line is ['#', >= '0' and <= '9', ..] or ['a', 't', ' ', ..];
        return isStackFrame || StartsWithJavaLevel(line);
    }

    private static bool StartsWithJavaLevel(ReadOnlySpan<char> line)
    {
        int colon = line.IndexOf(':');
        return colon is > 0 and <= MaxLevelLength && JavaLevels.Contains(line[..colon].ToString());
    }

    /// <summary>A line's time and where it ends, if it has one.</summary>
    private struct LineTime
    {
        public bool IsRead;
        public Stamp Stamp;
        public int End;
    }
}
