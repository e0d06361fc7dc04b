namespace PointVar.Simulation;

/// <summary>Poisson parents, each with a Poisson number of children: uniform in a ball (Matérn), or Gaussian (Thomas).</summary>
internal sealed record ClusterModel(int Dimension, double Rate, double ClusterSize, double Scale, bool IsGaussian) : ProcessModel(Dimension)
{
    /// <summary>A Gaussian child strays further than this once in 10⁹.</summary>
    private const double GaussianReach = 6;

    public override double Intensity => Rate;

    public override double Dispersion => 1 + ClusterSize;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        var cube = new Box(Dimension, Point.From(axis => axis < Dimension ? -1 : 0), Point.From(axis => axis < Dimension ? 1 : 0));
        foreach (Point parent in Scatter(region, Scale * (IsGaussian ? GaussianReach : 1), Rate / ClusterSize, ClusterSize, draws))
            for (int child = draws.Count(ClusterSize); child > 0; child--) emit(parent + Scale * Offset(cube, draws));
    }

    private Point Offset(Box cube, Draws draws)
    {
        if (IsGaussian) return new(draws.Gaussian(), Dimension > 1 ? draws.Gaussian() : 0, Dimension > 2 ? draws.Gaussian() : 0);
        while (true)
        {
            Point offset = draws.InBox(cube);
            if (offset.Length <= 1) return offset;
        }
    }
}
