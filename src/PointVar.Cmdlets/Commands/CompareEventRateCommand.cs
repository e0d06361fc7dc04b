namespace PointVar.Cmdlets;

[Cmdlet(VerbsData.Compare, "EventRate")]
[OutputType(typeof(RateComparison))]
public sealed class CompareEventRateCommand : AnalysisCmdlet
{
    private readonly List<Comparison> _comparisons = [];
    private PointPattern? _reference;

    [Parameter]
    [ValidateNotNull]
    public object? At { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PSObject? Reference { get; set; }

    [Parameter]
    public double? ExpectedRate { get; set; }

    [Parameter]
    [ValidateSet("Day", "Week")]
    public string[]? Cycle { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (new object?[] { At, Reference, ExpectedRate }.Count(given => given is not null) != 1)
            throw Errors.InvalidParameter($"Say what to compare with, by one of -At (a time), -Reference (a pattern) and -ExpectedRate. To look for changes at unknown times, use Find-RateChange.");
        if (ExpectedRate is { } rate) Bind.Positive(nameof(ExpectedRate), rate);
        if (Reference is null) return;
        _reference = Reference.BaseObject is PointPattern || Stored.IsPattern(Reference)
            ? Stored.Pattern(Reference)
            : throw Errors.InvalidParameter($"-Reference must be one pattern. Make it with Import-PointPattern, New-PointPattern or Merge-PointPattern.");
    }

    /// <summary>Rows wait for the end of the pipeline, since each p-value is adjusted for all the others.</summary>
    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        TimeUnit[] cycles = Bind.Choices<TimeUnit>(Cycle);
        _comparisons.Add(_reference is not null ? RateComparer.WithReference(analysis, _reference, cycles)
            : At is not null ? RateComparer.At(analysis, Bind.Position(nameof(At), At, analysis.Pattern, Options), cycles)
            : RateComparer.WithRate(analysis, ExpectedRate.GetValueOrDefault(), cycles));
        return [];
    }

    private protected override void Finish()
    {
        base.Finish();
        Write(RateComparer.Judge(_comparisons));
    }
}
