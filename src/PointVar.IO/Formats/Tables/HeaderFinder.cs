namespace PointVar.IO;

/// <summary>Tells a table's header from the titles and comments above it, and from the data below.</summary>
/// <param name="width">The commonest number of fields.</param>
/// <param name="typicalRows">The first rows of that width.</param>
/// <param name="typedColumns">The columns that hold numbers or times.</param>
internal sealed class HeaderFinder(int width, string[][] typicalRows, int[] typedColumns, StampReader stamps)
{
    /// <summary>Longer than a report's title or an instrument's preamble.</summary>
    private const int MaxRowsAboveData = 60;

    /// <summary>A title can pass for data, so known names may come this far after what seems to be data.</summary>
    private const int MaxDataLikeTitleRows = 5;

    private readonly int _medianFilledCells = typicalRows
        .Select(FilledCells)
        .OrderBy(count => count)
        .ElementAtOrDefault(typicalRows.Length / 2);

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
            clearHeader >= 0 && clearHeader <= rowsAboveData + MaxDataLikeTitleRows && top[clearHeader].Length == width;
        return reachesClearHeader ? Math.Max(rowsAboveData, clearHeader + 1) : rowsAboveData;
    }

    private bool IsClearHeader(string[] row) =>
        HasKnownNames(row) && !row.Any(Numbers.IsNumber) && !TableShape.IsComment(row);

    private bool MayBeHeader(string[] row)
    {
        if (TableShape.IsComment(row))
        {
            return HasKnownNames(row) && row.Length == width;
        }

        return FillsColumns(row) && !IsData(row);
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
