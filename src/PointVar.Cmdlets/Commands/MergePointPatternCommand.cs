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
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    private protected override void Receive()
    {
        foreach (PSObject input in InputObject)
        {
            Attempt(input, () => _patterns.Add(input.BaseObject is PointPattern || Stored.IsPattern(input)
                ? Stored.Pattern(input)
                : throw Errors.InvalidParameter($"Merge-PointPattern takes patterns, but was given a {input.TypeNames[0]}. Make events into a pattern with New-PointPattern.")));
        }
    }

    private protected override void Finish()
    {
        ReadOptions times = Bind.TimeOptions(TimeZone, null, null);
        CollectOptions options = times.Collect with
        {
            Name = Name,
            Start = Start is null ? null : Bind.Instant(nameof(Start), Start, times),
            End = End is null ? null : Bind.Instant(nameof(End), End, times),
        };
        WriteObject(Merger.Merge(_patterns, options, WarnOnce, WriteVerbose, Work));
    }
}
