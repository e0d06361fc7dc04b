namespace PointVar.IO;

/// <summary>The start of a line such as "Id   : 7" or "Id=7".</summary>
internal readonly record struct ListField(string Name, int ValueStart)
{
    /// <summary>A line that is indented further continues a value.</summary>
    private const int MaxIndent = 2;

    /// <summary>Longer than any name with the blanks that align its colon.</summary>
    private const int MaxNameLength = 64;

    /// <summary>The name without a number in brackets, as wevtutil counts its records by Event[0].</summary>
    public string Kind => Name.Split('[')[0];

    /// <summary>Null if the line starts no field.</summary>
    public static ListField? In(ReadOnlySpan<char> line)
    {
        int start = line.Length - line.TrimStart(' ').Length;
        if (start > MaxIndent || !(char.IsLetter(line.At(start)) || line.At(start) == '_'))
        {
            return null;
        }

        int end = start;
        while (end < MaxNameLength && IsNameLetter(line.At(end)))
        {
            end++;
        }

        string name = line[start..end].TrimEnd().ToString();
        bool isMarked =
            line.At(end) == '=' || (line.At(end) == ':' && line.At(end + 1) is ' ' or '\t' or '\0' or '\r' or '\n');
        bool isNumbered = end == line.Length && name is [.., ']'];
        return isMarked || isNumbered ? new ListField(name, Math.Min(line.Length, end + 1)) : null;
    }

    private static bool IsNameLetter(char letter) =>
        char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-' or '.' or '/' or '(' or ')' or '[' or ']';
}
