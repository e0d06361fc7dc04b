using MathNet.Numerics;
using PointVar.Numerics;

namespace PointVar.Geometry;

internal enum KernelShape
{
    Uniform,
    Epanechnikov,
    Gaussian,
}

/// <summary>
/// A weight that is 1 at distance 0. The bandwidth is the radius, or the Gaussian's standard deviation.
/// </summary>
internal sealed record SmoothingKernel(KernelShape Shape, double Bandwidth)
{
    /// <summary>In standard deviations. The Gaussian is cut where its weight is under 4·10⁻⁶.</summary>
    private const double GaussianRange = 5;

    /// <summary>Equal (∫w)²/∫w² gives √π on a line and 2 in the plane.</summary>
    private const double GaussianUniformRadius = 1.8;

    /// <summary>Equal (∫w)²/∫w² gives 5/6 on a line and √3/2 in the plane.</summary>
    private const double EpanechnikovUniformRadius = 0.85;

    public double Range => Shape == KernelShape.Gaussian ? GaussianRange * Bandwidth : Bandwidth;

    /// <summary>The radius of the uniform kernel that averages about as many events.</summary>
    public double UniformRadius =>
        Shape switch
        {
            KernelShape.Uniform => Bandwidth,
            KernelShape.Epanechnikov => EpanechnikovUniformRadius * Bandwidth,
            _ => GaussianUniformRadius * Bandwidth,
        };

    /// <summary>For a distance within the range.</summary>
    public double At(double squaredDistance) =>
        Shape switch
        {
            KernelShape.Uniform => 1,
            KernelShape.Epanechnikov => Math.Max(0, 1 - squaredDistance / Bandwidth.Squared()),
            _ => Math.Exp(-squaredDistance / (2 * Bandwidth.Squared())),
        };

    /// <summary>On a line, the mass in an interval within the range. The centre may lie outside it.</summary>
    public double MassBetween(double centre, (double From, double To) interval)
    {
        double from = interval.From - centre;
        double to = interval.To - centre;
        double meanSquaredDistance = (from * from + from * to + to * to) / 3;
        return Shape switch
        {
            KernelShape.Uniform => to - from,
            KernelShape.Epanechnikov => (to - from) * (1 - meanSquaredDistance / Bandwidth.Squared()),
            _ => Math.Sqrt(2 * Math.PI) * Bandwidth * (Tails.Normal(from / Bandwidth) - Tails.Normal(to / Bandwidth)),
        };
    }

    /// <summary>In the plane, the mass per radian out to a squared distance.</summary>
    public double MassWithin(double squaredDistance) =>
        Shape switch
        {
            KernelShape.Uniform => squaredDistance / 2,
            KernelShape.Epanechnikov => squaredDistance / 2 * (1 - squaredDistance / (2 * Bandwidth.Squared())),
            _ => -Bandwidth.Squared() * SpecialFunctions.Expm1(-squaredDistance / (2 * Bandwidth.Squared())),
        };
}
