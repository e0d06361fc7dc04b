namespace PointVar.Cmdlets;

/// <summary>The parameters that say how events become a pattern.</summary>
public abstract class PatternCmdlet : PointVarCmdlet
{
    private protected PatternCmdlet()
    {
    }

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

    private protected ReadOptions Options => field ??= Refine(BindOptions());

    private protected override void Begin() => _ = Options;

    /// <summary>Adds what a cmdlet's own parameters say.</summary>
    private protected virtual ReadOptions Refine(ReadOptions options) => options;

    private ReadOptions BindOptions()
    {
        RefuseUnless(Window is null, "without -Window", nameof(Start), nameof(End));
        ReadOptions times = Bind.TimeOptions(TimeZone, TimeFormat, Culture);
        long? start = Start is null ? null : Bind.Instant(nameof(Start), Start, times), end = End is null ? null : Bind.Instant(nameof(End), End, times);
        return times with
        {
            Property = Property ?? [],
            GroupBy = GroupBy ?? [],
            CountProperty = CountProperty,
            IsGeographic = Geographic,
            Collect = times.Collect with
            {
                Name = Name,
                Window = Window ?? (start is { } from && end is { } to ? PointWindow.OfTimes(from, to) : null),
                Start = start,
                End = end,
                Resolution = (long)Math.Min(1e18, Bind.Length(nameof(Resolution), Resolution)?.For(true) ?? 0),
                IsGrouped = GroupBy is not null,
            },
        };
    }
}
