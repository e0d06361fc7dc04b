using PointVar.Patterns;
using PointVar.Rates;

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
        object?[] baselines = [At, Reference, ExpectedRate];
        if (baselines.Count(baseline => baseline is not null) != 1)
        {
            throw CmdletErrors.NotOneBaseline();
        }

        if (ExpectedRate is { } rate)
        {
            Bind.CheckPositive(nameof(ExpectedRate), rate);
        }

        if (Reference is not null)
        {
            if (!Stored.IsPattern(Reference))
            {
                throw CmdletErrors.ReferenceNotPattern();
            }

            _reference = Stored.Pattern(Reference);
        }
    }

    /// <summary>Rows wait for the end of the pipeline, since each p-value is adjusted for all the others.</summary>
    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        _comparisons.Add(Compare(analysis));
        return [];
    }

    private protected override void Finish()
    {
        base.Finish();
        Write(RateComparer.Judge(_comparisons));
    }

    private Comparison Compare(Analysis analysis)
    {
        TimeUnit[] cycles = Bind.Choices<TimeUnit>(Cycle);
        if (_reference is not null)
        {
            return RateComparer.WithReference(analysis, _reference, cycles);
        }

        if (At is not null)
        {
            return RateComparer.At(analysis, BindPosition(nameof(At), At, analysis.Pattern), cycles);
        }

        return RateComparer.WithRate(analysis, ExpectedRate.GetValueOrDefault(), cycles);
    }
}
