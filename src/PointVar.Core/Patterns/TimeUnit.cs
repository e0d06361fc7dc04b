namespace PointVar.Patterns;

/// <summary>Each unit's value is its length in ticks.</summary>
internal enum TimeUnit : long
{
    Second = TimeSpan.TicksPerSecond,
    Minute = TimeSpan.TicksPerMinute,
    Hour = TimeSpan.TicksPerHour,
    Day = TimeSpan.TicksPerDay,
    Week = 7 * TimeSpan.TicksPerDay,
}
