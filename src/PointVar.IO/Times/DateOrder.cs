namespace PointVar.IO;

[Flags]
internal enum DateOrders
{
    None = 0,
    DayFirst = 1,
    MonthFirst = 2,
    YearFirst = 4,
}

/// <summary>Gathers the evidence in one source on what dates such as 03/04/2026 mean.</summary>
internal sealed class DateOrder(string source, CultureInfo? culture)
{
    /// <summary>This many dates that fit one order only settle it, so that a long file need not be held back.</summary>
    private const int DecisiveVotes = 1000;

    /// <summary>Dates in the other order are damage up to this share, and a mixed file past it.</summary>
    private const double TolerableShare = 0.02;

    private (long Count, long Line) _dayFirst, _monthFirst;
    private Stamp? _first;
    private bool _ordersDiffer, _firstVaries, _lastVaries;

    public DateOrders Settled { get; set; } = culture is null ? DateOrders.None : Of(culture);

    /// <summary>The year comes first only if a culture says so, or a two-digit one could not be anywhere else.</summary>
    public static DateOrders Fitting(in Stamp stamp) =>
        (TryApply(stamp, DateOrders.DayFirst, out _) ? DateOrders.DayFirst : 0) | (TryApply(stamp, DateOrders.MonthFirst, out _) ? DateOrders.MonthFirst : 0)
        | (stamp.Year is >= 0 and < 100 && TryApply(stamp, DateOrders.YearFirst, out _) ? DateOrders.YearFirst : 0);

    public static bool TryApply(in Stamp stamp, DateOrders order, out Stamp ordered)
    {
        ordered = stamp with { Style = DateStyle.YearFirst };
        if (order == DateOrders.YearFirst && stamp.Year is >= 0 and < 100) (ordered.Year, ordered.Month, ordered.Day) = (stamp.Month, stamp.Day, (byte)stamp.Year);
        else if (order == DateOrders.DayFirst) (ordered.Month, ordered.Day) = (stamp.Day, stamp.Month);
        if (ordered.Year != Stamp.NoYear) ordered.Year = Stamp.FullYear(ordered.Year);
        return Stamp.IsDate(ordered.Year, ordered.Month, ordered.Day);
    }

    public void Observe(in Stamp stamp, long line)
    {
        if (culture is not null) return;
        Stamp first = _first ??= stamp;
        _ordersDiffer |= stamp.Month != stamp.Day;
        _firstVaries |= stamp.Month != first.Month;
        _lastVaries |= stamp.Year != first.Year;
        if (stamp.Month > 12 && stamp.Day <= 12) _dayFirst = (_dayFirst.Count + 1, line);
        if (stamp.Day > 12 && stamp.Month <= 12) _monthFirst = (_monthFirst.Count + 1, line);
        if (Settled == DateOrders.None && Math.Abs(_dayFirst.Count - _monthFirst.Count) >= DecisiveVotes && (stamp.Year is < 0 or >= 100 || _firstVaries)) Settled = Majority;
    }

    /// <summary>Call it when the source has been read. The order stays unsettled if the evidence allows two.</summary>
    public void Conclude()
    {
        if (_first is not { } first) return;
        if (Math.Min(_dayFirst.Count, _monthFirst.Count) > TolerableShare * Math.Max(_dayFirst.Count, _monthFirst.Count) || (Settled != DateOrders.None && Settled != Majority))
            throw ReadErrors.MixedDates(source, _dayFirst.Line, _monthFirst.Line);

        // In 26/03/14, 26/03/15, … it is the last number that looks like a day.
        bool mayBeYearFirst = first.Year is >= 0 and <= 31 && Fitting(first).HasFlag(DateOrders.YearFirst) && _lastVaries && !_firstVaries;
        if (Fitting(first) == DateOrders.YearFirst) Settled = DateOrders.YearFirst;
        else if (!mayBeYearFirst && (_dayFirst.Count != _monthFirst.Count || !_ordersDiffer)) Settled = Majority;
    }

    public bool HasEvidence => _dayFirst.Count != _monthFirst.Count;

    public PointVarException Ambiguity() =>
        ReadErrors.AmbiguousDates(source, Invariant($"{_first?.Month:00}, {_first?.Day:00}{(_first?.Year >= 0 ? Invariant($" and {_first?.Year:00}") : "")}"));

    private DateOrders Majority => _dayFirst.Count > _monthFirst.Count ? DateOrders.DayFirst : DateOrders.MonthFirst;

    private static DateOrders Of(CultureInfo culture) => culture.DateTimeFormat.ShortDatePattern.First(letter => letter is 'd' or 'M' or 'y') switch
    {
        'd' => DateOrders.DayFirst,
        'M' => DateOrders.MonthFirst,
        _ => DateOrders.YearFirst,
    };
}
