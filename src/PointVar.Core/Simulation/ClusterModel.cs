using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

/// <summary>
/// Poisson parents, each with a Poisson number of children: uniform in a ball (Matérn), or Gaussian (Thomas).
/// </summary>
internal sealed record ClusterModel(int Dimension, double Rate, double ClusterSize, double Scale, bool IsGaussian)
    : ProcessModel(Dimension)
{
    /// <summary>A Gaussian child strays further than this many standard deviations once in 10⁹.</summary>
    private const double GaussianReach = 6;

    public override double Intensity => Rate;

    public override double Dispersion => 1 + ClusterSize;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        Point corner = Point.From(axis => axis < Dimension ? 1 : 0);
        var cube = new Box(Dimension, default(Point) - corner, corner);
        double reach = IsGaussian ? Scale * GaussianReach : Scale;
        double parentRate = Rate / ClusterSize;

        foreach (Point parent in Scatter(region, reach, parentRate, ClusterSize, draws))
        {
            int children = draws.Count(ClusterSize);
            for (int child = 0; child < children; child++)
            {
                Point offset = IsGaussian ? GaussianOffset(draws) : InUnitBall(cube, draws);
                emit(parent + Scale * offset);
            }
        }
    }

    /// <summary>By rejection from the cube around the ball.</summary>
    private static Point InUnitBall(Box cube, Draws draws)
    {
        while (true)
        {
            Point offset = draws.InBox(cube);
            if (offset.Length <= 1)
            {
                return offset;
            }
        }
    }

    private Point GaussianOffset(Draws draws)
    {
        double x = draws.Gaussian();
        double y = Dimension > 1 ? draws.Gaussian() : 0;
        double z = Dimension > 2 ? draws.Gaussian() : 0;
        return new Point(x, y, z);
    }
}
