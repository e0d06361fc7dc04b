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
        _request = new(Bind.Choice<Estimator>(Estimator), Bind.Choice<PairKernel>(Kernel));
        _bandwidths = Bind.Lengths(nameof(Bandwidth), Bandwidth);
        WarnUnless(_request is { UsesKernel: true } or { Estimator: Variance.Estimator.Auto } or { Kernel: PairKernel.Cylinder }, "to the estimators Kernel and Centered", nameof(Kernel));
        WarnUnless(_request.Estimator == Variance.Estimator.ProductDensity, "to the estimator ProductDensity", nameof(Smoothing));
        RefuseUnless(Bandwidth is null, "without -Bandwidth", nameof(TailExponent));
        RefuseUnless(TailExponent is not null, "with -TailExponent", nameof(TailScale));
        if (TailExponent is not (null or > 0)) throw Errors.InvalidParameter($"-TailExponent is {TailExponent}, but must be positive.");
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        bool isTime = analysis.Units.IsTime;
        return VarianceEstimator.Measure(analysis, _request with
        {
            Bandwidths = TailExponent is { } beta ? [AutoChoice.ByTheorem(analysis.Sample, beta, Bind.Length(nameof(TailScale), TailScale)?.For(isTime))] : _bandwidths.For(isTime),
            Smoothing = Bind.Length(nameof(Smoothing), Smoothing)?.For(isTime),
        });
    }
}
