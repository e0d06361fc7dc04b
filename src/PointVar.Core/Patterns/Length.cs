using System.Globalization;
using System.Text.RegularExpressions;

namespace PointVar.Patterns;

/// <summary>A distance or a duration as the user gave it. Which it must be is known only when a pattern arrives.</summary>
/// <param name="Number">Its meaning in space, if it has one.</param>
/// <param name="Ticks">Its meaning in time, if it has one.</param>
internal readonly record struct Length(string Parameter, string Text, double? Number, double? Ticks)
{
    /// <summary>
    /// PowerShell reads 2d, 30s and 5us as literals of the types decimal, short and ushort, so those are durations too.
    /// </summary>
    public static Length Of(string parameter, object? value, bool allowsZero = false)
    {
        string text = Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "";
        double? number = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) ? parsed : null;
        double? ticks = value switch
        {
            TimeSpan span => span.Ticks,
            decimal => number * TimeSpan.TicksPerDay,
            short => number * TimeSpan.TicksPerSecond,
            ushort => number * 10,
            _ => number is null ? ParseDuration(text) : number == 0 ? 0 : null,
        };
        if ((number ?? ticks) is not { } size) throw Errors.InvalidLength(parameter, text, "is neither a number, with a point for decimals, nor a duration such as 30s, 5m, 1h30m or 2d");
        return size.IsFinite() && (size > 0 || (allowsZero && size == 0)) ? new(parameter, text, number, ticks) : throw Errors.InvalidLength(parameter, text, "must be positive and finite");
    }

    /// <summary>In internal units.</summary>
    public double For(bool isTime) => isTime
        ? Ticks is { } ticks ? (ticks == 0 ? 0 : Math.Max(1, Math.Round(ticks))) : throw Errors.BareNumber(Parameter, Text)
        : Number ?? throw Errors.InvalidLength(Parameter, Text, "is a duration, but the points are not times. Give a number");

    private static double? ParseDuration(string text)
    {
        if (text.Contains(":")) return TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span) ? span.Ticks : null;
        Match match = Regex.Match(text, @"^(?:(\d+(?:\.\d+)?|\.\d+) ?(ms|us|min|[wdhms]) ?)+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return !match.Success ? null : Enumerable.Range(0, match.Groups[1].Captures.Count).Sum(i =>
            double.Parse(match.Groups[1].Captures[i].Value, CultureInfo.InvariantCulture) * match.Groups[2].Captures[i].Value.ToUpperInvariant() switch
            {
                "W" => 7 * TimeSpan.TicksPerDay,
                "D" => TimeSpan.TicksPerDay,
                "H" => TimeSpan.TicksPerHour,
                "M" or "MIN" => TimeSpan.TicksPerMinute,
                "S" => TimeSpan.TicksPerSecond,
                "MS" => TimeSpan.TicksPerMillisecond,
                _ => 10,
            });
    }
}
