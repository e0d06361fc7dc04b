using PointVar.Correlation;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Cmdlets;

/// <summary>The parameters of a statistic of pairs by distance.</summary>
public abstract class PairCmdlet : ModelCmdlet
{
    private protected PairCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Distance { get; set; }

    [Parameter]
    [ValidateSet("Translation", "Isotropic", "None")]
    public string Correction { get; set; } = "Translation";

    [Parameter]
    public SwitchParameter Simultaneous { get; set; }

    private protected PairStatistics StatisticsOf(Analysis analysis) =>
        new(analysis, Bind.Choice<EdgeCorrection>(Correction), Fitted) { IsSimultaneous = Simultaneous };
}
