using PointVar.Diagnostics;

namespace PointVar.IO;

/// <summary>Gathers the evidence in one source on what dates such as 03/04/2026 mean.</summary>
/// <param name="presumed">The order of the program that wrote it, for dates that do not show theirs.</param>
/// <param name="written">When the source was last written; null for a date that the user typed.</param>
internal sealed class DateOrder(
    string source,
    CultureInfo? culture,
    DateOrders presumed = DateOrders.None,
    DateTime? written = null
)
{
    /// <summary>This many dates that fit one order only settle it, so that a long file need not be held back.</summary>
    private const int DecisiveVotes = 1000;

    /// <summary>Dates in the other order are damage up to this share, and a mixed file past it.</summary>
    private const double MaxDamagedShare = 0.02;

    private readonly LeadingYear _leadingYear = new(written);
    private Votes _dayFirst;
    private Votes _monthFirst;
    private Stamp? _firstStamp;

    /// <summary>False while every date is like 03/03, which means the same either way.</summary>
    private bool _orderMatters;

    public DateOrders Settled { get; private set; } = culture is null ? DateOrders.None : Of(culture);

    public bool IsNeeded => _firstStamp is not null;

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
        Stamp given = stamp;
        ordered = given with { Style = DateStyle.YearFirst };
        if (order == DateOrders.YearFirst && given.HasTwoDigitYear)
        {
            ordered.Year = given.Month;
            ordered.Month = given.Day;
            ordered.Day = (byte)given.Year;
        }
        else if (order == DateOrders.DayFirst)
        {
            ordered.Month = given.Day;
            ordered.Day = given.Month;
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
        _firstStamp ??= stamp;
        if (culture is not null)
        {
            return;
        }

        _orderMatters |= stamp.Month != stamp.Day;
        if (stamp.Month > 12 && stamp.Day <= 12)
        {
            _dayFirst = new Votes(_dayFirst.Count + 1, line);
        }
        else if (stamp.Day > 12 && stamp.Month <= 12)
        {
            _monthFirst = new Votes(_monthFirst.Count + 1, line);
        }

        if (Settled != DateOrders.None)
        {
            return;
        }

        _leadingYear.Observe(stamp);
        if (Math.Abs(_dayFirst.Count - _monthFirst.Count) >= DecisiveVotes && _leadingYear.IsRuledOut)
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
        if (_firstStamp is not { } first || culture is not null)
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

        if (Fitting(first) == DateOrders.YearFirst)
        {
            Settled = DateOrders.YearFirst;
        }
        else if (!_leadingYear.IsPossible && (HasEvidence || !_orderMatters))
        {
            Settled = Majority;
        }
        else if (Settled == DateOrders.None && !HasEvidence)
        {
            Settled = presumed;
        }
    }

    /// <summary>Call it after <see cref="Conclude"/>.</summary>
    /// <param name="ofOthers">The order that the files read with this one show, if they agree.</param>
    public void AdoptOrFail(DateOrders ofOthers)
    {
        bool hasOwnOrder = HasEvidence || culture is not null || presumed != DateOrders.None;
        if (!hasOwnOrder && ofOthers != DateOrders.None)
        {
            Settled = ofOthers;
        }

        if (IsNeeded && Settled == DateOrders.None)
        {
            throw Ambiguity();
        }
    }

    private PointVarException Ambiguity()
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
