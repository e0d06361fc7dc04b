using PointVar.Correlation;
using PointVar.Patterns;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "PointPattern")]
[OutputType(typeof(PatternTest))]
public sealed class TestPointPatternCommand : ModelCmdlet
{
    /// <summary>Fixed by default, so that a script gives the same verdict on the same events.</summary>
    [Parameter]
    public int Seed { get; set; }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) =>
        [RandomnessTest.Run(analysis, Fitted, Seed)];
}
