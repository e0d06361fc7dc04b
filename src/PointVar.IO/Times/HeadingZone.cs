using System.Text.RegularExpressions;
using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>The zone that a column's name states, as in Time (UTC+2), "Date Time, GMT-05:00" or time_CET.</summary>
internal static class HeadingZone
{
    /// <summary>Performance Monitor's heading ends in a zone and its bias: minutes behind UTC.</summary>
    private const string PerformanceMonitor = @"^\(PDH-[CT]SV [\d.]+\) \((.*)\)\((-?\d{1,3})\)$";

    /// <summary>What stands in brackets, or after the last comma, blank or underscore.</summary>
    private const string Note = @"(?:[(\[]\s*([^()\[\]]+?)\s*[)\]]|[, _]((?:UTC|GMT) ?[-+][\d:]+|[A-Z]{3,4}))$";

    /// <summary>Longer than any heading with a zone.</summary>
    private const int MaxLength = 120;

    public static bool IsPerformanceMonitors(string name) => name.StartsWith("(PDH-", StringComparison.Ordinal);

    /// <summary>The name without what it says of a zone.</summary>
    public static string Without(string name) =>
        Find(name, out int start) == Stamp.NoOffset ? name : name.Substring(0, start);

    /// <summary>Null if the name states none.</summary>
    /// <param name="given">
    /// -TimeZone, to which a heading such as CET yields if it has that time for part of the year.
    /// </param>
    public static TimeZoneInfo? Of(string name, TimeZoneInfo? given)
    {
        if (IsPerformanceMonitors(name) && Regex.Match(name, PerformanceMonitor) is { Success: true } match)
        {
            short named = ZoneField.Named(match.Groups[1].Value);
            int bias = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
            bool isOffset = Math.Abs(bias) <= 60 * ZoneScanner.MaxOffsetHours;
            TimeZoneInfo? ofBias = isOffset ? Zones.Fixed(-bias) : null;
            return named == Stamp.NoOffset ? ofBias : ZoneCodes.Zone(named, given);
        }

        short offset = Find(name, out int start);
        if (offset is Stamp.NoOffset or Stamp.VagueOffset)
        {
            return ColumnNames.SaysUtc(name) ? TimeZoneInfo.Utc : null;
        }

        TimeZoneInfo stated = ZoneCodes.Zone(offset, given);
        string note = name.Substring(start);
        bool isAbbreviation = offset != 0 && !note.Any(char.IsDigit) && !note.Contains("/");
        return isAbbreviation && given is not null && Uses(given, stated.BaseUtcOffset) ? given : stated;
    }

    private static bool Uses(TimeZoneInfo zone, TimeSpan offset) =>
        offset == zone.BaseUtcOffset
        || (zone.SupportsDaylightSavingTime && offset == zone.BaseUtcOffset + TimeSpan.FromHours(1));

    private static short Find(string name, out int start)
    {
        start = 0;
        bool mayHaveNote = name is [_, .., ')' or ']' or (>= 'A' and <= 'Z') or (>= '0' and <= '9')];
        bool hasMark = name.Length <= MaxLength && name.IndexOfAny(['(', '[', ',', ' ', '_']) > 0;
        if (!mayHaveNote || !hasMark || Regex.Match(name, Note) is not { Success: true } match)
        {
            return Stamp.NoOffset;
        }

        start = match.Index;
        string note = match.Groups[1].Success ? match.Groups[1].Value : match.Groups[2].Value;
        short written = ZoneField.Written(note.Replace(" ", ""));
        return written == Stamp.NoOffset ? ZoneField.Named(note) : written;
    }
}
