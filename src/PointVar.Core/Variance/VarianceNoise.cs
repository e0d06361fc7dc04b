using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Variance;

/// <param name="IsSwampedByEdge">Whether the edge alone gives an error of more than half of σ².</param>
internal readonly record struct VarianceInterval(double StandardError, double Lower, double Upper, bool IsSwampedByEdge)
{
    public static VarianceInterval Undefined => new(double.NaN, double.NaN, double.NaN, IsSwampedByEdge: false);
}

/// <summary>
/// The sampling error of estimates of σ² from one sample: a Gaussian term, a fourth cumulant and an edge term.
/// Theorem 2's τ² overstates it, and omits the edge.
/// </summary>
internal sealed class VarianceNoise(Sample sample, VarianceRequest request)
{
    /// <summary>
    /// A sharp kernel gives about spacing/(8h) of its weight to waves shorter than the spacing.
    /// Study: Variance, Matérn II.
    /// </summary>
    private const double LeakageAtSpacing = 1.0 / 8;

    /// <summary>
    /// An estimate that the edge may have moved by this share of σ² cannot say how large its own noise is.
    /// Study: Variance, named estimators on Thomas.
    /// </summary>
    private const double MaxTrustedEdgeError = 0.25;

    /// <summary>An error from the edge of more than this share of σ² draws a warning.</summary>
    private const double SwampingEdgeError = 0.5;

    /// <summary>With a smaller gamma shape the upper limit runs away. Study: Variance, 20 bursts.</summary>
    private const double MinShape = 1;

    /// <summary>Blocks so many bandwidths wide hold whole clusters. Study: Variance, bursts.</summary>
    private const double BandwidthsPerBlock = 4;

    // Fewer blocks show no fourth cumulant, and more only cost time.
    private const double MinBlocks = 16;
    private const double MaxBlocks = 16_384;

    /// <summary>
    /// The isotropic correction cancels about three quarters of the edge term. Study: Variance, Isotropic.
    /// </summary>
    private const double IsotropicEdgeShare = 0.25;

    /// <summary>The edge term treats the boundary as flat, which for a wide kernel could make it negative.</summary>
    private const double MinShareAboutMean = 0.25;

    /// <summary>The edge term only sets the size of the error, so it need not be exact.</summary>
    private const int QuadratureOrder = 12;

    private readonly Dictionary<int, BlockMoments> _momentsByBlocks = [];

    /// <summary>
    /// The variance of an estimate near σ² = level: 2σ⁴ a term, as in a Gaussian field. In regular patterns a sharp
    /// kernel also picks up short waves, whose power is λ.
    /// </summary>
    public static double Gaussian(Sample sample, double level, RawEstimate estimate, bool isSmooth)
    {
        double leakage = Math.Min(1, LeakageAtSpacing * sample.Spacing / estimate.Bandwidth);
        if (isSmooth)
        {
            leakage = leakage * leakage * leakage;
        }

        double shortWaveExcess = Math.Max(0, sample.Intensity.Squared() - level * level);
        return 2 * (level * level + shortWaveExcess * leakage) / estimate.Terms;
    }

    /// <summary>A χ² interval with matching variance, widened by the symmetric error from the edge.</summary>
    public VarianceInterval Of(RawEstimate estimate, double tail)
    {
        double value = estimate.Variance;
        BlockMoments blocks = MomentsAt(estimate.Bandwidth);
        double edgeFactor = EdgeFactor(estimate.Bandwidth);

        // The blocks give a rough σ² that is positive and has no edge term.
        double roughLevel = Math.Max(blocks.Variance, WaveRule.Rate.MinCountVariance / sample.Volume);
        bool EdgeErrorExceeds(double share) => edgeFactor > share.Squared() * roughLevel;
        double level = value <= 0 || EdgeErrorExceeds(MaxTrustedEdgeError) ? roughLevel : value;

        double interiorVariance = GaussianTerm(estimate, level) + FourthCumulant(blocks, level) / sample.Volume;
        double edgeVariance = edgeFactor * level;

        double z = Quantiles.Normal(tail);
        (double below, double above) = GammaMargins(level, interiorVariance, z);
        double lower = value - Math.Sqrt(below * below + z * z * edgeVariance);
        double upper = value + Math.Sqrt(above * above + z * z * edgeVariance);
        return new VarianceInterval(
            StandardError: Math.Sqrt(interiorVariance + edgeVariance),
            Lower: value > 0 ? Math.Max(0, lower) : lower,
            Upper: upper,
            IsSwampedByEdge: EdgeErrorExceeds(SwampingEdgeError)
        );
    }

