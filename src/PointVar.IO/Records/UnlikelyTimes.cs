using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>Finds times in numbers that are not named as times, for a table that has no others.</summary>
internal sealed class UnlikelyTimes(Table table, ReadOptions options)
{
    /// <summary>Numbers with no name are times only if so many rows have one.</summary>
    private const double MinGuessedShare = 0.9;

    /// <summary>
    /// Times in several columns of numbers, or in one that is not named as a time. Null if there are none.
    /// </summary>
    public Selection? Find() =>
        DateParts.Find(table, table.SearchedColumns)
        ?? table.SearchedColumns.Select(StartsAt).OfType<Selection>().FirstOrDefault()
        ?? Unnamed();

    /// <summary>The Unix times in a column that is called start or the like. Null for any other.</summary>
    public Selection? StartsAt(int column) =>
        ColumnNames.SaysStart(table.Columns[column]) && HoldsRecentNumbers(column) ? UnixTimes(column) : null;

    private static Selection UnixTimes(int column) => new(PatternKind.Time, [column], RecentNumbers.Unix);

    private bool HoldsRecentNumbers(int column) =>
        options.Stamps.IsUsual && table.HoldsMostly(column, RecentNumbers.Instance.IsStamp);

    /// <summary>With no header, a table of numbers alone is one of coordinates.</summary>
    private Selection? Unnamed()
    {
        bool mayHoldTimes =
            !table.HasHeader && (table.IsSeries || !table.SearchedColumns.All(column => table.HoldsNumbers(column)));
        return table
            .SearchedColumns.Where(column => mayHoldTimes && HoldsRecentNumbers(column) && IsFilledAndChanging(column))
            .Select(column => UnixTimes(column) with { IsGuess = column > 0 && !table.IsSeries })
            .FirstOrDefault();
    }

    private bool IsFilledAndChanging(int column) =>
        table.Values(column).Count(RecentNumbers.Instance.IsStamp) >= MinGuessedShare * table.Rows.Count
        && !table.NeverChanges(column);
}
