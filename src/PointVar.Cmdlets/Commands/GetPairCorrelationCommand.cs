namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "PairCorrelation")]
[OutputType(typeof(PairCorrelationValue))]
public sealed class GetPairCorrelationCommand : PairCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public object? Bandwidth { get; set; }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) =>
        StatisticsOf(analysis).PairCorrelation(Bind.Lengths(nameof(Distance), Distance).For(analysis.Units.IsTime), Bind.Length(nameof(Bandwidth), Bandwidth)?.For(analysis.Units.IsTime));
}
