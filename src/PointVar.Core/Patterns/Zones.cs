namespace PointVar.Patterns;

internal static class Zones
{
    /// <summary>A zone that is always this many minutes ahead of UTC, named by its offset.</summary>
    public static TimeZoneInfo Fixed(int minutes)
    {
        char sign = minutes < 0 ? '-' : '+';
        string name = Invariant($"{sign}{Math.Abs(minutes) / 60:00}:{Math.Abs(minutes) % 60:00}");
        return TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromMinutes(minutes), name, name);
    }

    /// <summary>The ticks since the clock's last midnight, or since Monday's for a week.</summary>
    public static long Phase(TimeZoneInfo zone, long utcTicks, long period) =>
        (utcTicks + OffsetAt(zone, utcTicks) + period) % period;

    /// <summary>The ticks by which a zone's clock is ahead at an instant.</summary>
    public static long OffsetAt(TimeZoneInfo zone, long utcTicks)
    {
        long inRange = Math.Max(0, Math.Min(DateTime.MaxValue.Ticks, utcTicks));
        return zone.GetUtcOffset(new DateTime(inRange, DateTimeKind.Utc)).Ticks;
    }
}
