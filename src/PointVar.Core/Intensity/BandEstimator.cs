namespace PointVar.Intensity;

internal enum BandMethod
{
    Auto,
    Exact,
    Bootstrap,
    Clustered,
}

internal sealed record BandRequest(BandMethod Method = BandMethod.Auto, KernelShape Kernel = KernelShape.Uniform, double? Bandwidth = null, double? Step = null, Point[]? Places = null, bool IsSimultaneous = false);

/// <summary>Bands for the smoothed intensity, after Snethlage's section 3.</summary>
internal static class BandEstimator
{
    /// <summary>The independent bursts that a chosen bandwidth should hold, and the fewest that need no warning.</summary>
    private const double WantedBursts = 20, FewBursts = 8;

    private const double MostRows = 2e6;

    public static IntensityBand[] Measure(Analysis analysis, BandRequest request)
    {
        Sample sample = analysis.Sample;
        var level = new BroadLevel(sample);
        var kernel = new SmoothingKernel(request.Kernel, request.Bandwidth ?? ChooseRadius(analysis, request.Step, level.Typical) / new SmoothingKernel(request.Kernel, 1).UniformRadius);
        Point[] places = request.Places ?? Lay(analysis, request.Step ?? ChooseStep(analysis, kernel.UniformRadius));
        bool mayCluster = request.Method is BandMethod.Auto or BandMethod.Clustered;
        LocalDispersion? residual = mayCluster ? LocalDispersion.Of(sample, kernel.UniformRadius, analysis.Work) : null;
        BandMethod method = request.Method != BandMethod.Auto ? request.Method : residual is { IsClustered: true } ? BandMethod.Clustered : BandMethod.Exact;
        (double overall, double freedom) = method == BandMethod.Clustered && residual is not null ? (residual.Dispersion, residual.Freedom) : (1, double.PositiveInfinity);

        // Bonferroni's bound holds however the rows overlap.
        double tail = analysis.Tail / (request.IsSimultaneous ? places.Length : 1), score = Quantiles.Student(tail, freedom);
        var counter = new LocalCounts(analysis.Pattern, kernel, places.Length, mayCluster);
        LocalCount[] locals = analysis.Work.Map(places.Length, i => counter.At(places[i]));
        double peak = locals.Max(local => local.Weight / local.Exposure);
        return analysis.Work.Map(places.Length, i =>
        {
            LocalCount local = locals[i];
            double dispersion = level.Dispersion(places[i], local.Weight / local.Exposure, overall);
            (double? lower, double? upper) = method == BandMethod.Bootstrap ? BandLimits.Bootstrap(local, 1 - 2 * tail) : BandLimits.Gamma(local, dispersion, score);
            double perUnit = analysis.Units.Rate(1 / local.Exposure);
            return new IntensityBand(analysis, places[i])
            {
                Count = (long)local.Count,
                Intensity = local.Weight * perUnit,
                Lower = lower * perUnit,
                Upper = upper * perUnit,
                Method = method.ToString(),
                Kernel = request.Kernel.ToString(),
                Bandwidth = analysis.Units.Length(kernel.Bandwidth),
                Dispersion = dispersion,
                IsSimultaneous = request.IsSimultaneous,
                RelativeIntensity = peak > 0 ? local.Weight / local.Exposure / peak : 0,
                CodedWarning = upper is null ? Warnings.NoBootstrapBand()
                    : method == BandMethod.Clustered && local.Weight.Squared() <= FewBursts * dispersion * local.Square ? Warnings.FewBurstsInBandwidth()
                    : kernel.UniformRadius > Enumerable.Range(0, sample.Dimension).Max(sample.Region.Side) / 2 ? Warnings.BandNearWindowSize()
                    : null,
            };
        });
    }

    /// <summary>Wide enough to miss no event between rows and to hold enough bursts, but not so wide as to show nothing.</summary>
    private static double ChooseRadius(Analysis analysis, double? step, double intensity)
    {
        Sample sample = analysis.Sample;
        bool isTime = analysis.Units.IsTime;
        double site = sample.Step;
        if (step is { } given) return Math.Max(site, given * Math.Sqrt(sample.Dimension)) / 2;
        double least = Math.Max(site, UsualSpacing(sample.Region)), most = Math.Max(least, Grid.SideFor(sample.Region, Math.Pow(6, sample.Dimension)));
        double Widened(double diameter)
        {
            double dispersion = LocalDispersion.Of(sample, diameter / (sample.Dimension == 1 ? 6 : 2), analysis.Work) is { IsClustered: true } residual ? residual.Dispersion : 1;
            return Math.Max(diameter, Math.Min(most, 2 * Math.Pow(WantedBursts * dispersion / intensity / Arithmetic.BallVolume(sample.Dimension, 1), 1.0 / sample.Dimension)));
        }

        return RoundSteps.AtLeast(Widened(sample.Dimension == 1 ? least : Widened(2 * least)), isTime) / 2;
    }

    private static double UsualSpacing(Region region) => Grid.SideFor(region, region.Dimension == 1 ? 48 : region.Dimension == 2 ? 900 : 1000);

    /// <summary>The usual number of rows, or more if the kernel would otherwise miss events between them.</summary>
    private static double ChooseStep(Analysis analysis, double radius)
    {
        Region region = analysis.Sample.Region;
        double usual = RoundSteps.AtLeast(UsualSpacing(region), analysis.Units.IsTime), widest = 2 * radius / Math.Sqrt(region.Dimension) * (1 + 1e-9);
        if (usual <= widest) return usual;
        double step = RoundSteps.AtLeast(widest / 4, analysis.Units.IsTime);
        while (RoundSteps.AtLeast(step * 1.01, analysis.Units.IsTime) is var next && next <= widest) step = next;
        return Math.Max(step, RoundSteps.AtLeast(Grid.SideFor(region, 20_000), analysis.Units.IsTime));
    }

    private static Point[] Lay(Analysis analysis, double step)
    {
        PointWindow window = analysis.Pattern.Window;
        Region region = window.Region;
        double rows = Enumerable.Range(0, region.Dimension).Aggregate(1.0, (product, axis) => product * (region.Side(axis) / step + 1));
        if (rows > MostRows) throw Errors.TooLarge($"{rows:0.#e0} rows", "Use a longer -Step.");
        double[][] axes = Arithmetic.Tabulate(3, axis => axis < region.Dimension ? WindowSteps.Within(window, axis, step, analysis.Zone) : [0]);
        Point[] places = [.. axes[2].SelectMany(z => axes[1].SelectMany(y => axes[0].Select(x => new Point(x, y, z)))).Where(region.Contains)];
        return places.Length > 0 ? places : throw Errors.InvalidParameter($"No multiple of the step {analysis.Units.Describe(step)} lies in the window. Use a shorter -Step, or give -At.");
    }
}
