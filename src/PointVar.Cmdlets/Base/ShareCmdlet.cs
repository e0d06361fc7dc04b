namespace PointVar.Cmdlets;

/// <summary>An analysis whose rates become shares under -OutOf.</summary>
public abstract class ShareCmdlet : AnalysisCmdlet
{
    private OutOfPatterns? _outOf;

    private protected ShareCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSObject[]? OutOf { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _outOf = OutOf is null ? null : new OutOfPatterns(OutOf);
    }

    private protected override void WarnAndAccept(PointPattern pattern) => base.WarnAndAccept(AsShare(pattern));

    /// <summary>The pattern itself without -OutOf.</summary>
    private protected PointPattern AsShare(PointPattern pattern) => _outOf?.ShareOf(pattern) ?? pattern;
}
