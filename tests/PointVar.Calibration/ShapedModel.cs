using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>A process whose clusters have more than one size.</summary>
internal abstract record ShapedModel(int Dimension) : ProcessModel(Dimension)
{
    /// <summary>A Gaussian child strays further than this many standard deviations once in 10⁹.</summary>
    protected const double GaussianReach = 6;

    /// <summary>g(r) in the plane, averaged over directions.</summary>
    public abstract double PairCorrelation(double distance);

    /// <summary>
    /// The planar density of the difference of two Gaussian offsets, each of the given variance an axis.
    /// </summary>
    protected static double SiblingDensity(double distance, double variance) =>
        Math.Exp(-distance.Squared() / (4 * variance)) / (4 * Math.PI * variance);
}
