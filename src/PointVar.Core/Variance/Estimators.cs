using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Variance;

/// <summary>The estimators of σ² at given bandwidths, each as its formula. All the bandwidths share one pass.</summary>
internal static class Estimators
{
    /// <summary>∫w² only sets the size of the error, so it need not be exact.</summary>
    private const int QuadratureOrder = 32;

    public static RawEstimate[] At(Sample sample, VarianceRequest request, double[] bandwidths, Units units, Work work)
    {
        bool needsBox =
            request.Estimator == Estimator.Spectral
            || (request.Estimator == Estimator.Centered && sample.Dimension > 1);
        if (needsBox && !sample.Region.FillsBounds)
        {
            throw Errors.NeedsBox($"The {request.Estimator} estimator");
        }

        return request.Estimator switch
        {
            Estimator.Spectral => FromWaves(sample, periodic: true, bandwidths, units, work),
            Estimator.Cosine => FromWaves(sample.WithoutGaps(), periodic: false, bandwidths, units, work),
            Estimator.Binned => FromBins(sample, bandwidths, units, work),
            _ => FromPairs(sample, request, bandwidths, units, work),
        };
    }

    /// <summary>
    /// λ + Σ≠ f − Ωλ²: Heinrich and Prokešová, equations (5) and (22) and section 6. Can be negative in a small window.
    /// </summary>
    private static double Published(Sample sample, double pairSum, double omega) =>
        sample.Intensity + pairSum - omega * sample.SquaredIntensity;

    /// <summary>
    /// λ + Σ≠ f − 2(N − 1)/|W| Σ m + Ωλ²: equation (5) for the points less their mean, which removes the noise from
    /// points near the edge.
    /// </summary>
    private static double Centered(Sample sample, double pairSum, double omega, double massSum)
    {
        double crossTerm = 2 * (sample.Count - 1) / sample.Volume * massSum;
        return sample.Intensity + pairSum - crossTerm + omega * sample.SquaredIntensity;
    }

    private static RawEstimate[] FromPairs(
        Sample sample,
        VarianceRequest request,
        double[] bandwidths,
        Units units,
        Work work
    )
    {
        int dimension = sample.Dimension;
        RadialFunction[] weights = Array.ConvertAll(bandwidths, bandwidth => request.Weight(dimension, bandwidth));
        string what = request.Estimator == Estimator.ProductDensity ? "bandwidth with its smoothing," : "bandwidth";
        sample.Region.RequireWiderThan(weights.Max(weight => weight.Range), what, units);
        if (request.Estimator == Estimator.Isotropic)
        {
            sample.Region.RequireWatchedSpheres(bandwidths.Max(), units);
        }

        EdgeCorrection correction =
            request.Estimator == Estimator.Isotropic ? EdgeCorrection.Isotropic : EdgeCorrection.Translation;
        double[] pairSums = PairSums.Totals(sample, weights, correction, work);

        RawEstimate EstimateAt(int i)
        {
            double omega = request.WeightVolume(dimension, bandwidths[i]);
            double variance =
                request.Estimator == Estimator.Centered
                    ? Centered(sample, pairSums[i], omega, KernelMass.Total(sample, weights[i], omega, work))
                    : Published(sample, pairSums[i], omega);
            return new RawEstimate(bandwidths[i], variance, sample.Volume / SquaredVolume(weights[i], sample.Region));
        }

        return Arithmetic.Tabulate(bandwidths.Length, EstimateAt);
    }

    private static RawEstimate[] FromBins(Sample sample, double[] bandwidths, Units units, Work work)
    {
        var covariance = new BinnedCovariance(sample, work);
        double longest = bandwidths.Max();
        if (longest > covariance.Reach)
        {
            throw Errors.BandwidthTooLarge("bandwidth", units.Describe(longest), units.Describe(covariance.Reach));
        }

        return Array.ConvertAll(bandwidths, covariance.Estimate);
    }

    /// <summary>The mean power of the waves with a frequency up to π/h.</summary>
    private static RawEstimate[] FromWaves(Sample sample, bool periodic, double[] bandwidths, Units units, Work work)
    {
        Spectrum spectrum = Spectrum.UpTo(sample, Math.PI / bandwidths.Min(), periodic, work);

        RawEstimate EstimateAt(double bandwidth)
        {
            int terms = spectrum.TermsUpTo(Math.PI / bandwidth);
            if (terms == 0)
            {
                double longestSide = Enumerable.Range(0, sample.Dimension).Max(sample.Region.Side);
                double longestHalfWave = periodic ? longestSide / 2 : longestSide;
                throw Errors.BandwidthTooLarge("bandwidth", units.Describe(bandwidth), units.Describe(longestHalfWave));
            }

            return new RawEstimate(bandwidth, spectrum.Mean(0, terms), terms);
        }

        return Array.ConvertAll(bandwidths, EstimateAt);
    }

    /// <summary>∫w². Gaps hide many pairs even at short distances, and those left weigh more by |W|/γ.</summary>
    private static double SquaredVolume(RadialFunction weight, Region region)
    {
        double Scarcity(double r) => region.HasGaps ? region.Volume / region.Overlap(new Point(r)) : 1;
        double OnSphere(double r) => weight.At(r).Squared() * Arithmetic.SphereArea(region.Dimension, r) * Scarcity(r);
        return Quadrature.Integrate(OnSphere, 0, weight.Range, QuadratureOrder);
    }
}
