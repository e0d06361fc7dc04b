using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>The events of independent processes together.</summary>
internal sealed record SuperposedModel(params ProcessModel[] Parts) : ShapedModel(Parts[0].Dimension)
{
    public override double Intensity => Parts.Sum(part => part.Intensity);

    public override double Dispersion => Parts.Sum(part => part.Intensity * part.Dispersion) / Intensity;

    public override double PairCorrelation(double distance)
    {
        double ExcessOf(ProcessModel part) =>
            (part.Intensity / Intensity).Squared() * (PairStudy.PairCorrelation(part, distance) - 1);

        return 1 + Parts.Sum(ExcessOf);
    }

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (ProcessModel part in Parts)
        {
            PointSet points = part.Simulate(region, draws, work).Points;
            for (int i = 0; i < points.Length; i++)
            {
                emit(points[i]);
            }
        }
    }
}
