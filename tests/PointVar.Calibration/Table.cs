using System.Globalization;

namespace PointVar.Calibration;

/// <summary>Prints a Markdown table, a row as soon as it is known.</summary>
internal static class Table
{
    /// <summary>The first column is aligned left, and the others right.</summary>
    public static void Start(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);

        string rightAligned = string.Concat(Enumerable.Repeat("|--:", columns.Length - 1));
        Console.WriteLine($"|---{rightAligned}|");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Blank for NaN, which is the share of no runs.</summary>
    public static string Percent(double share) => double.IsNaN(share) ? "" : Invariant($"{100 * share:0.0}%");

    public static string Fixed(double value, int decimals) =>
        value.ToString("F" + decimals, CultureInfo.InvariantCulture);
}
