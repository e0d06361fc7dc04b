using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The dates of one source that have no year, as in syslog, and where they cross New Year.</summary>
internal sealed class YearlessDates
{
    /// <summary>A step back of more than this many days is New Year, and not disorder.</summary>
    private const int MaxDisorderDays = 31;

    /// <summary>Days are numbered as in a leap year.</summary>
    private const int DaysPerYear = 366;

    private readonly List<RelativeDate> _dates = [];

    /// <param name="stamps">In the source's order, with day and month settled. Those with a year are left out.</param>
    public YearlessDates(IEnumerable<Stamp> stamps)
    {
        Stamp[] inLeapYear =
        [
            .. stamps.Where(stamp => stamp.Year == Stamp.NoYear).Select(stamp => stamp with { Year = Stamp.LeapYear }),
        ];
        int direction = RunsBackwards(inLeapYear) ? -1 : 1;
        int year = 0;
        foreach (Stamp stamp in inLeapYear)
        {
            int day = DayOfYear(stamp.Month, stamp.Day);
            if (_dates.Count > 0)
            {
                year += direction * YearsCrossed(daysAhead: direction * (day - _dates[^1].Day));
            }

            _dates.Add(new RelativeDate(year, day));
        }
    }

    /// <summary>The day of the year of the oldest date, or null if there is none.</summary>
    public int? OldestDay => _dates.Count == 0 ? null : _dates.OrderBy(date => date.Order).First().Day;

    /// <summary>Of the days on which files start, the one after the longest gap in the calendar.</summary>
    public static int EarliestStart(IEnumerable<int> startDays)
    {
        int[] days = [.. startDays.OrderBy(day => day)];
        int earliest = 0;
        int longestGap = 0;
        for (int i = 0; i < days.Length; i++)
        {
            int dayBefore = i == 0 ? days[^1] - DaysPerYear : days[i - 1];
            int gap = days[i] - dayBefore;
            if (gap > longestGap)
            {
                longestGap = gap;
                earliest = days[i];
            }
        }

        return earliest;
    }

    /// <summary>The year of each date in turn.</summary>
    /// <param name="firstYear">Without it, the newest date is the last such before the source was written.</param>
    public short[] Years(int? firstYear, DateTime written)
    {
        if (_dates.Count == 0)
        {
            return [];
        }

        // In a source that runs backwards, the first year is that of the last date.
        int baseYear = firstYear is { } given ? given - Math.Min(0, _dates[^1].Year) : BaseYearBefore(written);
        return [.. _dates.Select(date => (short)(baseYear + date.Year).Clamp(0, 9999))];
    }

    /// <summary>One step back alone is no evidence, since New Year is one.</summary>
    private static bool RunsBackwards(Stamp[] stamps)
    {
        int netSteps = 0;
        for (int i = 1; i < stamps.Length; i++)
        {
            netSteps += Math.Sign(stamps[i].ClockTicks() - stamps[i - 1].ClockTicks());
        }

        return netSteps < -1;
    }

    /// <summary>A step of almost a year ahead is a late record from before New Year.</summary>
    private static int YearsCrossed(int daysAhead) =>
        daysAhead switch
        {
            < -MaxDisorderDays => 1,
            > DaysPerYear - MaxDisorderDays => -1,
            _ => 0,
        };

    private static int DayOfYear(int month, int day) => new DateTime(Stamp.LeapYear, month, day).DayOfYear;

    private int BaseYearBefore(DateTime written)
    {
        // The writer's zone may be a day ahead.
        DateTime latest = written.AddDays(1);
        RelativeDate newest = _dates.OrderBy(date => date.Order).Last();
        bool isFromYearBefore = newest.Day > DayOfYear(latest.Month, latest.Day);
        int newestYear = isFromYearBefore ? latest.Year - 1 : latest.Year;
        return newestYear - newest.Year;
    }

    /// <param name="Year">Counted from that of the source's first date.</param>
    /// <param name="Day">Of the year.</param>
    private readonly record struct RelativeDate(int Year, int Day)
    {
        public int Order => DaysPerYear * Year + Day;
    }
}
