namespace PointVar.IO;

/// <summary>What a column's first values say about its content.</summary>
internal static class ColumnContents
{
    /// <summary>Enough to see what a column holds, and few enough to keep a wide table quick.</summary>
    public const int Probes = 40;

    /// <summary>In fewer rows, equal times are no sign of a column that never changes.</summary>
    private const int MinRowsForConstant = 3;

    /// <summary>Whether there are values, and at least half of the first pass the test.</summary>
    public static bool HoldsMostly(this Table table, int column, Func<string, bool> test)
    {
        string[] values = [.. table.Values(column).Take(Probes)];
        return values.Length > 0 && 2 * values.Count(test) >= values.Length;
    }

    /// <summary>In a table with no rows, any column may.</summary>
    public static bool HoldsNumbers(this Table table, int column) =>
        table.Rows.Count == 0 || table.HoldsMostly(column, Numbers.IsNumber);

    public static bool NeverChanges(this Table table, int column) =>
        table.Rows.Count >= MinRowsForConstant && table.Values(column).Distinct().Take(2).Count() == 1;

    public static bool HoldsClocks(this Table table, int column) => table.HoldsMostly(column, IsClock);

    /// <summary>Whether no time in the column is later than midnight.</summary>
    public static bool HoldsBareDates(this Table table, int column, StampReader reader)
    {
        bool HasTimeOfDay(string value) =>
            reader.TryRead(value.AsSpan(), out Stamp stamp) && stamp.Ticks % TimeSpan.TicksPerDay != 0;

        return !table.Values(column).Any(HasTimeOfDay);
    }

    private static bool IsClock(string value)
    {
        Stamp stamp = default;
        return !Numbers.IsNumber(value) && ClockScanner.TryRead(value.AsSpan(), ref stamp);
    }
}
