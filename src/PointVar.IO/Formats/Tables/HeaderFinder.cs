namespace PointVar.IO;

/// <summary>Tells a table's header from the titles and comments above it, and from the data below.</summary>
/// <param name="width">The commonest number of fields.</param>
/// <param name="typicalRows">The first rows of that width.</param>
/// <param name="typedColumns">The columns that hold numbers or times.</param>
internal sealed class HeaderFinder(int width, string[][] typicalRows, int[] typedColumns, StampReader stamps)
{
    /// <summary>Longer than a report's title or an instrument's preamble.</summary>
    private const int MaxRowsAboveData = 100;

    /// <summary>A title can pass for data, so known names may come this far after what seems to be data.</summary>
    private const int MaxDataLikeTitleRows = 5;

    private readonly int _medianFilledCells = typicalRows
        .Select(FilledCells)
        .OrderBy(count => count)
        .ElementAtOrDefault(typicalRows.Length / 2);

    /// <summary>
    /// The first row with known names that has data of about its width below it; null if there is none.
    /// </summary>
    public static int? FirstClearHeader(IReadOnlyList<string[]> rows, StampReader stamps)
    {
        bool HasDataBelow(int index) =>
            rows[index].Length > 1
            && rows.Skip(index + 1).Take(1).Any(row => 2 * row.Length > rows[index].Length && row.Any(stamps.IsStamp));

        int rowsAboveTimes = rows.Take(MaxRowsAboveData).TakeWhile(row => !StartsWithTime(row, stamps)).Count();
        return Enumerable
            .Range(0, rowsAboveTimes)
            .Where(index => IsClearHeader(rows[index], stamps) && HasDataBelow(index))
            .Cast<int?>()
            .FirstOrDefault();
    }

    public static bool IsClearHeader(string[] row, StampReader stamps) =>
        row.Any(ColumnNames.IsKnown)
        && !row.Any(cell => TableShape.IsTyped(cell, stamps))
        && !TableShape.IsComment(row)
        && !StartsWithTime(row, stamps);

    /// <summary>Such a line is a record, wherever it was cut.</summary>
    public static bool StartsWithTime(string[] row, StampReader stamps)
    {
        const int MaxCells = 6;
        string start = string.Join(" ", row.Take(MaxCells));
        return StartPlace.Loose(stamps).TryRead(start.AsSpan(), out _, out _);
    }

    /// <summary>The header's index, or null if there is none. Of rows that are equally good, the first.</summary>
    public int? Find(IReadOnlyList<string[]> rows) =>
        Enumerable
            .Range(0, RowsToSearch(rows))
            .Where(index => MayBeHeader(rows[index]))
            .OrderByDescending(index => rows[index].Length == width)
            .ThenByDescending(index => HasKnownNames(rows[index]))
            .ThenByDescending(index => FilledCells(rows[index]))
            .Cast<int?>()
            .FirstOrDefault();

    private static int FilledCells(string[] row) => row.Count(cell => cell.Length > 0);

    /// <summary>The rows above the data, or down to a clear header that comes soon after.</summary>
    private int RowsToSearch(IReadOnlyList<string[]> rows)
    {
        string[][] top = [.. rows.Take(MaxRowsAboveData)];
        int rowsAboveData = top.TakeWhile(row => !IsData(row)).Count();
        int clearHeader = Array.FindIndex(top, IsClearHeader);
        bool reachesClearHeader =
            clearHeader >= 0
            && clearHeader <= rowsAboveData + MaxDataLikeTitleRows
            && top[clearHeader].Length == width
            && !top.Take(clearHeader).Any(row => IsData(row) && StartsWithTime(row, stamps));
        return reachesClearHeader ? Math.Max(rowsAboveData, clearHeader + 1) : rowsAboveData;
    }

    private bool IsClearHeader(string[] row) => IsClearHeader(row, stamps) && FillsColumns(row);

    private bool MayBeHeader(string[] row)
    {
        if (TableShape.IsComment(row))
        {
            return HasKnownNames(row) && row.Length == width;
        }

        return FillsColumns(row) && !IsData(row) && !StartsWithTime(row, stamps);
    }

    private bool IsData(string[] row)
    {
        if (TableShape.IsComment(row) || !FillsColumns(row))
        {
            return false;
        }

        // Values may be missing, so it is enough that over a quarter of the typed columns have theirs.
        int typedCells = typedColumns.Count(column => column < row.Length && TableShape.IsTyped(row[column], stamps));
        return 4 * typedCells > typedColumns.Length;
    }

    private bool HasKnownNames(string[] row) =>
        row.Any(cell => ColumnNames.IsKnown(cell.TrimStart('#', ' '))) && !row.Any(stamps.IsStamp) && FillsColumns(row);

    /// <summary>A title may hold a date or a number, but it fills at most half as many cells as data does.</summary>
    private bool FillsColumns(string[] row) => 2 * FilledCells(row) > _medianFilledCells;
}
