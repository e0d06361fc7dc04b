using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>A Poisson process on a line, drawn in order so that dense runs need no sorting.</summary>
internal sealed record OrderedPoissonModel(double Rate) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        double time = region.Minimum.X;
        while (time < region.Maximum.X)
        {
            time += draws.Exponential(1 / Rate);
            emit(new Point(time));
        }
    }
}
