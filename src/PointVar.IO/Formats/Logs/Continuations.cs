namespace PointVar.IO;

/// <summary>What a line with no readable time is: part of the record above, decoration, or a record itself.</summary>
internal static class Continuations
{
    /// <summary>The longest of <see cref="JavaLevels"/>.</summary>
    private const int MaxLevelLength = 7;

    /// <summary>A log's own clock starts within so many characters, even after a date in words.</summary>
    private const int MaxClockStart = 40;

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

    public static bool IsTraceLine(ReadOnlySpan<char> line)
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

    /// <summary>As in "java.io.IOException: ..." and "ValueError: ...".</summary>
    public static bool StartsWithException(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> word = line[..Math.Max(0, line.IndexOf(' '))];
        return word is [.., ':'] && (word.EndsWith("Exception:".AsSpan()) || word[1..].EndsWith("Error:".AsSpan()));
    }

    /// <summary>
    /// Whether a line shows that the record goes on: by itself, or since the first line ends in the middle.
    /// </summary>
    public static bool GoesOn(ReadOnlySpan<char> firstLine, ReadOnlySpan<char> line)
    {
        if (IsTraceLine(line))
        {
            return true;
        }

        // A rule opens a banner, but a comment or a marker stands alone.
        if (IsDecoration(line))
        {
            return line[0] != '#' && !IsMarker(line);
        }

        bool isNamed = line.IndexOf(": ".AsSpan()) > 0;
        bool isMarkup = line is ['}' or ']' or ')', ..] or ['<', .., '>'] or ['[', .., ']'];
        return isNamed || isMarkup || EndsOpen(firstLine);
    }

    /// <summary>A comment, a rule, or a marker such as "-- Boot 1 --" or "**** BEGIN LOGGING".</summary>
    public static bool IsDecoration(ReadOnlySpan<char> line) =>
        line is ['#', ..] || IsMarker(line) || line.Trim(" \t,;|\"-=+_:*~`─┼".AsSpan()).IsEmpty;

    /// <summary>Whether it is an object of JSON with a time, or has a clock where a log would.</summary>
    public static bool StartsLikeOtherLog(ReadOnlySpan<char> line)
    {
        if (line is ['{', '"', .., '}'])
        {
            return FoundTime.In(line.ToString(), index: 0, StampReader.Usual).Exists(IsNamedAsTime);
        }

        return !IsTraceLine(line) && !IsDecoration(line) && HasEarlyClock(line);

        static bool IsNamedAsTime(FoundTime time) =>
            time.Place is LabelPlace place && ColumnNames.SaysTime(place.Label);
    }

    /// <summary>Whether it has a clock early on, and not as a named value such as "Date: ...".</summary>
    public static bool HasEarlyClock(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> start = line[..Math.Min(line.Length, MaxClockStart + "HH:mm:ss".Length)];
        int named = start.IndexOf(": ".AsSpan());
        return LogLine.HasClock(named < 0 ? start : start[..named]);
    }

    /// <summary>Whether it ends in the middle of a sentence, a list or a quote.</summary>
    public static bool EndsOpen(ReadOnlySpan<char> line)
    {
        const int MaxSearched = 1 << 12;
        bool isQuoteOpen = line.Length <= MaxSearched && line.ToString().Count(letter => letter == '"') % 2 == 1;
        return isQuoteOpen || line.TrimEnd() is [.., ':' or '{' or '[' or '(' or ',' or '\\' or '='];
    }

    private static bool IsMarker(ReadOnlySpan<char> line) =>
        (line is ['-' or '=' or '*' or '>' or '<' or '/' or '~' or '`', _, ..] && line[1] == line[0])
        && !line.Trim(line[0]).IsWhiteSpace();

    private static bool StartsWithJavaLevel(ReadOnlySpan<char> line)
    {
        int colon = line.IndexOf(':');
        return colon is > 0 and <= MaxLevelLength && JavaLevels.Contains(line[..colon].ToString());
    }
}
