using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Patterns.Watching;

/// <summary>
/// The runs of records with no silence longer than -MaxGap. Memory follows the runs of a log that is in order, and at
/// worst the span over the gap.
/// </summary>
/// <param name="resolution">The tick to which the times were rounded down on purpose, or 0.</param>
internal sealed class RecordRuns(long maxGap, long resolution)
{
    /// <summary>They take about 200 MB.</summary>
    private const int MaxStoredRuns = 4_000_000;

    /// <summary>Fewer different times may be evenly spaced by chance.</summary>
    private const int MinTimesForStep = 6;

    /// <summary>With fewer gaps, the records that bound them hardly move a rate.</summary>
    private const int MinGapsToWarn = 10;

    /// <summary>Each run starts and ends on an event, which raises the rate by at least gaps/events.</summary>
    private const double MaxGapsPerEvent = 0.02;

    /// <summary>By their start in gaps: two that share a key are one run. A run's end is its last record.</summary>
    private readonly Dictionary<long, Period> _runs = [];

    private readonly HashSet<long> _firstTimes = [];
    private Period _current;
    private long _previous;
    private long _commonStep;
    private double _events;

    /// <summary>The time that a record stands for: the step to which all of them are rounded.</summary>
    private long Step => Math.Max(Periods.Instant, _firstTimes.Count < MinTimesForStep ? resolution : _commonStep);

    [MethodImpl(Arithmetic.Hot)]
    public void Add(long time, double events)
    {
        _events += events;
        if (_firstTimes.Count == 0)
        {
            _current = new Period(time, time);
            _previous = time;
        }

        if (_firstTimes.Count < MinTimesForStep)
        {
            _firstTimes.Add(time);
        }

        if (time != _previous && _commonStep != 1)
        {
            _commonStep = GreatestCommonDivisor(Math.Abs(time - _previous), _commonStep);
        }

        _previous = time;
        if (time - _current.End > maxGap || _current.Start - time > maxGap)
        {
            Store(_current);
            _current = new Period(time, time);
        }
        else
        {
            _current = new Period(Math.Min(_current.Start, time), Math.Max(_current.End, time));
        }
    }

    /// <summary>
    /// The window without the longer silences. Time that the window leaves out does not count towards their length.
    /// </summary>
    /// <param name="isEndInferred">Whether the window ends on its last record, which must stay in it.</param>
    public PointWindow Narrow(PointWindow window, bool isEndInferred, Action<CodedWarning> warn)
    {
        Period[] recorded = Recorded();
        Period[] leftOut = window.Watched.Gaps();
        long from = Math.Min(window.StartTicks, recorded.Length > 0 ? recorded[0].Start : long.MaxValue);
        long to = Math.Max(window.EndTicks, recorded.Length > 0 ? recorded[^1].End : 0);
        Period[] whole = [new Period(from, to)];
        Period[] silences = Array.FindAll(whole.Without(recorded), silence =>
            silence.Length - leftOut.LengthWithin(silence) > maxGap
        );

        Period[] watched = window.Watched.Without(silences);
        if (isEndInferred && recorded[^1].Start == window.EndTicks && watched.IndexHolding(window.EndTicks - 1) < 0)
        {
            watched = [.. watched, recorded[^1]];
        }

        if (watched.Length == 0)
        {
            throw Errors.SilentThroughout(window.ToString());
        }

        if (watched.Length > Periods.MaxCount)
        {
            throw TooMany();
        }

        if (silences.Length >= MinGapsToWarn && silences.Length > MaxGapsPerEvent * _events)
        {
            warn(Warnings.MaxGapTooShort(Units.Duration(maxGap), silences.Length, _events));
        }

        return PointWindow.OfTimes(watched);
    }

    /// <summary>The time before and after the records, in case the window is stretched over it later.</summary>
    public Silence[] Outside() =>
        Recorded() is [var first, ..] recorded ? Silence.Outside(first.Start, recorded[^1].End, maxGap + 1) : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    private static PointVarException TooMany() =>
        Errors.TooLarge($"-MaxGap cuts the log into over {Periods.MaxCount:N0} intervals", "Give a longer one.");

    private Period[] Recorded()
    {
        if (_firstTimes.Count == 0)
        {
            return [];
        }

        long step = Step;
        return Periods.Union(_runs.Values.Append(_current).Select(run => run with { End = run.End + step }));
    }

    private void Store(Period run)
    {
        long key = run.Start / maxGap;
        if (_runs.TryGetValue(key, out Period other))
        {
            run = new Period(Math.Min(run.Start, other.Start), Math.Max(run.End, other.End));
        }
        else if (_runs.Count == MaxStoredRuns)
        {
            throw TooMany();
        }

        _runs[key] = run;
    }
}
