using PointVar.Patterns;
using PointVar.Variance;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "AsymptoticVariance")]
[OutputType(typeof(AsymptoticVariance))]
public sealed class GetAsymptoticVarianceCommand : AnalysisCmdlet
{
    private VarianceRequest _request = new(Variance.Estimator.Auto);
    private Length[]? _bandwidths;

    [Parameter]
    [ValidateSet("Auto", "Kernel", "Isotropic", "ProductDensity", "Spectral", "Cosine", "Centered", "Binned")]
    public string Estimator { get; set; } = "Auto";

    [Parameter]
    [ValidateSet("Cylinder", "HalfBall", "Cone")]
    public string Kernel { get; set; } = "Cylinder";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Bandwidth { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Smoothing { get; set; }

    [Parameter]
    public double? TailExponent { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? TailScale { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _request = new VarianceRequest(Bind.Choice<Estimator>(Estimator), Bind.Choice<PairKernel>(Kernel));
        _bandwidths = BindLengths(nameof(Bandwidth), Bandwidth);

        bool mayUseKernel = _request.UsesKernel || _request.Estimator == Variance.Estimator.Auto;
        bool isDefaultKernel = _request.Kernel == PairKernel.Cylinder;
        bool usesSmoothing = _request.Estimator == Variance.Estimator.ProductDensity;
        WarnUnless(mayUseKernel || isDefaultKernel, "to the estimators Kernel and Centered", nameof(Kernel));
        WarnUnless(usesSmoothing, "to the estimator ProductDensity", nameof(Smoothing));

        RefuseUnless(Bandwidth is null, "without -Bandwidth", nameof(TailExponent));
        RefuseUnless(TailExponent is not null, "with -TailExponent", nameof(TailScale));
        if (TailExponent is not (null or > 0))
        {
            throw CmdletErrors.TailExponentNotPositive(TailExponent);
        }
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        VarianceRequest request = _request with
        {
            Bandwidths = BandwidthsFor(analysis),
            Smoothing = BindLength(nameof(Smoothing), Smoothing)?.For(analysis.Units.IsTime),
        };
        return VarianceEstimator.Measure(analysis, request);
    }

    /// <summary>Null leaves the choice to the estimator.</summary>
    private double[]? BandwidthsFor(Analysis analysis)
    {
        bool isTime = analysis.Units.IsTime;
        if (TailExponent is not { } exponent)
        {
            return _bandwidths.For(isTime);
        }

        double? scale = BindLength(nameof(TailScale), TailScale)?.For(isTime);
        return [AutoChoice.ByTheorem(analysis.Sample, exponent, scale)];
    }
}
