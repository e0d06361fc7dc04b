using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Clusters of clusters: each point of a Thomas process gives way to a Gaussian cluster of its own.</summary>
internal sealed record NestedModel(ClusterModel Centres, double Size, double Spread) : ShapedModel(Centres.Dimension)
{
    public override double Intensity => Centres.Intensity * Size;

    public override double Dispersion => 1 + Size * Centres.Dispersion;

    public override double PairCorrelation(double distance)
    {
        double siblings = SiblingDensity(distance, Spread.Squared());
        double cousins = Centres.ClusterSize * SiblingDensity(distance, Spread.Squared() + Centres.Scale.Squared());
        return 1 + (siblings + cousins) / Centres.Intensity;
    }

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        Point margin = Point.From(axis => axis < Dimension ? GaussianReach * Spread : 0);
        var widened = new Box(Dimension, region.Minimum - margin, region.Maximum + margin);
        var centres = Centres.Simulate(widened, draws, work).Points;
        for (int centre = 0; centre < centres.Length; centre++)
        {
            for (int left = draws.Count(Size); left > 0; left--)
            {
                emit(centres[centre] + Point.From(axis => axis < Dimension ? Spread * draws.Gaussian() : 0));
            }
        }
    }
}
