using PointVar.Patterns.Collecting;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsData.Merge, "PointPattern")]
[OutputType(typeof(PointPattern))]
public sealed class MergePointPatternCommand : PointVarCmdlet
{
    private readonly List<PointPattern> _patterns = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public string? Name { get; set; }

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
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    private protected override void Begin() => RefuseUnless(Start is null, "without -Start", nameof(Last));

    private protected override void Receive()
    {
        foreach (PSObject input in InputObject)
        {
            Attempt(input, () => Add(input));
            SilenceWarnings.TakeOver(input);
        }
    }

    private protected override void Finish()
    {
        ReadOptions times = Bind.TimeOptions(TimeZone, format: null, cultureName: null);
        CollectOptions options = times.Collect with
        {
            Name = Name,
            Start = BindLimit(nameof(Start), Start, times),
            End = BindLimit(nameof(End), End, times),
        };
        if (BindDuration(nameof(Last), Last) is { } last)
        {
            long end = options.End ?? DateTime.UtcNow.Ticks;
            options = options with { Start = Bind.StartOfLast(last, end), End = end };
        }

        WritePatterns(Merger.Merge(_patterns, options, WarnOnce, WriteVerbose, Work));
    }

    private void Add(PSObject input)
    {
        if (!Stored.IsPattern(input))
        {
            throw CmdletErrors.NotPatternToMerge(input.TypeNames[0]);
        }

        _patterns.Add(Stored.Pattern(input));
    }

    /// <summary>
    /// UTC ticks; null if the limit was not given. A time with no zone is in the patterns'. If they disagree it is in
    /// the machine's, so that the window does not depend on which pattern arrived first.
    /// </summary>
    private long? BindLimit(string parameter, object? value, ReadOptions times)
    {
        if (TimeArgument.Optional(parameter, value, times) is not { } limit)
        {
            return null;
        }

        if (times.Collect.Zone is not null || _patterns.Count == 0)
        {
            return limit.UtcTicks(times.Collect.Zone);
        }

        long[] readings = [.. _patterns.Select(pattern => limit.UtcTicks(pattern.Provenance.Zone)).Distinct()];
        if (readings.Length == 1)
        {
            return readings[0];
        }

        WarnOnce($"The patterns' zones differ, so -{parameter} was read in this machine's. Give -TimeZone to choose.");
        return limit.UtcTicks(zone: null);
    }
}
