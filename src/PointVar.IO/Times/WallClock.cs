using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>
/// Turns the clock times of one source into UTC. A time in the hour that a clock change skips keeps the offset from before
/// the change. One in the repeated hour is on the first pass until the source's times jump back, and then on the second;
/// in a source that runs from newest to oldest, the other way round.
/// </summary>
internal sealed class WallClock(TimeZoneInfo? given)
{
    /// <summary>Records this far out of order are not a clock change.</summary>
    private const long Disorder = 5 * TimeSpan.TicksPerMinute;

    private readonly Dictionary<long, (long Before, long After)> _offsetsAroundDay = [];
    private (long Day, long Before, long After) _latest = (-1, 0, 0);
    private long _previous, _direction;

    public static TimeZoneInfo FindZone(string name)
    {
        var cursor = new Cursor(name.AsSpan().Trim());
        bool isNamedUtc = cursor.Take("UTC") || cursor.Take("GMT") || cursor.Take('Z');
        if (isNamedUtc && cursor.Next == '\0') return TimeZoneInfo.Utc;
        if (name.Equals("Local", StringComparison.OrdinalIgnoreCase)) return TimeZoneInfo.Local;
        int sign = cursor.Take('-') ? -1 : cursor.Take('+') || !isNamedUtc ? 1 : 0, digits = cursor.CountDigits();
        if (sign == 0 || digits is 0 or > 4) return (name.Contains("..") ? null : Portable.FindZone(name)) ?? throw ReadErrors.UnknownZone(name);
        int hours = cursor.TakeDigits(digits > 2 ? digits - 2 : digits), minutes = 0;
        if ((digits > 2 || cursor.Take(':')) && !cursor.TakeNumber(2, 2, out minutes)) throw ReadErrors.UnknownZone(name);
        if (cursor.Next != '\0' || minutes > 59 || 60 * hours + minutes > 14 * 60) throw ReadErrors.UnknownZone(name);
        return Zones.Fixed(sign * (60 * hours + minutes));
    }

    [MethodImpl(Arithmetic.Hot)]
    public long ToUtc(in Stamp stamp)
    {
        long clock = stamp.ClockTicks();
        long utc = stamp.Offset is Stamp.NoOffset or Stamp.VagueOffset ? FromClock(clock) : clock - stamp.Offset * TimeSpan.TicksPerMinute;
        if (_previous != 0) _direction += Math.Sign(utc - _previous);
        return _previous = Math.Max(1, Math.Min(DateTime.MaxValue.Ticks, utc));
    }

    [MethodImpl(Arithmetic.Hot)]
    private long FromClock(long clock)
    {
        long day = clock / TimeSpan.TicksPerDay;
        if (day != _latest.Day)
        {
            if (!_offsetsAroundDay.TryGetValue(day, out (long Before, long After) offsets))
                _offsetsAroundDay[day] = offsets = (OffsetAt((day - 1) * TimeSpan.TicksPerDay), OffsetAt((day + 2) * TimeSpan.TicksPerDay));
            _latest = (day, offsets.Before, offsets.After);
        }

        long early = clock - _latest.Before, late = clock - _latest.After;
        if (early == late || OffsetAt(late) != _latest.After) return early;
        if (OffsetAt(early) != _latest.Before) return late;
        if (_previous == 0) return early;
        if (_direction == 0) return Math.Abs(early - _previous) <= Math.Abs(late - _previous) ? early : late;
        return _direction > 0 ? (early < _previous - Disorder && late >= _previous - Disorder ? late : early) : (late > _previous + Disorder ? early : late);
    }

    private long OffsetAt(long utc) => Zones.OffsetAt(given ?? TimeZoneInfo.Local, utc);
}
