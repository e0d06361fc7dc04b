using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;

namespace PointVar.Variance;

internal enum Estimator
{
    Auto,
    Kernel,
    Isotropic,
    ProductDensity,
    Spectral,
    Cosine,
    Centered,
    Binned,
}

internal enum PairKernel
{
    Cylinder,
    HalfBall,
    Cone,
}

/// <summary>Which estimates of σ² are wanted. Lengths are in internal units.</summary>
internal sealed record VarianceRequest(Estimator Estimator, PairKernel Kernel = PairKernel.Cylinder)
{
    /// <summary>The default smoothing, as a share of the bandwidth: it blurs the edge and keeps the reach.</summary>
    private const double DefaultSmoothingShare = 0.25;

    /// <summary>Null lets the data choose one.</summary>
    public double[]? Bandwidths { get; init; }

    /// <summary>s of the product-density estimator; null for a quarter of the bandwidth.</summary>
    public double? Smoothing { get; init; }

    public bool UsesKernel => Estimator is Estimator.Kernel or Estimator.Centered;

    public bool UsesWaves => Estimator is Estimator.Spectral or Estimator.Cosine;

    /// <summary>The estimators that take no kernel ignore the one that was asked for.</summary>
    public PairKernel EffectiveKernel => UsesKernel ? Kernel : PairKernel.Cylinder;

    public double SmoothingAt(double bandwidth) => Smoothing ?? DefaultSmoothingShare * bandwidth;

    /// <summary>The weight w of a pair at each distance.</summary>
    public RadialFunction Weight(int dimension, double bandwidth)
    {
        if (Estimator == Estimator.ProductDensity)
        {
            return new SmoothedStep(dimension, bandwidth, SmoothingAt(bandwidth));
        }

        return EffectiveKernel switch
        {
            PairKernel.HalfBall => new ParabolaFunction(0, bandwidth),
            PairKernel.Cone => new ConeFunction(bandwidth),
            _ => new StepFunction(bandwidth),
        };
    }

    /// <summary>Ω = ∫w.</summary>
    public double WeightVolume(int dimension, double bandwidth)
    {
        double meanOverBall = EffectiveKernel switch
        {
            PairKernel.HalfBall => 2.0 / (dimension + 2),
            PairKernel.Cone => 1.0 / (dimension + 1),
            _ => 1,
        };
        return Arithmetic.BallVolume(dimension, bandwidth) * meanOverBall;
    }

    /// <summary>The share of a ball of radius s that lies within the bandwidth.</summary>
    private sealed record SmoothedStep(int Dimension, double Bandwidth, double Radius)
        : RadialFunction(Bandwidth + Radius)
    {
        public override double[] Breaks => [0, Math.Abs(Bandwidth - Radius), Range];

        public override double At(double distance) =>
            Balls.Intersection(Dimension, Bandwidth, Radius, distance) / Arithmetic.BallVolume(Dimension, Radius);
    }
}
