using PointVar.Diagnostics;

namespace PointVar.IO;

/// <summary>Gathers the evidence in one source on what dates such as 03/04/2026 mean.</summary>
internal sealed class DateOrder(string source, CultureInfo? culture)
{
    /// <summary>This many dates that fit one order only settle it, so that a long file need not be held back.</summary>
    private const int DecisiveVotes = 1000;

    /// <summary>Dates in the other order are damage up to this share, and a mixed file past it.</summary>
    private const double MaxDamagedShare = 0.02;

    private Votes _dayFirst;
    private Votes _monthFirst;
    private Stamp? _firstStamp;

    /// <summary>False while every date is like 03/03, which means the same either way.</summary>
    private bool _orderMatters;
    private bool _firstNumberVaries;
    private bool _lastNumberVaries;

    public DateOrders Settled { get; set; } = culture is null ? DateOrders.None : Of(culture);

    public bool HasEvidence => _dayFirst.Count != _monthFirst.Count;

    private DateOrders Majority => _dayFirst.Count > _monthFirst.Count ? DateOrders.DayFirst : DateOrders.MonthFirst;

    /// <summary>The orders in which the stamp is a date.</summary>
    public static DateOrders Fitting(in Stamp stamp)
    {
        DateOrders orders = IfFitting(stamp, DateOrders.DayFirst) | IfFitting(stamp, DateOrders.MonthFirst);
        return stamp.HasTwoDigitYear ? orders | IfFitting(stamp, DateOrders.YearFirst) : orders;
    }

    /// <summary>False if the stamp is no date in that order.</summary>
    public static bool TryApply(in Stamp stamp, DateOrders order, out Stamp ordered)
    {
        // Callers may pass one variable as both stamps.
        Stamp written = stamp;
        ordered = written with { Style = DateStyle.YearFirst };
        if (order == DateOrders.YearFirst && written.HasTwoDigitYear)
        {
            ordered.Year = written.Month;
            ordered.Month = written.Day;
            ordered.Day = (byte)written.Year;
        }
        else if (order == DateOrders.DayFirst)
        {
            ordered.Month = written.Day;
            ordered.Day = written.Month;
        }

        if (ordered.Year != Stamp.NoYear)
        {
            ordered.Year = Stamp.FullYear(ordered.Year);
        }

        return Stamp.IsDate(ordered.Year, ordered.Month, ordered.Day);
    }

    /// <summary>Takes a stamp of the style Unordered.</summary>
    public void Observe(in Stamp stamp, long line)
    {
        if (culture is not null)
        {
            return;
        }

        _firstStamp ??= stamp;
        Stamp first = _firstStamp.Value;
        _orderMatters |= stamp.Month != stamp.Day;
        _firstNumberVaries |= stamp.Month != first.Month;
        _lastNumberVaries |= stamp.Year != first.Year;

        if (stamp.Month > 12 && stamp.Day <= 12)
        {
            _dayFirst = new Votes(_dayFirst.Count + 1, line);
        }
        else if (stamp.Day > 12 && stamp.Month <= 12)
        {
            _monthFirst = new Votes(_monthFirst.Count + 1, line);
        }

        bool isDecisive = Math.Abs(_dayFirst.Count - _monthFirst.Count) >= DecisiveVotes;
        bool mayBeYearFirst = stamp.HasTwoDigitYear && !_firstNumberVaries;
        if (Settled == DateOrders.None && isDecisive && !mayBeYearFirst)
        {
            Settled = Majority;
        }
    }

    /// <summary>
    /// Call it when the source has been read. The order stays unsettled if the evidence allows two. The year comes
    /// first only if a culture says so, or a two-digit one could not be anywhere else.
    /// </summary>
    public void Conclude()
    {
        if (_firstStamp is not { } first)
        {
            return;
        }

        long minority = Math.Min(_dayFirst.Count, _monthFirst.Count);
        long majority = Math.Max(_dayFirst.Count, _monthFirst.Count);
        bool settledWrongly = Settled != DateOrders.None && Settled != Majority;
        if (minority > MaxDamagedShare * majority || settledWrongly)
        {
            throw ReadErrors.MixedDates(source, _dayFirst.LastLine, _monthFirst.LastLine);
        }

        // In 26/03/14, 26/03/15, … it is the last number that looks like a day.
        DateOrders fitting = Fitting(first);
        bool lastLooksLikeDay = first.Year is >= 0 and <= 31 && _lastNumberVaries && !_firstNumberVaries;
        bool mayBeYearFirst = lastLooksLikeDay && fitting.HasFlag(DateOrders.YearFirst);
        if (fitting == DateOrders.YearFirst)
        {
            Settled = DateOrders.YearFirst;
        }
        else if (!mayBeYearFirst && (HasEvidence || !_orderMatters))
        {
            Settled = Majority;
        }
    }

    /// <summary>The error for an order that stayed unsettled.</summary>
    public PointVarException Ambiguity()
    {
        string example = Invariant($"{_firstStamp?.Month:00}, {_firstStamp?.Day:00}");
        if (_firstStamp is { Year: >= 0 } first)
        {
            example += Invariant($" and {first.Year:00}");
        }

        return ReadErrors.AmbiguousDates(source, example);
    }

    private static DateOrders IfFitting(in Stamp stamp, DateOrders order) =>
        TryApply(stamp, order, out _) ? order : DateOrders.None;

    private static DateOrders Of(CultureInfo culture)
    {
        char firstPart = culture.DateTimeFormat.ShortDatePattern.First(letter => letter is 'd' or 'M' or 'y');
        return firstPart switch
        {
            'd' => DateOrders.DayFirst,
            'M' => DateOrders.MonthFirst,
            _ => DateOrders.YearFirst,
        };
    }

    /// <summary>The dates that fit one order only.</summary>
    private readonly record struct Votes(long Count, long LastLine);
}
