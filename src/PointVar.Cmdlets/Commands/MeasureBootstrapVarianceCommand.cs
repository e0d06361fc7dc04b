namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "BootstrapVariance")]
[OutputType(typeof(BootstrapVarianceResult))]
public sealed class MeasureBootstrapVarianceCommand : AnalysisCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Distance { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Bandwidth { get; set; }

    [Parameter]
    [ValidateSet("Translation", "Isotropic", "None")]
    public string Correction { get; set; } = "Translation";

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? PairFunction { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Range { get; set; }

    [Parameter]
    [ValidateRange(2, int.MaxValue)]
    public int? Resamples { get; set; }

    [Parameter]
    public int? Seed { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(PairFunction is null, "without -PairFunction", nameof(Distance), nameof(Bandwidth), nameof(Correction));
        if (PairFunction is null != Range is null) throw Errors.InvalidParameter($"-PairFunction and -Range go together: the range is the distance past which the function is 0.");
        if (Resamples is not null) Seed = SeedOr(Seed);
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        bool isTime = analysis.Units.IsTime;
        var bootstrap = new PointBootstrap(analysis, Resamples, Seed ?? 0);
        if (PairFunction is not null && Bind.Length(nameof(Range), Range) is { } range)
            return [bootstrap.OfFunction(PlaceScript.OfPair(PairFunction, "-PairFunction", analysis.Pattern.Window, analysis.Units), range.For(isTime))];

        double bandwidth = Bind.Length(nameof(Bandwidth), Bandwidth)?.For(isTime) ?? PairStatistics.UsualBandwidth(sample);
        double[] distances = Bind.Lengths(nameof(Distance), Distance).For(isTime) ?? [Math.Max(bandwidth, Math.Min(sample.Spacing, sample.Region.Width / 5))];
        return distances.Select(distance => bootstrap.OfProductDensity(distance, bandwidth, Bind.Choice<EdgeCorrection>(Correction)));
    }
}
