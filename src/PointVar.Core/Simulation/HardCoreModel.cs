namespace PointVar.Simulation;

/// <summary>Matérn's second model: a Poisson point survives unless an older one lies within the hard-core distance.</summary>
internal sealed record HardCoreModel(int Dimension, double ProposalRate, double Distance) : ProcessModel(Dimension)
{
    public override double Intensity => Survival(Core);

    /// <summary>1 + λ∫(g − 1), where g is 0 within the hard core and 1 past twice its radius.</summary>
    public override double Dispersion =>
        1 - Intensity * Core + Quadrature.Integrate(r => (ProductDensity(r) / Intensity - Intensity) * Arithmetic.SphereArea(Dimension, r), Distance, 2 * Distance, 128);

    private double Core => Arithmetic.BallVolume(Dimension, Distance);

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        PointSet proposals = PointSet.From(Dimension, [.. Scatter(region, Distance, ProposalRate, 1, draws)]);
        double[] births = Arithmetic.Tabulate(proposals.Length, _ => draws.Uniform());
        var removed = new bool[proposals.Length];
        PairSums.ForEachPair(new(proposals, region), Distance, 10, work, (i, j) => removed[births[i] > births[j] ? i : j] = true);
        for (int i = 0; i < proposals.Length; i++)
            if (!removed[i]) emit(proposals[i]);
    }

    private double Survival(double volume) => -MathNet.Numerics.SpecialFunctions.Expm1(-ProposalRate * volume) / volume;

    /// <summary>The paper misprints G, which is the volume of the union of two balls at distance r.</summary>
    public double ProductDensity(double r)
    {
        double union = 2 * Core - Balls.Intersection(Dimension, Distance, Distance, r);
        return 2 * (Survival(Core) - Survival(union)) / (union - Core);
    }
}
