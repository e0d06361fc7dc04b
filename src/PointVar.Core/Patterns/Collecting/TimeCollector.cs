using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;
using PointVar.Patterns.Watching;

namespace PointVar.Patterns.Collecting;

/// <summary>
/// Collects times. With a resolution it keeps one count a tick, so memory follows the window and not the events.
/// </summary>
internal sealed class TimeCollector(CollectOptions options) : Collector(options)
{
    private readonly List<EventBuffer<long>> _groups = [];
    private readonly Dictionary<(int Group, long Tick), int> _entryOfTick = [];
    private readonly long? _start = options.Window?.StartTicks ?? options.Start;
    private readonly long? _end = options.Window?.EndTicks ?? options.End;
    private readonly long _resolution = options.Resolution;
    private readonly Period[]? _intervals = options.Window is { Region.HasGaps: true } window ? window.Watched : null;
    private readonly RecordRuns? _runs = options.MaxGap is { } gap ? new RecordRuns(gap, options.Resolution) : null;
    private readonly RecordSketch? _sketch = options is { JudgesSilences: true, MaxGap: null } ? new() : null;

    /// <summary>The interval of the window that held the last event, and most likely holds the next.</summary>
    private Period _interval;

    private Silence[]? _silences;
    private bool _omitsRecords;
    private long _first = long.MaxValue;
    private long _last = long.MinValue;

    public override PatternKind Kind => PatternKind.Time;

    private string Extent => $"from {Units.Instant(_first)} to {Units.Instant(_last)}";

    [MethodImpl(Arithmetic.Hot)]
    public void Add(long utcTicks, int group = 0, double count = 1)
    {
        long tick = _resolution > 0 ? utcTicks - utcTicks % _resolution : utcTicks;
        _first = Math.Min(_first, tick);
        _last = Math.Max(_last, tick);
        _sketch?.Add(tick);
        _runs?.Add(tick, count);
        _omitsRecords |= group == NoGroup || count == 0;
        if (group == NoGroup)
        {
            return;
        }

        EventBuffer<long> events = EventBuffer<long>.Of(_groups, group);
        if (utcTicks < _start || utcTicks >= _end || (_intervals is not null && !FindInterval(_intervals, utcTicks)))
        {
            events.Dropped += count;
            return;
        }

        // The events of a tick that a gap cuts short lie at the start of their interval.
        tick = Math.Max(tick, _interval.Start);
        if (events.Length > 0 && events[events.Length - 1] == tick)
        {
            events.AddTo(events.Length - 1, count);
        }
        else if (_resolution == 0)
        {
            events.Add(tick, count);
        }
        else
        {
            AddToTick(events, group, tick, count);
        }
    }

    protected override PointWindow SettleWindow(Action<CodedWarning> warn)
    {
        PointWindow window = GivenOrInferredWindow();
        _silences = _sketch is null ? _runs?.Outside() : SilenceRule.Find(_sketch);
        return _runs?.Narrow(window, isEndInferred: _end is null, warn) ?? window;
    }

    [MethodImpl(Arithmetic.Hot)]
    protected override (PointSet, Provenance) Take(int[] groups, PointWindow window)
    {
        EventBuffer<long> events = EventBuffer<long>.Take(_groups, groups);
        var offsets = new double[events.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = Math.Max(0, events[i] - window.StartTicks);
        }

        var provenance = new Provenance(_start is null, _end is null, (long)events.Dropped, Unreadable: 0, _resolution)
        {
            OmitsRecords = _omitsRecords || HasSeveralGroups,
            Silences = _silences,
        };
        return (PointSet.From([offsets], events.CopyCounts()), provenance);
    }

    private PointWindow GivenOrInferredWindow()
    {
        if (_start.HasValue && _end.HasValue)
        {
            return Options.Window ?? PointWindow.OfTimes(_start.Value, _end.Value);
        }

        if (_first > _last)
        {
            throw Errors.NoEvents();
        }

        if (_start >= _last)
        {
            throw Errors.NothingInHalfWindow("-Start", Units.Instant(_start.Value), Extent);
        }

        if (_end <= _first)
        {
            throw Errors.NothingInHalfWindow("-End", Units.Instant(_end.Value), Extent);
        }

        long start = _start ?? _first;
        long end = _end ?? _last;
        if (start == end)
        {
            throw Errors.NoExtent(Units.Instant(_first), "-Start and -End");
        }

        return PointWindow.OfTimes(start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindInterval(Period[] intervals, long instant)
    {
        if (instant >= _interval.Start && instant < _interval.End)
        {
            return true;
        }

        int index = intervals.IndexHolding(instant);
        if (index >= 0)
        {
            _interval = intervals[index];
        }

        return index >= 0;
    }

    private void AddToTick(EventBuffer<long> events, int group, long tick, double count)
    {
        if (_entryOfTick.TryGetValue((group, tick), out int entry))
        {
            events.AddTo(entry, count);
            return;
        }

        _entryOfTick[(group, tick)] = events.Length;
        events.Add(tick, count);
    }
}
