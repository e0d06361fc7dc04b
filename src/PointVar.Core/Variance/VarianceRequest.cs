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
    /// <summary>Null lets the data choose one.</summary>
    public double[]? Bandwidths { get; init; }

    /// <summary>s of the product-density estimator; null for a quarter of the bandwidth.</summary>
    public double? Smoothing { get; init; }

    public bool UsesKernel => Estimator is Estimator.Kernel or Estimator.Centered;

    public bool UsesWaves => Estimator is Estimator.Spectral or Estimator.Cosine;

    /// <summary>The weight w of a pair at each distance.</summary>
    public RadialFunction Weight(int dimension, double bandwidth) => (Estimator, Kernel) switch
    {
        (Estimator.ProductDensity, _) => new SmoothedStep(dimension, bandwidth, Smoothing ?? bandwidth / 4),
        (_, PairKernel.HalfBall) when UsesKernel => new ParabolaFunction(0, bandwidth),
        (_, PairKernel.Cone) when UsesKernel => new ConeFunction(bandwidth),
        _ => new StepFunction(bandwidth),
    };

    /// <summary>Ω = ∫w.</summary>
    public double WeightVolume(int dimension, double bandwidth) => Arithmetic.BallVolume(dimension, bandwidth)
        * (!UsesKernel || Kernel == PairKernel.Cylinder ? 1 : Kernel == PairKernel.HalfBall ? 2.0 / (dimension + 2) : 1.0 / (dimension + 1));

    /// <summary>The share of a ball of radius s that lies within the bandwidth.</summary>
    private sealed record SmoothedStep(int Dimension, double Bandwidth, double Radius) : RadialFunction(Bandwidth + Radius)
    {
        public override double[] Breaks => [0, Math.Abs(Bandwidth - Radius), Range];

        public override double At(double distance) => Balls.Intersection(Dimension, Bandwidth, Radius, distance) / Arithmetic.BallVolume(Dimension, Radius);
    }
}
