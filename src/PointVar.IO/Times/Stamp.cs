namespace PointVar.IO;

internal enum DateStyle : byte
{
    YearFirst,

    /// <summary>Numbers only, with the year last or absent: the order of day and month is not known yet.</summary>
    Unordered,
    DayThenName,
    NameThenDay,
    Number,
}

/// <summary>A timestamp as written, before its day order, year and zone are settled.</summary>
internal record struct Stamp
{
    public const short NoYear = -1, NoOffset = short.MinValue, VagueOffset = short.MaxValue;

    /// <summary>Since midnight. For the style Number, since the calendar's start.</summary>
    public long Ticks;

    /// <summary>Under 100 only in the style Unordered, where it may turn out to be a day.</summary>
    public short Year;

    /// <summary>Minutes ahead of UTC.</summary>
    public short Offset;

    /// <summary>In the style Unordered, the first and second numbers.</summary>
    public byte Month, Day;

    public DateStyle Style;

    /// <summary>How many parts follow the date. A stamp that was cut short has fewer than the one before.</summary>
    public byte Detail;

    public readonly bool HasClock => Detail > 0;

    public static Stamp Of(long ticks, bool isUtc) => new() { Ticks = ticks, Offset = isUtc ? (short)0 : NoOffset, Style = DateStyle.Number, Detail = 2 };

    public static Stamp Of(DateTime time) => Of((time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time).Ticks, time.Kind != DateTimeKind.Unspecified);

    /// <summary>As in POSIX, 69 to 99 are in the 1900s.</summary>
    public static short FullYear(int year) => (short)(year >= 100 ? year : year + (year < 69 ? 2000 : 1900));

    /// <summary>With no year, 29 February is a date.</summary>
    public static bool IsDate(int year, int month, int day) =>
        year is NoYear or (> 0 and < 9999) && month is >= 1 and <= 12 && day >= 1 && (day <= 28 || day <= DateTime.DaysInMonth(year == NoYear ? 2000 : year, month));

    /// <summary>The ticks on the writer's clock, once the date is settled.</summary>
    public readonly long ClockTicks() => Style == DateStyle.Number ? Ticks : new DateTime(Year, Month, Day).Ticks + Ticks;
}
