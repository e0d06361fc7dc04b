using PointVar.Correlation;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Cmdlets;

/// <summary>The parameters of a statistic of pairs by distance.</summary>
public abstract class PairCmdlet : AnalysisCmdlet
{
    private IntensityModel? _pipedModel;

    private protected PairCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Distance { get; set; }

    [Parameter]
    [ValidateSet("Translation", "Isotropic", "None")]
    public string Correction { get; set; } = "Translation";

    [Parameter]
    [ValidateNotNull]
    public IntensityModel? Model { get; set; }

    private protected PairStatistics StatisticsOf(Analysis analysis) =>
        new(analysis, Bind.Choice<EdgeCorrection>(Correction), Model ?? _pipedModel);

    /// <summary>A piped model brings its own pattern.</summary>
    private protected override bool TryAccept(object input)
    {
        if (input is not IntensityModel model)
        {
            return false;
        }

        _pipedModel = model;
        try
        {
            Accept(Restrict(model.Pattern));
        }
        finally
        {
            _pipedModel = null;
        }

        return true;
    }
}
