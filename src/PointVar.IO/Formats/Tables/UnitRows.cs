using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>
/// Rows under a header that give the columns' units or types, as data loggers and surveys write them.
/// </summary>
internal static class UnitRows
{
    private const int MaxRows = 3;

    /// <summary>In brackets, a date's pattern, a width and type such as 20d, or the name of a unit or a type.</summary>
    private const string Unit =
        @"^([(\[].*[)\]]|.*(yy|hh:mm).*|\d+[sdn]|ts|utc|gmt|local|s|sec|seconds|ms"
        + @"|k?m|meters|metres|ft|deg|degrees\w*|°.?"
        + "|date|time|datetime|timestamp|string|text|int|integer|long|float|double|number|numeric)$";

    /// <summary>How many of the rows are such. After the first, a row need only have nothing under the time.</summary>
    /// <param name="typedColumns">The columns that hold numbers or times.</param>
    public static int Count(IEnumerable<string[]> belowHeader, int[] typedColumns, StampReader stamps)
    {
        return belowHeader.Take(MaxRows).TakeWhile(IsUnits).Count();

        bool IsUnits(string[] row, int index)
        {
            string[] cells = [.. typedColumns.Where(column => column < row.Length).Select(column => row[column])];
            if (cells.Length == 0 || cells.Any(cell => TableShape.IsTyped(cell, stamps)))
            {
                return false;
            }

            return cells.Any(IsUnit) || (index > 0 && cells[0].Length == 0);
        }
    }

    private static bool IsUnit(string cell) =>
        cell.Length <= "yyyy-MM-dd HH:mm:ss.fffffff zzz".Length && Regex.IsMatch(cell, Unit, RegexOptions.IgnoreCase);
}
