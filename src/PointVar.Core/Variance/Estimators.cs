namespace PointVar.Variance;

/// <summary>An estimate of σ², with the number of independent squares that it is worth in a Gaussian field.</summary>
internal readonly record struct RawEstimate(double Bandwidth, double Variance, double Terms);

/// <summary>The estimators of σ² at given bandwidths, each as its formula. All the bandwidths share one pass.</summary>
internal static class Estimators
{
    public static RawEstimate[] At(Sample sample, VarianceRequest request, double[] bandwidths, Units units, Work work)
    {
        if (request.Estimator is Estimator.Spectral or Estimator.Centered && !sample.Region.FillsBounds) throw Errors.NeedsBox($"The {request.Estimator} estimator");
        if (request.UsesWaves) return FromWaves(sample, request.Estimator == Estimator.Spectral, bandwidths, units, work);
        RadialFunction[] weights = Array.ConvertAll(bandwidths, bandwidth => request.Weight(sample.Dimension, bandwidth));
        double range = weights.Max(weight => weight.Range);
        if (request.Estimator == Estimator.Binned)
        {
            var covariance = new BinnedCovariance(sample, work);
            if (range > covariance.Reach) throw Errors.BandwidthTooLarge("bandwidth", units.Describe(range), units.Describe(covariance.Reach));
            return Array.ConvertAll(bandwidths, covariance.Estimate);
        }

        sample.Region.RequireWiderThan(range, request.Estimator == Estimator.ProductDensity ? "bandwidth with its smoothing," : "bandwidth", units);
        double[] pairs = PairSums.Totals(sample, weights, request.Estimator == Estimator.Isotropic ? EdgeCorrection.Isotropic : EdgeCorrection.Translation, work);
        return Arithmetic.Tabulate(bandwidths.Length, i =>
        {
            double omega = request.WeightVolume(sample.Dimension, bandwidths[i]);
            double variance = request.Estimator == Estimator.Centered
                ? Centered(sample, pairs[i], omega, KernelMass.Total(sample, weights[i], omega, work))
                : Published(sample, pairs[i], omega);
            return new RawEstimate(bandwidths[i], variance, sample.Volume / SquaredVolume(weights[i], sample.Dimension));
        });
    }

    /// <summary>Heinrich and Prokešová, equations (5) and (22) and section 6. Can be negative in a small window.</summary>
    private static double Published(Sample sample, double pairSum, double omega) => sample.Intensity + pairSum - omega * sample.SquaredIntensity;

    /// <summary>Equation (5) for the points less their mean, which removes the noise from points near the edge.</summary>
    private static double Centered(Sample sample, double pairSum, double omega, double massSum) =>
        sample.Intensity + pairSum - 2 * (sample.Count - 1) / sample.Volume * massSum + omega * sample.SquaredIntensity;

    /// <summary>The mean power of the waves with a frequency up to π/h.</summary>
    private static RawEstimate[] FromWaves(Sample sample, bool periodic, double[] bandwidths, Units units, Work work)
    {
        Spectrum spectrum = Spectrum.UpTo(sample, Math.PI / bandwidths.Min(), periodic, work);
        double longest = Arithmetic.Tabulate(sample.Dimension, sample.Region.Side).Max() / (periodic ? 2 : 1);
        return Array.ConvertAll(bandwidths, bandwidth => spectrum.TermsUpTo(Math.PI / bandwidth) is > 0 and var terms
            ? new RawEstimate(bandwidth, spectrum.Mean(0, terms), terms)
            : throw Errors.BandwidthTooLarge("bandwidth", units.Describe(bandwidth), units.Describe(longest)));
    }

    /// <summary>∫w².</summary>
    private static double SquaredVolume(RadialFunction weight, int dimension) =>
        Quadrature.Integrate(r => weight.At(r).Squared() * Arithmetic.SphereArea(dimension, r), 0, weight.Range, 32);
}
