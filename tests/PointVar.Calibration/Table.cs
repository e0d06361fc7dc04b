namespace PointVar.Calibration;

/// <summary>Prints a Markdown table, a row as soon as it is known.</summary>
internal static class Table
{
    public static void Start(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Console.WriteLine("|---" + string.Concat(Enumerable.Repeat("|--:", columns.Length - 1)) + "|");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Percent(double share) => double.IsNaN(share) ? "" : Invariant($"{100 * share:0.0}%");

    public static string Fixed(double value, int decimals) => value.ToString("F" + decimals, System.Globalization.CultureInfo.InvariantCulture);

    public static double Share<T>(this IEnumerable<T> runs, Func<T, bool> happened) => runs.Select(run => happened(run) ? 1.0 : 0).DefaultIfEmpty(double.NaN).Average();
}
