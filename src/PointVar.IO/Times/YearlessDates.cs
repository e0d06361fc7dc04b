using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The dates of one source that have no year, as in syslog, and where they cross New Year.</summary>
internal sealed class YearlessDates
{
    /// <summary>A step back of more than this many days is New Year, and not disorder.</summary>
    private const int MaxDisorderDays = 31;

    /// <summary>Days are numbered as in a leap year.</summary>
    private const int DaysPerYear = 366;

    /// <summary>A log that crosses New Year with a longer silence may as well be out of order.</summary>
    private const int MaxUsualSilenceDays = 62;

    private static readonly int[] DaysBeforeMonth = [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335];

    private readonly int _direction;
    private readonly RelativeDate? _oldest;
    private readonly RelativeDate _newest;
    private readonly RelativeDate _last;

    /// <param name="stamps">
    /// One for each change of date, with day and month settled. They are gone through twice.
    /// </param>
    /// <param name="stepsWithinDays">Between the other stamps, the steps forward less the steps back.</param>
    public YearlessDates(IEnumerable<Stamp> stamps, long stepsWithinDays)
    {
        _direction = RunsBackwards(stamps, stepsWithinDays) ? -1 : 1;
        RelativeDate? previous = null;
        foreach (Stamp stamp in stamps)
        {
            _last = After(previous, stamp);
            if (previous is { } before && _last.Year != before.Year && IsLongStep(before, _last))
            {
                LongStep ??= (before.ToString(), _last.ToString());
            }

            _oldest = _oldest?.Order <= _last.Order ? _oldest : _last;
            _newest = _newest.Order >= _last.Order ? _newest : _last;
            previous = _last;
        }
    }

    /// <summary>The day of the year of the oldest date, or null if there is none.</summary>
    public int? OldestDay => _oldest?.Day;

    /// <summary>The first two dates between which a new year was presumed, though they lie months from it.</summary>
    public (string From, string To)? LongStep { get; }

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

    /// <summary>A function that gives the year of each date, if it is called on them in turn.</summary>
    /// <param name="firstYear">Without it, the newest date is the last such before the source was written.</param>
    public Func<Stamp, short> Years(int? firstYear, DateTime written)
    {
        // In a source that runs backwards, the first year is that of the last date.
        int baseYear = firstYear is { } given ? given - Math.Min(0, _last.Year) : BaseYearBefore(written);
        RelativeDate? previous = null;
        return stamp =>
        {
            previous = After(previous, stamp);
            return (short)(baseYear + previous.Value.Year).Clamp(0, 9999);
        };
    }

    private static bool IsLongStep(RelativeDate from, RelativeDate to) =>
        Math.Abs(to.Order - from.Order) > MaxUsualSilenceDays;

    /// <summary>One step back alone is no evidence, since New Year is one.</summary>
    private static bool RunsBackwards(IEnumerable<Stamp> stamps, long stepsWithinDays)
    {
        long netSteps = stepsWithinDays;
        long? previous = null;
        foreach (Stamp stamp in stamps)
        {
            long ticks = DayOfYear(stamp.Month, stamp.Day) * TimeSpan.TicksPerDay + stamp.Ticks;
            netSteps += Math.Sign(ticks - previous ?? 0);
            previous = ticks;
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

    private static int DayOfYear(int month, int day) => DaysBeforeMonth[month - 1] + day;

    private RelativeDate After(RelativeDate? previous, in Stamp stamp)
    {
        int day = DayOfYear(stamp.Month, stamp.Day);
        if (previous is not { } before)
        {
            return new RelativeDate(Year: 0, day);
        }

        int years = _direction * YearsCrossed(daysAhead: _direction * (day - before.Day));
        return new RelativeDate(before.Year + years, day);
    }

    private int BaseYearBefore(DateTime written)
    {
        // The writer's zone may be a day ahead.
        DateTime latest = written.AddDays(1);
        bool isFromYearBefore = _newest.Day > DayOfYear(latest.Month, latest.Day);
        int newestYear = isFromYearBefore ? latest.Year - 1 : latest.Year;
        return newestYear - _newest.Year;
    }

    /// <param name="Year">Counted from that of the source's first date.</param>
    /// <param name="Day">Of the year.</param>
    private readonly record struct RelativeDate(int Year, int Day)
    {
        public long Order => (long)DaysPerYear * Year + Day;

        public override string ToString() => Invariant($"{new DateTime(Stamp.LeapYear, 1, 1).AddDays(Day - 1):d MMMM}");
    }
}
