using MathNet.Numerics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

/// <summary>
/// A log-Gaussian Cox process: Poisson events whose log intensity is a Gaussian field with covariance
/// Variance × exp(−r/Scale). The field is constant in small cells, whose grid lies at random.
/// </summary>
internal sealed record LogGaussianModel(int Dimension, double Rate, double Variance, double Scale)
    : ProcessModel(Dimension)
{
    /// <summary>The series for σ² has converged once a term is this share of the sum.</summary>
    private const double SeriesTolerance = 1e-17;

    /// <summary>
    /// Cells in the distance over which g falls by e, finest first. The coarsest raises σ² by 2% on a line, and by
    /// less in the plane and in space.
    /// </summary>
    private static readonly double[] CellsPerDecay = [4, 3, 2];

    /// <summary>A line is cheap, and its cells show in σ² sooner.</summary>
    private static readonly double[] CellsPerDecayOnLine = [16, 8, 4, 2];

    public override double Intensity => Rate;

    /// <summary>1 + λ∫(g − 1), where g − 1 = Σ vⁿ exp(−nr/s)/n! and ∫exp(−nr/s) = d! κ (s/n)ᵈ.</summary>
    public override double Dispersion
    {
        get
        {
            double sum = 0;
            double coefficient = Variance;
            for (int n = 1; coefficient > SeriesTolerance * sum; n++)
            {
                sum += coefficient / Math.Pow(n, Dimension);
                coefficient *= Variance / (n + 1);
            }

            return 1 + Rate * SpecialFunctions.Factorial(Dimension) * Arithmetic.BallVolume(Dimension, Scale) * sum;
        }
    }

    public double PairCorrelation(double distance) => Math.Exp(Variance * Math.Exp(-distance / Scale));

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        RequireAffordable(Rate * region.BoundsVolume);
        GaussianField field = FieldOver(region, work);
        Point step = Point.From(axis => axis < Dimension ? field.Step : 1);
        var firstCell = new Box(Dimension, default, Point.From(axis => axis < Dimension ? field.Step : 0));
        var grid = new Grid(Dimension, region.Minimum - draws.InBox(firstCell), step, field.Cells);

        double[] values = field.Draw(draws, work);
        double deviation = Math.Sqrt(Variance);
        for (int cell = 0; cell < values.Length; cell++)
        {
            double intensity = Rate * Math.Exp(deviation * values[cell] - Variance / 2);
            Point low = Point.From(axis => grid.Edge(axis, grid.Position(cell, axis)));
            foreach (Point place in ScatterInCell(region, low, field.Step, intensity, draws))
            {
                emit(place);
            }
        }
    }

    /// <summary>
    /// Only the part within the bounds is filled, since a long scale makes a cell far larger than they.
    /// </summary>
    private IEnumerable<Point> ScatterInCell(Region region, Point low, double side, double intensity, Draws draws)
    {
        Point from = Point.From(axis => Math.Max(region.Minimum[axis], low[axis]));
        Point to = Point.From(axis => Math.Min(region.Maximum[axis], low[axis] + side));
        bool isInBounds = Enumerable.Range(0, Dimension).All(axis => from[axis] < to[axis]);
        return isInBounds ? Scatter(new Box(Dimension, from, to), margin: 0, intensity, yield: 1, draws) : [];
    }

    private GaussianField FieldOver(Region region, Work work)
    {
        // Near 0, log g falls by Variance/Scale a unit of distance.
        double decay = Scale / Math.Max(1, Variance);
        double[] cellsPerDecay = Dimension == 1 ? CellsPerDecayOnLine : CellsPerDecay;
        return new GaussianField(region, Scale, Array.ConvertAll(cellsPerDecay, cells => decay / cells), work);
    }
}
