namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "KFunction")]
[OutputType(typeof(KFunctionValue))]
public sealed class GetKFunctionCommand : PairCmdlet
{
    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) =>
        StatisticsOf(analysis).KFunction(Bind.Lengths(nameof(Distance), Distance, allowsZero: true).For(analysis.Units.IsTime));
}
