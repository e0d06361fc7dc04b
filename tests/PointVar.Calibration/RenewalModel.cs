using MathNet.Numerics.Distributions;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Independent gamma gaps.</summary>
internal sealed record RenewalModel(double Rate, double Shape) : ProcessModel(1)
{
    /// <summary>The process starts a random number of mean gaps early, to be stationary in the window.</summary>
    private const double MinBurnInGaps = 100;
    private const double MaxBurnInGaps = 200;

    public override double Intensity => Rate;

    public override double Dispersion => 1 / Shape;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        double time = region.Minimum.X - draws.Uniform(MinBurnInGaps, MaxBurnInGaps) / Rate;
        while (time < region.Maximum.X)
        {
            emit(new Point(time));
            time += Gamma.Sample(draws.Source, Shape, Shape * Rate);
        }
    }
}
