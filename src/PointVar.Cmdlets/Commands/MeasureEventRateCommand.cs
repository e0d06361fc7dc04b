using PointVar.Patterns;
using PointVar.Rates;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "EventRate")]
[OutputType(typeof(EventRate))]
public sealed class MeasureEventRateCommand : ShareCmdlet
{
    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) =>
        [RateEstimator.Measure(analysis)];
}
