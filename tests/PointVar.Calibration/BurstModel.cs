using MathNet.Numerics.Distributions;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Poisson bursts of random size, whose events follow the start after exponential delays.</summary>
/// <param name="Bursts">The bursts in a unit of length.</param>
/// <param name="LogVariance">The variance of the log of a log-normal size; null for geometric sizes.</param>
internal sealed record BurstModel(double Bursts, double MeanDelay, double? LogVariance = null) : ProcessModel(1)
{
    private const double MeanSize = 10;

    /// <summary>Bursts start up to this many mean delays before the window. A longer delay has chance e⁻²⁰.</summary>
    private const double MarginInDelays = 20;

    public override double Intensity => Bursts * MeanSize;

    /// <summary>
    /// E S²/E S, for the size S. Rounding a log-normal size at random keeps its mean, and adds about 1/6 to its
    /// variance.
    /// </summary>
    public override double Dispersion =>
        LogVariance is { } variance ? MeanSize * Math.Exp(variance) + 1 / (6 * MeanSize) : 2 * MeanSize - 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point start in Scatter(region, MarginInDelays * MeanDelay, Bursts, MeanSize, draws))
        {
            int size = DrawSize(draws);
            for (int i = 0; i < size; i++)
            {
                emit(new Point(start.X + draws.Exponential(MeanDelay)));
            }
        }
    }

    private int DrawSize(Draws draws)
    {
        if (LogVariance is not { } variance)
        {
            return Geometric.Sample(draws.Source, 1 / MeanSize);
        }

        double logNormal = MeanSize * Math.Exp(Math.Sqrt(variance) * draws.Gaussian() - variance / 2);
        return (int)(logNormal + draws.Uniform());
    }
}
