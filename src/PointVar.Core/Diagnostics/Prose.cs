using System.Globalization;

namespace PointVar.Diagnostics;

/// <summary>Numbers as they read in a sentence.</summary>
internal static class Prose
{
    /// <summary>The unit of a rate that is a share.</summary>
    public const string ShareUnit = "Share";

    /// <summary>So many significant digits, or the whole part if that is longer.</summary>
    public static string Number(double value, int digits = 3)
    {
        const double MinPlain = 1e-4;
        double size = Math.Abs(value);
        string format = size switch
        {
            _ when size >= Math.Pow(10, digits - 1) => "N0",
            >= MinPlain => "0." + new string('#', digits - 1 - (int)Math.Floor(Math.Log10(size))),
            0 => "0",
            _ => "0.##e0",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The sentences that apply, as one paragraph.</summary>
    public static string Paragraph(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());

    public static string Percent(double share) => Invariant($"{100 * share:0.###}%");

    /// <summary>A ratio as a signed percentage.</summary>
    public static string Change(double ratio)
    {
        char sign = ratio < 1 ? '-' : '+';
        double change = Math.Abs(ratio - 1);

        // Whole percentages would read as no change at all, or as no events at all.
        bool needsDecimals = change is < 0.0095 or (> 0.995 and < 1);
        return Invariant($"{sign}{Math.Round(100 * change, needsDecimals ? 2 : 0)}%");
    }

    public static string Per(string? unit) => unit is null ? "" : $" per {unit.ToLowerInvariant().Replace('2', '²')}";

    /// <summary>As in "12.5 per hour", or for a share "3.1%".</summary>
    public static string Rate(double rate, string? unit) =>
        unit == ShareUnit ? $"{Number(100 * rate)}%" : Number(rate) + Per(unit);
}
