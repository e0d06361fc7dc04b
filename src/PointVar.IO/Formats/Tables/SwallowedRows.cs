namespace PointVar.IO;

/// <summary>
/// Counts the lines within quoted values that look like rows. Two stray quotes make valid CSV of those.
/// </summary>
internal sealed class SwallowedRows(TableLayout layout)
{
    public long Rows { get; private set; }

    /// <summary>Where the first such value starts.</summary>
    public long FirstLine { get; private set; }

    public void Check(LineReader record, List<FieldRange> fields)
    {
        foreach (FieldRange field in fields)
        {
            ReadOnlySpan<char> value = record.Current[field.Start..field.End];
            if (value.IndexOfAny('\n', '\r') < 0)
            {
                continue;
            }

            // The last line lacks the fields after the closing quote.
            string[] lines = value.ToString().Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
            int rows = lines
                .Skip(1)
                .Where((line, index) => LooksLikeRow(line, isLast: index == lines.Length - 2))
                .Count();
            FirstLine = Rows == 0 && rows > 0 ? record.Line : FirstLine;
            Rows += rows;
        }
    }

    private bool LooksLikeRow(string line, bool isLast)
    {
        string[] cells = line.Split([layout.Delimiter ?? ' '], layout.Width + 1);
        bool hasWidth = cells.Length == layout.Width || (isLast && cells.Length > 1 && cells.Length < layout.Width);
        return hasWidth && layout.Shape.HasUsualTypes(cells);
    }
}
