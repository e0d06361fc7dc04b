namespace PointVar.IO;

/// <summary>The names that stand before values in a log's line.</summary>
internal static class Labels
{
    /// <summary>Longer than any name of a time.</summary>
    private const int MaxLength = 40;

    /// <summary>What stands between a name and its value.</summary>
    private const string Gap = " \t\"':=(";

    /// <summary>They name a moment, though they do not say "time".</summary>
    private static readonly string[] MomentWords = ["end", "ended", "stop", "stopped", "finished"];

    /// <summary>The name before a value, or null if none stands there.</summary>
    /// <param name="isHeading">Whether it is a phrase at the line's start, rather than a key anywhere.</param>
    public static string? Before(ReadOnlySpan<char> line, int valueStart, int valueEnd, out bool isHeading)
    {
        ReadOnlySpan<char> before = line[..valueStart].TrimEnd(Gap.AsSpan());
        ReadOnlySpan<char> gap = line[before.Length..valueStart];
        int keyStart = before.Length;
        while (keyStart > 0 && IsKeyLetter(before[keyStart - 1]))
        {
            keyStart--;
        }

        isHeading = false;
        string key = before[keyStart..].ToString();
        if (gap.IsEmpty || key.Length > MaxLength || !key.Any(char.IsLetter))
        {
            return null;
        }

        bool isKey = gap is ['=', ..] or ['"' or '\'', ':' or ' ', ..] && gap.IndexOfAny('=', ':') >= 0;
        if (isKey)
        {
            return key;
        }

        // In any language, a phrase and a colon name a time that ends the line.
        bool fillsLine = gap.IndexOf(':') >= 0 && line[valueEnd..].IsWhiteSpace();
        isHeading = (fillsLine || NamesMoment(key)) && IsPhrase(before);
        if (isHeading)
        {
            return before.ToString();
        }

        return NamesMoment(key) && gap[0] is ':' or '(' ? key : null;
    }

    public static bool NamesMoment(string label) =>
        ColumnNames.SaysTime(label) || ColumnNames.SaysStart(label) || MomentWords.Contains(ColumnNames.Key(label));

    /// <summary>Where the value starts in a line that starts with the heading; otherwise 0.</summary>
    public static int AfterHeading(ReadOnlySpan<char> line, string heading) =>
        line.StartsWith(heading.AsSpan()) ? AfterGap(line, heading.Length) : 0;

    /// <summary>Where the value of a key's first occurrence starts; 0 if the line lacks it.</summary>
    public static int AfterKey(ReadOnlySpan<char> line, string key)
    {
        int end = 0;
        while (line[end..].IndexOf(key.AsSpan()) is >= 0 and var found)
        {
            end += found + key.Length;
            char next = line.At(end) is '"' or '\'' ? line[(end + 1)..].TrimStart(' ').At(0) : line.At(end);
            if (next is '=' or ':' or '(' && !IsKeyLetter(line.At(end - key.Length - 1)))
            {
                return AfterGap(line, end);
            }
        }

        return 0;
    }

    /// <summary>A key's value, up to a blank, a quote or a comma. Empty if the line lacks it.</summary>
    public static ReadOnlySpan<char> ValueOf(ReadOnlySpan<char> line, string key)
    {
        int start = AfterKey(line, key);
        ReadOnlySpan<char> rest = start > 0 ? line[start..] : default;
        int end = rest.IndexOfAny(" \t\"',}".AsSpan());
        return end < 0 ? rest : rest[..end];
    }

    private static int AfterGap(ReadOnlySpan<char> line, int end)
    {
        int start = line.Length - line[end..].TrimStart(Gap.AsSpan()).Length;
        return start > end ? start : 0;
    }

    private static bool IsKeyLetter(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '@' or '-' or '.';

    /// <summary>Words that are the same in every record, so with no number and no level in capitals.</summary>
    private static bool IsPhrase(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxLength)
        {
            return false;
        }

        string[] words = text.ToString().Split(' ');
        bool hasLevel = words.Take(words.Length - 1).Any(word => word.Count(char.IsUpper) > 2);
        return !hasLevel && !words.Any(word => word.Any(letter => letter.IsDigit() || letter is '=' or '['));
    }
}
