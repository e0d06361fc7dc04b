namespace PointVar.IO;

/// <summary>Where a field lies in its record.</summary>
/// <param name="HasEscapedQuotes">Whether it holds quotes that are doubled or follow a backslash.</param>
internal readonly record struct FieldRange(int Start, int End, bool HasEscapedQuotes = false)
{
    public ReadOnlySpan<char> In(ReadOnlySpan<char> record) =>
        HasEscapedQuotes ? Unescape(record[Start..End]) : record[Start..End];

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> field) =>
        field.ToString().Replace("\"\"", "\"").Replace("\\\"", "\"").AsSpan();
}
