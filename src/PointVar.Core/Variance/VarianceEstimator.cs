namespace PointVar.Variance;

/// <summary>Settles what a request left open, and gives a row for each bandwidth.</summary>
internal static class VarianceEstimator
{
    /// <summary>A kernel that tapers, or a cut in frequency, needs about this much more reach than the cylinder.</summary>
    private const double TaperedReach = 1.8;

    public static AsymptoticVariance[] Measure(Analysis analysis, VarianceRequest request)
    {
        Sample sample = analysis.Sample;
        if (request.Bandwidths is { } bandwidths)
        {
            if (request.Estimator == Estimator.Auto) request = request with { Estimator = AutoChoice.EstimatorFor(sample, request, bandwidths.Max(), analysis.Work) };
            return Rows(analysis, request, Estimators.At(sample, request, bandwidths, analysis.Units, analysis.Work), null);
        }

        var choice = AutoChoice.For(sample, analysis.Units.IsTime, analysis.Work);
        if (request is not { Estimator: Estimator.Auto, Kernel: PairKernel.Cylinder }) return ForNamedEstimator(analysis, request, choice);
        RawEstimate estimate = Follow(choice, analysis);
        if (estimate.Variance < 0) estimate = Follow(choice = AutoChoice.Positive(sample, choice.Warning), analysis);
        return Rows(analysis, new(choice.Estimator), [estimate], choice.Warning, choice.Further);
    }

    private static RawEstimate Follow(AutoChoice choice, Analysis analysis) => choice is { Estimator: Estimator.Binned, Known: { } known }
        ? known
        : Estimators.At(analysis.Sample, new(choice.Estimator), [choice.Bandwidth], analysis.Units, analysis.Work)[0];

    private static AsymptoticVariance[] ForNamedEstimator(Analysis analysis, VarianceRequest request, AutoChoice choice)
    {
        Region region = analysis.Sample.Region;
        if (request.Estimator == Estimator.Auto) request = request with { Estimator = region.FillsBounds ? Estimator.Centered : Estimator.Kernel };
        bool tapers = request.UsesWaves || (request.UsesKernel && request.Kernel != PairKernel.Cylinder);
        double bandwidth = choice.Bandwidth * (tapers && choice.Estimator != Estimator.Cosine ? TaperedReach : 1);
        if (request.Estimator != Estimator.Binned) bandwidth = Math.Min(bandwidth, region.Width / 3);

        // Waves cost memory, and a few thousand already leave little noise.
        if (request.UsesWaves) bandwidth = Math.Max(bandwidth, Math.PI / Spectrum.FrequencyOfTerm(region, region.FillsBounds ? 20_000 : 300));
        return Rows(analysis, request, Estimators.At(analysis.Sample, request, [bandwidth], analysis.Units, analysis.Work), choice.Warning);
    }

    private static AsymptoticVariance[] Rows(Analysis analysis, VarianceRequest request, RawEstimate[] estimates, CodedWarning? warning, RawEstimate? further = null)
    {
        Units units = analysis.Units;
        var noise = new VarianceNoise(analysis.Sample, request);
        return Array.ConvertAll(estimates, estimate =>
        {
            (double error, double lower, double upper, bool isEdgeBound) = analysis.Sample.Count < 2 ? (double.NaN, double.NaN, double.NaN, false) : noise.Of(estimate, analysis.Tail);
            if (further is { } longer) upper = Math.Max(upper, noise.Of(longer, analysis.Tail).Upper);
            return new AsymptoticVariance(analysis)
            {
                Variance = units.Rate(estimate.Variance),
                StandardError = units.Rate(error).OrNull(),
                Lower = units.Rate(lower).OrNull(),
                Upper = units.Rate(upper).OrNull(),
                Estimator = request.Estimator.ToString(),
                Kernel = request.UsesWaves ? null : (request.UsesKernel ? request.Kernel : PairKernel.Cylinder).ToString(),
                Bandwidth = units.Length(estimate.Bandwidth),
                Smoothing = request.Estimator == Estimator.ProductDensity ? units.Length(request.Smoothing ?? estimate.Bandwidth / 4) : null,
                CodedWarning = warning ?? WarningFor(analysis.Sample, estimate, isEdgeBound),
            };
        });
    }

    private static CodedWarning? WarningFor(Sample sample, RawEstimate estimate, bool isEdgeBound) =>
        sample.Count < Reliability.MinEvents ? Warnings.FewEventsForVariance()
        : estimate.Variance < 0 ? Warnings.NegativeVariance()
        : isEdgeBound ? Warnings.EdgeNoise()
        : estimate.Terms < 5 ? Warnings.BandwidthNearWindowSize()
        : sample.Count * sample.Intensity < Reliability.MinBursts * estimate.Variance ? Warnings.FewBurstsForVariance()
        : null;
}
