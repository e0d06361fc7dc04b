namespace PointVar.IO;

/// <summary>Where a JSON text keeps its records.</summary>
/// <param name="IsDocument">False for JSON Lines.</param>
/// <param name="Array">The array whose items are a document's records; null if they are the top-level values.</param>
internal sealed record JsonLayout(bool IsDocument, JsonArrayPlace? Array);

/// <summary>An array, by the number of brackets that are open around it and the key before it.</summary>
internal readonly record struct JsonArrayPlace(int Depth, string Key);

/// <summary>Tells a JSON document from JSON Lines, and both from a log whose lines hold brackets.</summary>
internal static class JsonSniffer
{
    /// <summary>Programs print banners and stack traces between their JSON lines.</summary>
    private const double MinObjectShare = 0.25;

    /// <summary>Starts each record in RFC 7464.</summary>
    private const char RecordSeparator = '\x1E';

    /// <summary>GeoJSON's key for its records.</summary>
    private const string Features = "features";

    /// <summary>Null if the text is not JSON.</summary>
    public static JsonLayout? Find(string head, string[] firstLines, StampReader stamps)
    {
        string[] nonBlank = [.. firstLines.Where(line => line.Trim().Length > 0)];
        if (IsOneDocument(head, nonBlank))
        {
            return new JsonLayout(IsDocument: true, FindRecordArray(head));
        }

        return IsJsonLines(nonBlank, stamps) ? new JsonLayout(IsDocument: false, Array: null) : null;
    }

    private static bool IsOneDocument(string head, string[] lines)
    {
        if (!StartsDocument(head.AsSpan().TrimStart(), lines[0]))
        {
            return false;
        }

        ReadOnlySpan<char> firstLine = lines[0].AsSpan().Trim();
        if (lines.Length == 1 || !IsObjectStart(firstLine))
        {
            return true;
        }

        // An object that is still open at the end of its first line is pretty-printed.
        bool isUnfinished = JsonSplitter.ValueLength(firstLine) == JsonSplitter.Unfinished;
        return isUnfinished && firstLine[^1] is '{' or '[' or ',' or '}';
    }

    /// <summary>A log line may start with a bracket too, as in [2026-03-14 09:30:00] or [123].</summary>
    private static bool StartsDocument(ReadOnlySpan<char> text, string firstLine)
    {
        if (text.At(0) != '[')
        {
            return IsObjectStart(text);
        }

        return text[1..].TrimStart().At(0) switch
        {
            '{' or '"' or '[' or ']' => true,
            '-' or (>= '0' and <= '9') => HoldsOnlyNumbers(firstLine),
            _ => false,
        };
    }

    private static bool HoldsOnlyNumbers(string line) => line.AsSpan().Trim("[]0123456789.,-+eE \t".AsSpan()).IsEmpty;

    private static bool IsJsonLines(string[] lines, StampReader stamps)
    {
        int objects = lines.Count(IsWholeObject);
        bool startsWithObject = IsObjectStart(lines[0].AsSpan().TrimStart());
        bool hasEnoughObjects = objects > 0 && (startsWithObject || objects >= MinObjectShare * lines.Length);
        return hasEnoughObjects && objects > lines.Count(StartsWithTime);

        bool StartsWithTime(string line) => stamps.Scan(line.AsSpan().TrimStart('['), out _) > 0;
    }

    private static bool IsWholeObject(string line) =>
        IsObjectStart(line.AsSpan().TrimStart(RecordSeparator)) && line.TrimEnd(' ', ',')[^1] == '}';

    private static bool IsObjectStart(ReadOnlySpan<char> text) =>
        text is ['{', ..] && text[1..].TrimStart().At(0) is '"' or '}' or '\0';

    /// <summary>The array that holds a document's records, or null if its top-level values are the records.</summary>
    private static JsonArrayPlace? FindRecordArray(string head)
    {
        ReadOnlySpan<char> text = head.AsSpan().Trim();
        if (text[0] == '[')
        {
            return new JsonArrayPlace(Depth: 0, Key: "");
        }

        int firstLength = JsonSplitter.ValueLength(text);
        bool hasSeveralValues = firstLength > 0 && text[firstLength..].TrimStart(", \r\n\t".AsSpan()).Length > 0;
        return hasSeveralValues && !head.Contains($"\"{Features}\"") ? null : FindInnerArray(text);
    }

    /// <summary>An object's features, or else an array of objects, arrays or strings that is over half of it.</summary>
    private static JsonArrayPlace? FindInnerArray(ReadOnlySpan<char> text)
    {
        JsonArrayPlace? longest = null;
        int lengthToBeat = text.Length / 2;
        string key = "";
        int depth = 0;
        while (!text.IsEmpty)
        {
            int length = text[0] is '"' or '[' ? JsonSplitter.ValueLength(text) : 1;
            if (length <= 0)
            {
                length = text.Length;
            }

            switch (text[0])
            {
                case '"':
                    key = text[..length].Trim('"').ToString();
                    break;
                case '{':
                    depth++;
                    break;
                case '}':
                    depth--;
                    break;
                case '[' when key == Features:
                    return new JsonArrayPlace(depth, key);
                case '[' when length > lengthToBeat && text[1..].TrimStart().At(0) is '{' or '"' or '[':
                    longest = new JsonArrayPlace(depth, key);
                    lengthToBeat = length;
                    break;
            }

            text = text[length..];
        }

        return longest;
    }
}
