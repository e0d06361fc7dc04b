using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

/// <summary>Independent points at a constant rate.</summary>
internal sealed record PoissonModel(int Dimension, double Rate) : ProcessModel(Dimension)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point point in Scatter(region, margin: 0, Rate, yield: 1, draws))
        {
            emit(point);
        }
    }
}
