namespace PointVar.IO;

/// <summary>What surrounds a time in a log's line. Finding the time's place and reading it must agree on this.</summary>
internal static class LogLine
{
    /// <summary>A record's own time comes before its message, so it starts within so many characters.</summary>
    public const int MaxTimeStart = 400;

    /// <summary>An indented line counts as so many words along, so that a time in a stack trace is not taken.</summary>
    private const int WordsForIndent = 20;

    /// <summary>From the escape to the m, as in ESC[38;5;208m.</summary>
    private const int MaxColourCodeLength = 11;

    /// <summary>A day or month of one digit may be padded with a blank.</summary>
    public static int Padding(ReadOnlySpan<char> line)
    {
        bool isPadded = line.At(0) == ' ' && line.At(1).IsDigit() && !line.At(2).IsDigit();
        return isPadded ? 1 : 0;
    }

    /// <summary>Not within a word, a number or a path.</summary>
    public static bool TimeMayStartAt(ReadOnlySpan<char> line, int start)
    {
        if (start == 0)
        {
            return true;
        }

        char before = line[start - 1];
        return before switch
        {
            '_' or '/' or '\\' or '.' => false,
            '-' => line.At(start - 2) is ' ' or ']',
            'm' => EndsWithColourCode(line[..start]),

            // klog puts a level's letter first.
            _ when start == 1 && char.IsUpper(before) && line[start].IsDigit() => true,
            _ => !char.IsLetterOrDigit(before),
        };
    }

    /// <summary>Not within a word, a number or a path, nor before a file's extension.</summary>
    public static bool TimeMayEndAt(ReadOnlySpan<char> line, int end)
    {
        char next = line.At(end);
        return next switch
        {
            '_' or '/' or '\\' => false,
            '.' => !char.IsLetter(line.At(end + 1)),
            _ => !char.IsLetterOrDigit(next),
        };
    }

    public static int WordsBefore(ReadOnlySpan<char> line, int start)
    {
        bool isIndented = line is ['\t', ..] or [' ', ' ', ' ', ' ', ..];
        int words = isIndented && !line[..start].IsWhiteSpace() ? WordsForIndent : 0;
        for (int i = 1; i < start; i++)
        {
            bool endsWord = line[i] is ' ' or '\t' && line[i - 1] is not (' ' or '\t');
            if (endsWord)
            {
                words++;
            }
        }

        return words;
    }

    /// <summary>Gives a date the first time of day that the line has as HH:mm:ss.</summary>
    public static bool TryTakeFirstClock(ReadOnlySpan<char> line, ref Stamp stamp)
    {
        for (int start = 0; start + "HH:mm:ss".Length <= line.Length; start++)
        {
            var cursor = new Cursor(line[start..]);
            bool hasClockShape = cursor.CountDigits() == 2 && line[start + 2] == ':' && line[start + 5] == ':';
            if (hasClockShape && !line.At(start - 1).IsDigit())
            {
                return ClockScanner.TakeClock(ref cursor, ref stamp);
            }
        }

        return false;
    }

    private static bool EndsWithColourCode(ReadOnlySpan<char> text)
    {
        int escape = text.LastIndexOf('\x1B');
        return escape >= 0 && text.Length - escape <= MaxColourCodeLength;
    }
}
