namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "BlockVariance")]
[OutputType(typeof(TermEstimate), typeof(TermCovariance))]
public sealed class MeasureBlockVarianceCommand : AnalysisCmdlet
{
    private BlockMethod _method;

    [Parameter]
    [ValidateSet("Corrected", "Overlapping", "NonOverlapping", "ThinnedBootstrap", "Poisson")]
    public string Method { get; set; } = "Corrected";

    [Parameter]
    [ValidateCount(1, 3)]
    public object[]? BlockSize { get; set; }

    [Parameter]
    [ValidateCount(1, 3)]
    public object[]? BlockStep { get; set; }

    [Parameter]
    [ValidateRange(1, 1_000_000)]
    public int Thinnings { get; set; } = 20;

    [Parameter]
    [ValidateRange(2, int.MaxValue)]
    public int Resamples { get; set; } = 499;

    [Parameter]
    public int? Seed { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Statistic { get; set; }

    [Parameter]
    public SwitchParameter Covariance { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _method = Bind.Choice<BlockMethod>(Method);
        WarnUnless(_method == BlockMethod.ThinnedBootstrap, "to the method ThinnedBootstrap", nameof(Thinnings), nameof(Resamples));
        WarnUnless(_method == BlockMethod.Overlapping, "to the method Overlapping", nameof(BlockStep));
        WarnUnless(_method != BlockMethod.Poisson, "to methods other than Poisson", nameof(BlockSize));
        if (_method == BlockMethod.ThinnedBootstrap) Seed = SeedOr(Seed);
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) => Measure(analysis, new(analysis, []));

    private protected override bool TryAccept(object input)
    {
        if (input is not IntensityModel model) return false;
        RefuseUnless(false, "before the model is fitted, so give it to Get-IntensityModel", nameof(Window), nameof(Start), nameof(End), nameof(GroupBy), nameof(Resolution), nameof(Name));
        RefuseUnless(Bind.Choice<TimeUnit>(Per) == model.Per, "before the model is fitted, so give it to Get-IntensityModel", nameof(Per));
        Write(Measure(AnalysisOf(model.Pattern) with { Per = model.Per }, model));
        return true;
    }

    private AnalysisResult[] Measure(Analysis analysis, IntensityModel model)
    {
        bool isTime = analysis.Units.IsTime;
        var request = new BlockRequest(_method, Bind.Lengths(nameof(BlockSize), BlockSize).For(isTime), Bind.Lengths(nameof(BlockStep), BlockStep).For(isTime), Thinnings, Resamples, Seed ?? 0);
        BlockVariance variance = Statistic is not null && PlaceScript.ToTerm(nameof(Statistic), "-Statistic", Statistic, analysis) is var (term, exact)
            ? BlockVariance.OfStatistic(analysis, model, request, term, exact)
            : BlockVariance.OfCoefficients(analysis, model, request);
        return Covariance ? variance.Covariances() : variance.Terms();
    }
}