    /// <summary>
    /// How far the limits lie from an estimate that is gamma distributed with this mean and variance.
    /// </summary>
    private static (double Below, double Above) GammaMargins(double mean, double variance, double z)
    {
        double shape = Math.Max(MinShape, mean * mean / variance);

        // This is the mean, unless the shape was raised.
        double scale = Math.Sqrt(variance * shape);
        double below = scale * (1 - shape / Quantiles.Gamma(shape, z));
        double above = scale * (shape / Quantiles.Gamma(shape, -z) - 1);
        return (below, above);
    }

    private double GaussianTerm(RawEstimate estimate, double level)
    {
        if (request.UsesWaves)
        {
            return 2 * level * level / estimate.Terms;
        }

        bool isSmooth = request.Weight(sample.Dimension, estimate.Bandwidth) is not StepFunction;
        return Gaussian(sample, level, estimate, isSmooth);
    }

    /// <summary>
    /// What the blocks show, but at least the σ²φ² of Poisson bursts of one size. Study: Variance, 20 and 100 bursts.
    /// </summary>
    private double FourthCumulant(BlockMoments blocks, double level) =>
        Math.Max(blocks.FourthCumulant, level * (level / sample.Intensity).Squared());

    /// <summary>The number of blocks is rounded to a power of 4, so that bandwidths share a tally.</summary>
    private BlockMoments MomentsAt(double bandwidth)
    {
        double blockVolume = Math.Pow(BandwidthsPerBlock * bandwidth, sample.Dimension);
        double wanted = (sample.Volume / blockVolume).Clamp(MinBlocks, MaxBlocks);
        int powerOfFour = (int)Math.Round(Math.Log(wanted, 4));
        int blocks = 1 << (2 * powerOfFour);
        if (!_momentsByBlocks.TryGetValue(blocks, out BlockMoments moments))
        {
            moments = BlockMoments.Of(sample.WithoutGaps().Interior(), blocks);
            _momentsByBlocks[blocks] = moments;
        }

        return moments;
    }

    /// <summary>
    /// The edge adds σ² times this to the variance: 4λ² |∂W| ∫D(t)² dt/|W|², where D(t) is the kernel's mass past a
    /// plane at distance t, taken about its mean over the window. Study: Variance, named estimators.
    /// </summary>
    private double EdgeFactor(double bandwidth)
    {
        if (request.Estimator is not (Estimator.Kernel or Estimator.ProductDensity or Estimator.Isotropic))
        {
            return 0;
        }

        RadialFunction weight = request.Weight(sample.Dimension, bandwidth);
        double Integrate(Func<double, double> function, double from) =>
            Quadrature.Integrate(function, from, weight.Range, QuadratureOrder);
        double MassPast(double t) => Integrate(r => weight.At(r) * Balls.CapArea(sample.Dimension, r, t), from: t);

        double boundary = sample.Region.Boundary(bandwidth);
        double mass = Integrate(MassPast, from: 0);
        double squaredMass = Integrate(t => MassPast(t).Squared(), from: 0);
        double shareAboutMean = 1 - boundary * mass * mass / (squaredMass * sample.Volume);
        double spread = boundary * squaredMass * Math.Max(MinShareAboutMean, shareAboutMean);

        double uncancelled = request.Estimator == Estimator.Isotropic ? IsotropicEdgeShare : 1;
        return 4 * uncancelled * sample.Intensity.Squared() * spread / sample.Volume.Squared();
    }
}
