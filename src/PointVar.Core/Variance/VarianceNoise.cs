namespace PointVar.Variance;

/// <summary>The sampling error of estimates of σ² from one sample. Theorem 2's τ² overstates it, and omits the edge.</summary>
internal sealed class VarianceNoise(Sample sample, VarianceRequest request)
{
    private readonly Dictionary<int, BlockMoments> _moments = [];

    /// <summary>
    /// 2σ⁴ a term, as in a Gaussian field. In regular patterns a sharp kernel also picks up short waves, whose power is λ.
    /// </summary>
    public static double Gaussian(Sample sample, double level, RawEstimate estimate, bool isSmooth)
    {
        double leak = Math.Min(1, sample.Spacing / (8 * estimate.Bandwidth));
        return 2 * (level * level + Math.Max(0, sample.Intensity.Squared() - level * level) * (isSmooth ? leak * leak * leak : leak)) / estimate.Terms;
    }

    /// <summary>A χ² interval with matching variance, widened by the symmetric error from the edge.</summary>
    public (double StandardError, double Lower, double Upper, bool IsEdgeBound) Of(RawEstimate estimate, double tail)
    {
        BlockMoments blocks = MomentsAt(estimate.Bandwidth);
        double edgeFactor = EdgeFactor(estimate.Bandwidth), value = estimate.Variance, z = Quantiles.Normal(tail);
        double rough = Math.Max(blocks.Variance, 0.25 / sample.Volume);

        // An estimate that noise may have carried far from σ² cannot say how large the noise is.
        bool isEdgeBound = edgeFactor > rough / 16;
        double level = value <= 0 || isEdgeBound ? rough : value;
        double cumulant = Math.Max(blocks.FourthCumulant, level * (level / sample.Intensity).Squared());
        double core = (request.UsesWaves ? 2 * level * level / estimate.Terms : Gaussian(sample, level, estimate, request.Weight(sample.Dimension, estimate.Bandwidth) is not StepFunction))
            + cumulant / sample.Volume;
        double edge = edgeFactor * level, shape = Math.Max(1, level * level / core);
        double stretch = Math.Sqrt(core * shape);
        double below = stretch * (1 - shape / Quantiles.Gamma(shape, z)), above = stretch * (shape / Quantiles.Gamma(shape, -z) - 1);
        double lower = value - Math.Sqrt(below * below + z * z * edge);
        return (Math.Sqrt(core + edge), value > 0 ? Math.Max(0, lower) : lower, value + Math.Sqrt(above * above + z * z * edge), edgeFactor > rough / 4);
    }

    /// <summary>Blocks about four bandwidths wide. Their number is a power of 4, so that bandwidths share a tally.</summary>
    private BlockMoments MomentsAt(double bandwidth)
    {
        double blocks = (sample.Volume / Math.Pow(4 * bandwidth, sample.Dimension)).Clamp(16, 16384);
        int rounded = 1 << (2 * (int)Math.Round(Math.Log(blocks, 4)));
        return _moments.TryGetValue(rounded, out BlockMoments known) ? known : _moments[rounded] = BlockMoments.Of(sample.Interior(), rounded);
    }

    /// <summary>
    /// The edge adds σ² times this to the variance: 4λ² |∂W| ∫D(t)² dt/|W|², where D(t) is the kernel's mass past a
    /// plane at distance t. The isotropic correction cancels about three quarters of it.
    /// </summary>
    private double EdgeFactor(double bandwidth)
    {
        if (request.Estimator is not (Estimator.Kernel or Estimator.ProductDensity or Estimator.Isotropic)) return 0;
        RadialFunction weight = request.Weight(sample.Dimension, bandwidth);
        double MassPast(double plane) => Quadrature.Integrate(r => weight.At(r) * Balls.CapArea(sample.Dimension, r, plane), plane, weight.Range, 12);
        double boundary = sample.Region.Boundary(bandwidth), first = Quadrature.Integrate(MassPast, 0, weight.Range, 12);
        double second = Quadrature.Integrate(plane => MassPast(plane).Squared(), 0, weight.Range, 12);
        double spread = boundary * second * Math.Max(0.25, 1 - boundary * first * first / (second * sample.Volume));
        return (request.Estimator == Estimator.Isotropic ? 1 : 4) * sample.Intensity.Squared() * spread / sample.Volume.Squared();
    }
}
