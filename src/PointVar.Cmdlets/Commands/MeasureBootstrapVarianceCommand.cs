using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Pairs;
using PointVar.Patterns;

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
        bool hasFunction = PairFunction is not null;
        bool hasRange = Range is not null;
        RefuseUnless(!hasFunction, "without -PairFunction", nameof(Distance), nameof(Bandwidth), nameof(Correction));
        if (hasFunction != hasRange)
        {
            throw CmdletErrors.PairFunctionAndRangeApart();
        }

        if (Resamples is not null)
        {
            Seed = SeedOr(Seed);
        }
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        bool isTime = analysis.Units.IsTime;
        var bootstrap = new PointBootstrap(analysis, Resamples, Seed ?? 0);
        if (PairFunction is not null && BindLength(nameof(Range), Range) is { } range)
        {
            Func<Point, Point, double> function = PlaceScript.OfPair(
                PairFunction,
                "-PairFunction",
                analysis.Pattern.Window,
                analysis.Units
            );
            return [bootstrap.OfFunction(function, range.For(isTime))];
        }

        Sample sample = analysis.Sample;
        double? givenBandwidth = BindLength(nameof(Bandwidth), Bandwidth)?.For(isTime);
        double bandwidth = givenBandwidth ?? UsualDistances.Bandwidth(sample);
        double[]? givenDistances = BindLengths(nameof(Distance), Distance).For(isTime);
        double[] distances = givenDistances ?? [DefaultDistance(sample, bandwidth)];
        EdgeCorrection correction = Bind.Choice<EdgeCorrection>(Correction);
        return distances.Select(distance => bootstrap.OfProductDensity(distance, bandwidth, correction));
    }

    /// <summary>The points' spacing, kept well inside the window, and no less than the bandwidth.</summary>
    private static double DefaultDistance(Sample sample, double bandwidth)
    {
        const int MinDistancesPerWidth = 5;
        return Math.Max(bandwidth, Math.Min(sample.Spacing, sample.Region.Width / MinDistancesPerWidth));
    }
}
