using System.Globalization;

namespace PointVar.Cmdlets;

/// <summary>Converts friendly arguments. PowerShell's own conversions would follow the machine's culture, or guess.</summary>
internal static class Bind
{
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    public static T Choice<T>(string name)
        where T : struct => (T)Enum.Parse(typeof(T), name, ignoreCase: true);

    public static T[] Choices<T>(string[]? names)
        where T : struct => [.. (names ?? []).Select(Choice<T>).Distinct()];

    public static Length? Length(string parameter, object? value) => value is null ? null : Patterns.Length.Of(parameter, Unwrap(value));

    public static Length[]? Lengths(string parameter, object[]? values, bool allowsZero = false) =>
        values is null ? null : Array.ConvertAll(values, value => Patterns.Length.Of(parameter, Unwrap(value), allowsZero));

    public static double[]? For(this Length[]? lengths, bool isTime) => lengths is null ? null : Array.ConvertAll(lengths, length => length.For(isTime));

    public static void CheckLevel(double level)
    {
        if (level is not (> 0 and < 1)) throw Errors.InvalidParameter($"-ConfidenceLevel is {level}, but must lie between 0 and 1. For 95%, give 0.95.");
    }

    public static double Positive(string parameter, double value) =>
        value > 0 && value.IsFinite() ? value : throw Errors.InvalidParameter($"-{parameter} is {value}, but must be positive and finite.");

    public static double Number(string what, object? value)
    {
        string text = Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";
        double number = Unwrap(value) switch
        {
            double exact => exact,
            bool flag => flag ? 1 : 0,
            _ => Portable.TryParseDouble(text.AsSpan(), out double parsed) ? parsed : throw ReadErrors.BadValue(what, text, "a single number with a point for decimals"),
        };
        return number.IsFinite() ? number : throw Errors.NotFinite(what, number);
    }

    public static double[] Numbers(string parameter, object[]? values) => Array.ConvertAll(values ?? [], value => Number($"A value of -{parameter}", value));

    public static ReadOptions TimeOptions(object? zone, string? format, string? cultureName)
    {
        CultureInfo? culture = cultureName is null ? null : FindCulture(cultureName);
        return new()
        {
            Collect = new() { Zone = zone is null ? null : Unwrap(zone) as TimeZoneInfo ?? WallClock.FindZone(Unwrap(zone) is TimeSpan offset ? Invariant($"{(offset.Ticks < 0 ? '-' : '+')}{offset:hh\\:mm}") : Text(zone)) },
            Culture = culture,
            Stamps = StampReader.For(format, culture),
        };
    }

    /// <summary>UTC ticks. Text is read as the events' own times are.</summary>
    public static long Instant(string parameter, object value, ReadOptions options)
    {
        string text = Text(value);
        Stamp stamp = Unwrap(value) switch
        {
            DateTime time => Stamp.Of(time),
            DateTimeOffset time => Stamp.Of(time.UtcDateTime),
            _ => (options.Stamps.TryRead(text.AsSpan(), out Stamp read) && read.Year != Stamp.NoYear) || (StampReader.Usual.TryRead(text.AsSpan(), out read) && read.Year != Stamp.NoYear)
                ? read
                : throw ReadErrors.BadValue($"-{parameter}", text, "a time with a date, such as '2026-03-14 09:30' or 2026-03-14T09:30:00Z"),
        };
        if (stamp.Style == DateStyle.Unordered)
        {
            var order = new DateOrder($"-{parameter}", options.Culture);
            order.Observe(stamp, 1);
            order.Conclude();
            if (order.Settled == DateOrders.None) throw order.Ambiguity();
            if (!DateOrder.TryApply(stamp with { }, order.Settled, out stamp)) throw ReadErrors.BadValue($"-{parameter}", text, "a date in that culture");
        }

        if (stamp.Offset == Stamp.VagueOffset && options.Collect.Zone is null) throw ReadErrors.VagueZone($"-{parameter}", 1);
        return new WallClock(options.Collect.Zone).ToUtc(stamp);
    }

    /// <summary>A time or a number as a coordinate of a one-dimensional pattern. A time with no zone is in the pattern's.</summary>
    public static double Position(string parameter, object value, PointPattern pattern, ReadOptions options) => pattern.Window.PatternKind switch
    {
        PatternKind.Time => Instant(parameter, value, options with { Collect = new() { Zone = pattern.Provenance.Zone } }) - pattern.Window.StartTicks,
        PatternKind.Line => Number($"-{parameter}", value),
        var kind => throw Errors.NeedsKind($"-{parameter}", "Time or Line", kind),
    };

    private static string Text(object value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    /// <summary>.NET makes up a culture for any well-formed name, so the name is looked for among the real ones.</summary>
    private static CultureInfo FindCulture(string name) =>
        Array.Exists(CultureInfo.GetCultures(CultureTypes.AllCultures), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) || name is "zh-CN" or "zh-TW"
            ? CultureInfo.GetCultureInfo(name)
            : throw Errors.InvalidParameter($"-Culture '{name}' is not known on this machine. Use a name such as en-US, en-GB or de-DE, or give -TimeFormat.");
}
