namespace PointVar.IO;

/// <summary>Finds the column that holds the times of day for a column of bare dates.</summary>
internal sealed class ClockFinder(Table table)
{
    private static readonly string[] ClockKeys = ["time", "hour", "hhmm", "hhmmss", "zeit", "uhrzeit"];

    /// <summary>The first few, since each column of dates is held against them.</summary>
    private HashSet<int> NamedAsTimes =>
        field ??= [
            .. table
                .SearchedColumns.Where(column => ColumnNames.SaysTime(table.Columns[column]))
                .Take(ColumnContents.Probes),
        ];

    /// <summary>The clocks for a column of bare dates: the next column, or else one named as a time.</summary>
    public int? ClockFor(int dates, StampReader reader)
    {
        if (!table.HoldsBareDates(dates, reader))
        {
            return null;
        }

        bool IsRelated(int column) => Math.Abs(column - dates) == 1 || NamedAsTimes.Contains(column);

        return table
            .SearchedColumns.Where(column =>
                column != dates && IsRelated(column) && !table.KeyOf(column).Contains("duration")
            )
            .Where(column => table.HoldsClocks(column) || HoldsCompactClocks(column))
            .OrderByDescending(column => column == dates + 1)
            .ThenBy(table.RankOf)
            .Cast<int?>()
            .FirstOrDefault();
    }

    /// <summary>The name of a column that is called a time of day, beside a chosen column of bare dates.</summary>
    public string? UnusedClock(Selection chosen)
    {
        if (!chosen.IsTime || chosen.Columns is not [var dates] || !table.HoldsBareDates(dates, chosen.Stamps))
        {
            return null;
        }

        return table
            .ColumnIndices.Where(column =>
                column != dates && (ClockKeys.Contains(table.KeyOf(column)) || MayBeShortClock(column))
            )
            .Where(column => table.Values(column).Any())
            .Select(column => table.Columns[column])
            .FirstOrDefault();
    }

    private static bool IsCompactClock(string value)
    {
        Stamp unused = default;
        return ClockScanner.TryReadCompact(value.AsSpan(), ref unused);
    }

    /// <summary>Four digits could be hours and minutes, or minutes and seconds.</summary>
    private bool HoldsCompactClocks(int column) =>
        ClockKeys.Contains(table.KeyOf(column))
        && table.Values(column).All(IsCompactClock)
        && table.Values(column).Any(value => value.Split('.')[0].Length == "HHmmss".Length);

    /// <summary>As in acq_time, with values such as 930.</summary>
    private bool MayBeShortClock(int column) =>
        table.KeyOf(column).Contains("time")
        && ColumnNames.SaysTime(table.Columns[column])
        && table.Values(column).All(value => value.Length <= "HHmm".Length && IsCompactClock(value + "00"));
}
