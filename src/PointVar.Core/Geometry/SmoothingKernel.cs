namespace PointVar.Geometry;

internal enum KernelShape
{
    Uniform,
    Epanechnikov,
    Gaussian,
}

/// <summary>A weight that is 1 at distance 0. The bandwidth is the radius, or the Gaussian's standard deviation.</summary>
internal sealed record SmoothingKernel(KernelShape Shape, double Bandwidth)
{
    /// <summary>The Gaussian is cut where its weight is under 4·10⁻⁶.</summary>
    public double Range => Shape == KernelShape.Gaussian ? 5 * Bandwidth : Bandwidth;

    /// <summary>The radius of the uniform kernel that averages about as many events.</summary>
    public double UniformRadius => Bandwidth * (Shape == KernelShape.Uniform ? 1 : Shape == KernelShape.Gaussian ? 1.8 : 0.85);

    /// <summary>For a distance within the range.</summary>
    public double At(double squaredDistance) => Shape switch
    {
        KernelShape.Uniform => 1,
        KernelShape.Epanechnikov => Math.Max(0, 1 - squaredDistance / Bandwidth.Squared()),
        _ => Math.Exp(-squaredDistance / (2 * Bandwidth.Squared())),
    };

    /// <summary>In the plane, the mass per radian out to a squared distance.</summary>
    public double MassWithin(double square) => Shape switch
    {
        KernelShape.Uniform => square / 2,
        KernelShape.Epanechnikov => square / 2 * (1 - square / (2 * Bandwidth.Squared())),
        _ => -Bandwidth.Squared() * MathNet.Numerics.SpecialFunctions.Expm1(-square / (2 * Bandwidth.Squared())),
    };
}
