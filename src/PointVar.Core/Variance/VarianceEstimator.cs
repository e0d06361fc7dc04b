using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Variance;

/// <summary>Settles what a request left open, and gives a row for each bandwidth.</summary>
internal static class VarianceEstimator
{
    /// <summary>
    /// A kernel that tapers, or a cut in frequency, needs about this much more reach than the cylinder.
    /// Study: HeinrichProkesova, the best bandwidths.
    /// </summary>
    private const double TaperedReach = 1.8;

    /// <summary>
    /// The window's width holds this many default bandwidths, so that the edge correction stays small.
    /// </summary>
    private const double MinBandwidthsPerWidth = 3;

    // Waves cost memory, and a few thousand already leave little noise. Orthonormalising them costs far more.
    private const int MaxDefaultWaves = 20_000;
    private const int MaxDefaultOrthonormalisedWaves = 300;

    /// <summary>With fewer terms the relative standard error passes 60%, which draws a warning.</summary>
    private const double MinTerms = 5;

    public static AsymptoticVariance[] Measure(Analysis analysis, VarianceRequest request)
    {
        if (request.Bandwidths is { } bandwidths)
        {
            return AtGivenBandwidths(analysis, request, bandwidths);
        }

        AutoChoice choice = AutoChoice.For(analysis.Sample, analysis.Units.IsTime, analysis.Work);
        bool isAllOpen = request is { Estimator: Estimator.Auto, Kernel: PairKernel.Cylinder };
        return isAllOpen ? AsChosen(analysis, choice) : AtChosenBandwidth(analysis, request, choice);
    }

    private static AsymptoticVariance[] AtGivenBandwidths(
        Analysis analysis,
        VarianceRequest request,
        double[] bandwidths
    )
    {
        if (request.Estimator == Estimator.Auto)
        {
            Estimator estimator = AutoChoice.EstimatorFor(analysis.Sample, request, bandwidths.Max(), analysis.Work);
            request = request with { Estimator = estimator };
        }

        return Rows(analysis, request, Estimate(analysis, request, bandwidths), warning: null);
    }

    private static AsymptoticVariance[] AsChosen(Analysis analysis, AutoChoice choice)
    {
        RawEstimate estimate = Estimate(analysis, choice);
        if (estimate.Variance < 0)
        {
            choice = AutoChoice.NeverNegative(analysis.Sample, choice.Warning);
            estimate = Estimate(analysis, choice);
        }

        return Rows(analysis, new VarianceRequest(choice.Estimator), [estimate], choice.Warning, choice.LongScales);
    }

    /// <summary>The user named the estimator or the kernel, and the choice's bandwidth is adapted to it.</summary>
    private static AsymptoticVariance[] AtChosenBandwidth(Analysis analysis, VarianceRequest request, AutoChoice choice)
    {
        Region region = (request.UsesWaves ? analysis.Sample.WithoutGaps() : analysis.Sample).Region;
        if (request.Estimator == Estimator.Auto)
        {
            request = request with { Estimator = AutoChoice.PairEstimatorFor(region) };
        }

        double bandwidth = choice.Bandwidth;
        bool tapers = request.UsesWaves || request.EffectiveKernel != PairKernel.Cylinder;
        if (tapers && choice.Estimator != Estimator.Cosine)
        {
            bandwidth *= TaperedReach;
        }

        if (request.Estimator != Estimator.Binned)
        {
            bandwidth = Math.Min(bandwidth, region.Width / MinBandwidthsPerWidth);
        }

        if (request.UsesWaves)
        {
            int affordable = region.FillsBounds ? MaxDefaultWaves : MaxDefaultOrthonormalisedWaves;
            bandwidth = Math.Max(bandwidth, Math.PI / Spectrum.FrequencyOfTerm(region, affordable));
        }

        return Rows(analysis, request, Estimate(analysis, request, [bandwidth]), choice.Warning);
    }

    private static RawEstimate[] Estimate(Analysis analysis, VarianceRequest request, double[] bandwidths) =>
        Estimators.At(analysis.Sample, request, bandwidths, analysis.Units, analysis.Work);

    private static RawEstimate Estimate(Analysis analysis, AutoChoice choice)
    {
        if (choice is { Estimator: Estimator.Binned, Rung: { } alreadyComputed })
        {
            return alreadyComputed;
        }

        return Estimate(analysis, new VarianceRequest(choice.Estimator), [choice.Bandwidth])[0];
    }

    /// <param name="longScales">Gives limits for σ² itself, in place of those for the estimator's mean.</param>
    private static AsymptoticVariance[] Rows(
        Analysis analysis,
        VarianceRequest request,
        RawEstimate[] estimates,
        CodedWarning? warning,
        LongScales? longScales = null
    )
    {
        Units units = analysis.Units;
        var noise = new VarianceNoise(analysis.Sample, request);
        bool isSmoothed = request.Estimator == Estimator.ProductDensity;

        AsymptoticVariance Row(RawEstimate estimate)
        {
            VarianceInterval interval =
                analysis.Sample.Count < 2 ? VarianceInterval.Undefined : noise.Of(estimate, analysis.Tail);
            CodedWarning? ownWarning = WarningFor(analysis.Sample, estimate, interval);
            if (longScales is not null)
            {
                var patches = Patches.Of(analysis.Sample, estimate.Variance / analysis.Sample.Intensity);
                interval = longScales.Limits(estimate.Variance, interval, patches, analysis.Tail);
                ownWarning ??= patches.AreTooFew ? Warnings.FewPatchesForVariance() : null;
            }

            return new AsymptoticVariance(analysis)
            {
                Variance = units.Rate(estimate.Variance),
                StandardError = units.Rate(interval.StandardError).OrNull(),
                Lower = units.Rate(interval.Lower).OrNull(),
                Upper = units.Rate(interval.Upper).OrNull(),
                Estimator = request.Estimator.ToString(),
                Kernel = request.UsesWaves ? null : request.EffectiveKernel.ToString(),
                Bandwidth = units.Length(estimate.Bandwidth),
                Smoothing = isSmoothed ? units.Length(request.SmoothingAt(estimate.Bandwidth)) : null,
                CodedWarning = warning ?? ownWarning,
            };
        }

        return Array.ConvertAll(estimates, Row);
    }

    private static CodedWarning? WarningFor(Sample sample, RawEstimate estimate, VarianceInterval interval)
    {
        if (sample.Count < Reliability.MinEvents)
        {
            return Warnings.FewEventsForVariance();
        }

        if (estimate.Variance < 0)
        {
            return Warnings.NegativeVariance();
        }

        if (interval.IsSwampedByEdge)
        {
            return Warnings.EdgeNoise();
        }

        if (estimate.Terms < MinTerms)
        {
            return Warnings.BandwidthNearWindowSize();
        }

        // There are about N/φ = Nλ/σ² bursts.
        bool hasFewBursts = sample.Count * sample.Intensity < Reliability.MinBursts * estimate.Variance;
        return hasFewBursts ? Warnings.FewBurstsForVariance() : null;
    }
}
