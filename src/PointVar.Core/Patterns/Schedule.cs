using System.Globalization;
using System.Text.RegularExpressions;
using PointVar.Diagnostics;

namespace PointVar.Patterns;

/// <summary>
/// Hours on some days of the week. An instant belongs if the zone's clock then shows such a time, so an hour that a
/// clock change skips is absent, and one that it repeats counts twice.
/// </summary>
/// <param name="Hours">In ticks since midnight. Those that run past the next belong to the day they start on.</param>
internal sealed record Schedule(IReadOnlyList<DayOfWeek> Days, IReadOnlyList<Period> Hours, TimeZoneInfo Zone)
{
    private const long Day = TimeSpan.TicksPerDay;
    private const string ClockPattern = "([0-9]{1,2})(?::([0-5][0-9]))?(?::([0-5][0-9]))?";

    public static Period WholeDay { get; } = new(0, Day);

    /// <summary>From text such as 07:00-21:05, 9-17 or 22:00-06:00.</summary>
    public static Period ParseHours(string text)
    {
        Match match = Regex.Match(text, $@"^\s*{ClockPattern}\s*[-\u2013]\s*{ClockPattern}\s*$");
        int Part(int group) => int.Parse("0" + match.Groups[group].Value, CultureInfo.InvariantCulture);
        long Clock(int group) => new TimeSpan(Part(group), Part(group + 1), Part(group + 2)).Ticks;

        long from = Clock(group: 1);
        long to = Clock(group: 4);
        if (!match.Success || from >= Day || to > Day || from == to)
        {
            throw Errors.InvalidHours(text);
        }

        return new Period(from, to > from ? to : to + Day);
    }

    public Period[] Within(Period span)
    {
        double count = ((double)span.Length / Day + 1) * Hours.Count;
        if (count > Periods.MaxCount)
        {
            throw Errors.TooLarge($"a window of about {count:N0} intervals", "Use a shorter window.");
        }

        return Periods.Union(OfOneOffset(span).SelectMany(WithinOneOffset));
    }

    private IEnumerable<Period> WithinOneOffset(Period span)
    {
        long offset = Zones.OffsetAt(Zone, span.Start);
        long firstDay = Math.Max(0, (span.Start + offset) / Day - 1);
        for (long day = firstDay; day * Day - offset < span.End; day++)
        {
            // The first day of the calendar was a Monday.
            if (!Days.Contains((DayOfWeek)((day + 1) % 7)))
            {
                continue;
            }

            long midnight = day * Day - offset;
            foreach ((long from, long to) in Hours)
            {
                yield return new Period(Math.Max(span.Start, midnight + from), Math.Min(span.End, midnight + to));
            }
        }
    }

    /// <summary>The span, cut at each change of the clocks. No zone changes them twice in a day.</summary>
    private IEnumerable<Period> OfOneOffset(Period span)
    {
        long start = span.Start;
        for (long probe = span.Start; probe < span.End; probe += Day)
        {
            if (Zones.OffsetAt(Zone, probe) != Zones.OffsetAt(Zone, probe + Day))
            {
                long change = Math.Min(span.End, ChangeBetween(probe, probe + Day));
                yield return new Period(start, change);
                start = change;
            }
        }

        yield return new Period(start, span.End);
    }

    /// <summary>The first instant with the later offset.</summary>
    private long ChangeBetween(long before, long after)
    {
        long earlierOffset = Zones.OffsetAt(Zone, before);
        while (after - before > 1)
        {
            long middle = before + (after - before) / 2;
            if (Zones.OffsetAt(Zone, middle) == earlierOffset)
            {
                before = middle;
            }
            else
            {
                after = middle;
            }
        }

        // Some runtimes place a change a millisecond off its whole second.
        return (after + TimeSpan.TicksPerSecond / 2) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond;
    }
}
