namespace PointVar.IO;

/// <summary>Where the header is among a table's first rows, and what lies below it.</summary>
internal sealed class TableShape
{
    private const int MostRowsAboveData = 60;

    private static readonly string[] TotalWords = ["total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "gesamtergebnis", "totaal", "totale", "somme", "suma", "итого", "合計", "合计"];

    /// <param name="rows">Without empty rows and rules.</param>
    public TableShape(IReadOnlyList<string[]> rows, StampReader stamps)
    {
        string[][] bulk = [.. rows.Where(row => !IsComment(row))];
        Width = bulk.GroupBy(row => row.Length).OrderByDescending(group => group.Count()).ThenByDescending(group => group.Key).Select(group => group.Key).FirstOrDefault();
        string[][] probes = [.. bulk.Where(row => row.Length == Width).Take(MostRowsAboveData)];
        bool IsTyped(string cell) => Numbers.IsNumber(cell) || stamps.IsStamp(cell);
        int[] Holding(Func<string, bool> holds) => [.. Enumerable.Range(0, Math.Min(Width, 300)).Where(column => probes.Count(row => holds(row[column])) is > 0 and var count && 3 * count >= probes.Count(row => row[column].Length > 0))];
        int[] typed = Holding(IsTyped);
        (TypedColumns, HasStamps) = (typed.Length, Holding(stamps.IsStamp).Length > 0);

        // Row by row, a title may hold a date or a number, but it does not fill the columns as data does.
        int filled = probes.Select(Filled).OrderBy(count => count).ElementAtOrDefault(probes.Length / 2);
        bool IsData(string[] row) => !IsComment(row) && 2 * Filled(row) > filled && 2 * typed.Count(column => column < row.Length && IsTyped(row[column])) > (typed.Length > 2 ? typed.Length / 2 : 0);
        bool IsNamed(string[] row) => row.Any(cell => ColumnNames.IsKnown(cell.TrimStart('#', ' '))) && !row.Any(stamps.IsStamp) && 2 * Filled(row) > filled;
        int firstData = rows.Take(MostRowsAboveData).TakeWhile(row => !IsData(row)).Count();
        int named = rows.Take(MostRowsAboveData).TakeWhile(row => !IsNamed(row) || row.Any(Numbers.IsNumber) || IsComment(row)).Count();
        int searched = named < Math.Min(rows.Count, MostRowsAboveData) && named <= firstData + 5 && rows[named].Length == Width ? Math.Max(firstData, named + 1) : firstData;
        HeaderIndex = Enumerable.Range(0, searched)
            .Where(index => !IsData(rows[index]) && (IsComment(rows[index]) ? IsNamed(rows[index]) && rows[index].Length == Width : 2 * Filled(rows[index]) > filled || IsNamed(rows[index])))
            .OrderByDescending(index => (rows[index].Length == Width, IsNamed(rows[index]), Filled(rows[index]))).Cast<int?>().FirstOrDefault();
        Header = HeaderIndex is { } found ? [.. rows[found].Select((cell, i) => i == 0 ? cell.TrimStart('#', ' ') : cell)] : [];
        Data = [.. rows.Skip(HeaderIndex + 1 ?? 0).Where(row => !IsComment(row))];
        Regularity = Data.Length == 0 ? 1 : (double)Data.Count(row => row.Length == Width || row.Length == Header.Length) / Data.Length;
    }

    /// <summary>The commonest number of fields.</summary>
    public int Width { get; }

    public int TypedColumns { get; }

    public bool HasStamps { get; }

    public int? HeaderIndex { get; }

    public string[] Header { get; }

    public bool HasKnownNames => Header.Any(ColumnNames.IsKnown);

    public string[][] Data { get; }

    /// <summary>The share of the data rows that have the usual number of fields.</summary>
    public double Regularity { get; }

    /// <summary>Empty, or drawn with dashes and the like.</summary>
    public static bool IsRule(ReadOnlySpan<char> text) => text.Trim(" \t,;|\"-=+_:─┼".AsSpan()).Length == 0;

    public static bool IsTotalLabel(string cell) => TotalWords.Contains(cell.TrimEnd(':', ' ').ToLowerInvariant());

    /// <summary>A comment, a repeated header, a totals row or a database's count of rows.</summary>
    public bool IsLayout(string[] row)
    {
        string first = Array.Find(row, cell => cell.Length > 0) ?? "";
        return IsComment(row) || row.SequenceEqual(Header) || IsTotalLabel(first) || IsTotalLabel(first.Split(' ', ':')[0]) || (first is ['(', >= '0' and <= '9', ..] && row[^1].EndsWith(")", StringComparison.Ordinal));
    }

    public Table ToTable(string format)
    {
        List<string> columns = [.. Enumerable.Range(0, Math.Max(Width, Header.Length)).Select(i => i < Header.Length && Header[i].Length > 0 ? Header[i] : Invariant($"Column{i + 1}"))];
        return new(format, columns, [.. Data.Where(row => !IsLayout(row))]) { HasHeader = HeaderIndex is not null };
    }

    /// <summary>A single word such as #general or #N/A, with figures in the other cells, is a value.</summary>
    private static bool IsComment(string[] row) => row is [['#', ..] first, ..] && (first.Length > 1 || row.Length == 1) && !Numbers.IsNumber(first.Substring(1))
        && !(first.IndexOfAny([' ', ':', '=']) < 0 && first.Any(char.IsLetterOrDigit) && row.Skip(1).Any(cell => cell.Any(char.IsDigit)));

    private static int Filled(string[] row) => row.Count(cell => cell.Length > 0);
}
