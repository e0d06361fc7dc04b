namespace PointVar.IO;

/// <summary>Gathers the evidence on whether dates such as 25/11/04 start with the year or with the day.</summary>
/// <param name="written">When the source was last written; null for a date that the user typed.</param>
internal sealed class LeadingYear(DateTime? written)
{
    /// <summary>A file that ends so shortly before it was written is a current one, and that is no chance.</summary>
    private const int MaxRecentDays = 400;

    /// <summary>The writer's clock and zone may be ahead.</summary>
    private const int MaxDaysAhead = 2;

    /// <summary>So many of the dates may be damaged, and fit no order.</summary>
    private const double MaxMisfitShare = 0.02;

    private Reach _yearFirst = Reach.Empty;
    private Reach _dayFirst = Reach.Empty;
    private long _dates;
    private long _misfits;

    /// <summary>Whether later dates cannot bring the year to the front any more.</summary>
    public bool IsRuledOut => _misfits > MaxMisfitShare * _dates || _yearFirst.Days > _dayFirst.Days || IsInFuture;

    /// <summary>
    /// Whether the dates lie closer together with the year first, or as close and the others are not recent.
    /// </summary>
    public bool IsPossible =>
        !IsRuledOut && _yearFirst != _dayFirst && (_yearFirst.Days < _dayFirst.Days || !IsRecentWithDayFirst);

    private int? Today => written is { } time ? DayNumber(time.Year, time.Month, time.Day) : null;

    private bool IsInFuture => _yearFirst.Last > Today + MaxDaysAhead;

    private bool IsRecentWithDayFirst =>
        Today is not { } today
        || (today - _dayFirst.Last is >= -MaxDaysAhead and <= MaxRecentDays && _dayFirst.Last > _yearFirst.Last);

    /// <summary>Takes a stamp of the style Unordered.</summary>
    public void Observe(in Stamp stamp)
    {
        _dates++;
        if (!stamp.HasTwoDigitYear || !DateOrder.TryApply(stamp, DateOrders.YearFirst, out Stamp date))
        {
            _misfits++;
            return;
        }

        _yearFirst = _yearFirst.With(DayNumber(date.Year, date.Month, date.Day));
        _dayFirst = _dayFirst.With(DayNumber(Stamp.FullYear(stamp.Year), month: stamp.Day, day: stamp.Month));
    }

    /// <summary>As if every month had 31 days, which is near enough to compare by.</summary>
    private static int DayNumber(int year, int month, int day) => 31 * (12 * year + month) + day;

    private readonly record struct Reach(int First, int Last)
    {
        public static Reach Empty => new(int.MaxValue, 0);

        public int Days => Last - First;

        public Reach With(int day) => new(Math.Min(First, day), Math.Max(Last, day));
    }
}
