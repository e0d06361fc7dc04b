using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Calibration;

/// <summary>Poisson clusters whose Gaussian spread is longer on the first axis than on the second.</summary>
internal sealed record ElongatedModel(double Parents, double Size, double Along, double Across) : ShapedModel(2)
{
    /// <summary>At long distances nearly all the pairs lie in a narrow range of directions.</summary>
    private const int Directions = 128;

    public override double Intensity => Parents * Size;

    public override double Dispersion => 1 + Size;

    public override double PairCorrelation(double distance)
    {
        double DensityTowards(double angle)
        {
            var scaled = new Point(Math.Cos(angle) / Along, Math.Sin(angle) / Across);
            return SiblingDensity(distance * scaled.Length, variance: 1) / (Along * Across);
        }

        const double RightAngle = Math.PI / 2;
        return 1 + Quadrature.Integrate(DensityTowards, 0, RightAngle, Directions) / RightAngle / Parents;
    }

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point parent in Scatter(region, GaussianReach * Along, Parents, Size, draws))
        {
            for (int left = draws.Count(Size); left > 0; left--)
            {
                emit(parent + new Point(Along * draws.Gaussian(), Across * draws.Gaussian()));
            }
        }
    }
}
