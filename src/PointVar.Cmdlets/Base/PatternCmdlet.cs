using PointVar.Diagnostics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.Cmdlets;

/// <summary>The parameters that say how events become a pattern.</summary>
public abstract class PatternCmdlet : PointVarCmdlet
{
    private TimeArgument? _start;
    private TimeArgument? _end;
    private long? _last;

    /// <summary>Taken once, so that all the piped patterns get the same window.</summary>
    private long _now;

    private protected PatternCmdlet() { }

    [Parameter]
    [ValidateCount(1, 3)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? Property { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PointWindow? Window { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Start { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? End { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Last { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? MaxGap { get; set; }

    [Parameter]
    public string? Name { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeFormatCompleter))]
    public string? TimeFormat { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Culture { get; set; }

    [Parameter]
    public SwitchParameter Geographic { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? CountProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Resolution { get; set; }

    /// <summary>How to read raw events. A -Start or -End without a zone is in -TimeZone, or the machine's.</summary>
    private protected ReadOptions Options =>
        field ??= WithoutWindow with { Collect = CollectOptionsFor(patternZone: null) };

    /// <summary>Whether patterns may be piped in, which bring their own zones.</summary>
    private protected virtual bool TakesPatterns => false;

    /// <summary>The options that are the same in every zone, which is all but the window.</summary>
    private ReadOptions WithoutWindow => field ??= Refine(BindOptions());

    private protected override void Begin()
    {
        RefuseUnless(Window is null, "without -Window", nameof(Start), nameof(End), nameof(Last));
        RefuseUnless(Start is null, "without -Start", nameof(Last));
        _last = BindDuration(nameof(Last), Last);
        _now = DateTime.UtcNow.Ticks;
        ReadOptions options = WithoutWindow;
        _start = TimeArgument.Optional(nameof(Start), Start, options);
        _end = TimeArgument.Optional(nameof(End), End, options);

        // A bad window is refused at once, unless it takes a pattern's zone to judge it.
        bool needsZone = _start is { NeedsZone: true } || _end is { NeedsZone: true };
        bool waitsForZone = TakesPatterns && needsZone && TimeZone is null;
        if (!waitsForZone)
        {
            _ = Options;
        }
    }

    /// <summary>Adds what a cmdlet's own parameters say.</summary>
    private protected virtual ReadOptions Refine(ReadOptions options) => options;

    /// <summary>Applies the window, name, zone and resolution to a pattern that is already made.</summary>
    private protected PointPattern Restrict(PointPattern pattern)
    {
        // If only one limit names a zone, their order can be wrong for one pattern and right for the next.
        bool faultIsInArguments = _last.HasValue || _start?.NeedsZone == _end?.NeedsZone;
        CollectOptions options;
        try
        {
            options = CollectOptionsFor(pattern.Provenance.Zone);
        }
        catch (PointVarException exception) when (faultIsInArguments)
        {
            Terminate(exception);
            throw;
        }

        return Restriction.Apply(pattern, options, WarnOnce);
    }

    /// <summary>
    /// A time or a number as a coordinate of a one-dimensional pattern. A time with no zone is in the pattern's.
    /// </summary>
    private protected double BindPosition(string parameter, object value, PointPattern pattern)
    {
        switch (pattern.Window.PatternKind)
        {
            case PatternKind.Time:
                var time = new TimeArgument(parameter, value, WithoutWindow);
                return time.UtcTicks(pattern.Provenance.Zone) - pattern.Window.StartTicks;

            case PatternKind.Line:
                return Bind.Number($"-{parameter}", value);

            default:
                throw Errors.NeedsKind($"-{parameter}", "Time or Line", pattern.Window.PatternKind);
        }
    }

    private CollectOptions CollectOptionsFor(TimeZoneInfo? patternZone)
    {
        TimeZoneInfo? zone = WithoutWindow.Collect.Zone ?? patternZone;
        long? start = _start?.UtcTicks(zone);
        long? end = _end?.UtcTicks(zone);
        if (_last is { } last)
        {
            end ??= _now;
            start = Bind.StartOfLast(last, end.Value);
        }

        PointWindow? window = start.HasValue && end.HasValue ? PointWindow.OfTimes(start.Value, end.Value) : Window;
        return WithoutWindow.Collect with
        {
            Window = window,
            Start = start,
            End = end,
            EndsNow = _last.HasValue && _end is null,
        };
    }

    private ReadOptions BindOptions()
    {
        ReadOptions times = Bind.TimeOptions(TimeZone, TimeFormat, Culture);
        return times with
        {
            Property = Property ?? [],
            GroupBy = GroupBy ?? [],
            CountProperty = CountProperty,
            IsGeographic = Geographic,
            Collect = times.Collect with
            {
                Name = Name,
                Resolution = BindDuration(nameof(Resolution), Resolution) ?? 0,
                MaxGap = BindDuration(nameof(MaxGap), MaxGap),
            },
        };
    }
}
