using MathNet.Numerics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Simulation;

/// <summary>
/// Matérn's second model: a Poisson point survives unless an older one lies within the hard-core distance.
/// </summary>
internal sealed record HardCoreModel(int Dimension, double ProposalRate, double Distance) : ProcessModel(Dimension)
{
    /// <summary>The dispersion is a small difference of large terms, and is integrated only once.</summary>
    private const int QuadratureOrder = 128;

    /// <summary>What a call for each pair costs, next to one vectorised pair.</summary>
    private const double EffortPerPair = 10;

    public override double Intensity => SurvivorRate(CoreVolume);

    /// <summary>1 + λ∫(g − 1), where g is 0 within the hard core and 1 past twice its radius.</summary>
    public override double Dispersion
    {
        get
        {
            double ExcessAt(double r) =>
                (ProductDensity(r) / Intensity - Intensity) * Arithmetic.SphereArea(Dimension, r);

            double pastCore = Quadrature.Integrate(ExcessAt, Distance, 2 * Distance, QuadratureOrder);
            return 1 - Intensity * CoreVolume + pastCore;
        }
    }

    private double CoreVolume => Arithmetic.BallVolume(Dimension, Distance);

    /// <summary>The paper misprints G, which is the volume of the union of two balls at distance r.</summary>
    public double ProductDensity(double r)
    {
        double union = 2 * CoreVolume - Balls.Intersection(Dimension, Distance, Distance, r);
        return 2 * (SurvivorRate(CoreVolume) - SurvivorRate(union)) / (union - CoreVolume);
    }

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        PointSet proposals = PointSet.From(Dimension, [.. Scatter(region, Distance, ProposalRate, yield: 1, draws)]);
        double[] births = Arithmetic.Tabulate(proposals.Length, _ => draws.Uniform());
        var isRemoved = new bool[proposals.Length];

        void RemoveYounger(int i, int j)
        {
            int younger = births[i] > births[j] ? i : j;
            isRemoved[younger] = true;
        }

        PairSums.ForEachPair(new Sample(proposals, region), Distance, EffortPerPair, work, RemoveYounger);
        for (int i = 0; i < proposals.Length; i++)
        {
            if (!isRemoved[i])
            {
                emit(proposals[i]);
            }
        }
    }

    /// <summary>(1 − exp(−ρV))/V: the rate of proposals that are the oldest in a volume V around them.</summary>
    private double SurvivorRate(double volume) => -SpecialFunctions.Expm1(-ProposalRate * volume) / volume;
}
