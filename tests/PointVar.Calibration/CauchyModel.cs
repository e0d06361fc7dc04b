using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Calibration;

/// <summary>Poisson clusters with heavy tails: each offset is Student's t with one degree of freedom.</summary>
internal sealed record CauchyModel(int Dimension, double Parents, double Size, double Scale) : ShapedModel(Dimension)
{
    /// <summary>One child in this many strays further than this many scales, and may be lost.</summary>
    private const double Reach = 200;

    public override double Intensity => Parents * Size;

    public override double Dispersion => 1 + Size;

    /// <summary>The difference of two offsets has the same shape, at twice the scale.</summary>
    public override double PairCorrelation(double distance)
    {
        double scale = 2 * Scale;
        return 1 + Math.Pow(1 + (distance / scale).Squared(), -1.5) / (2 * Math.PI * scale.Squared() * Parents);
    }

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point parent in Scatter(region, Reach * Scale, Parents, Size, draws))
        {
            for (int left = draws.Count(Size); left > 0; left--)
            {
                Point direction = Point.From(axis => axis < Dimension ? draws.Gaussian() : 0);
                emit(parent + Scale / Math.Abs(draws.Gaussian()) * direction);
            }
        }
    }
}
