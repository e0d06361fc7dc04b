using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Tests;

public class SimulationTests
{
    [Theory]
    [InlineData("MaternCluster", 1, 0.4)]
    [InlineData("Thomas", 3, 0.1)]
    [InlineData("MaternHardCore", 1, 0.4)]
    [InlineData("MaternHardCore", 3, 0.4)]
    [InlineData("Hawkes", 1, 0.4)]
    [InlineData("LogGaussian", 1, 4)]
    public void CountsHaveTheExactMoments(string kind, int dimension, double scale)
    {
        const double Volume = 1000;
        var process = new PointProcess(
            new(Enum.Parse<ProcessKind>(kind), Dimension: dimension, Scale: Length.Of("Scale", scale))
        );
        double side = Math.Pow(Volume, 1.0 / dimension);
        var window = PointWindow.OfBox(new double[dimension], Arithmetic.Tabulate(dimension, _ => side));

        double[] counts = Simulated.Runs<double>(600, draws =>
            process.Simulate(window, null, draws, Make.Serial).Count
        );

        double mean = Volume * process.Intensity;
        double variance = Volume * process.AsymptoticVariance;
        Sampling.Mean((mean, mean), counts);
        Sampling.Mean((variance, variance), counts.Select(count => (count - mean).Squared()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheLogGaussianVarianceIsTheIntegralOfItsPairCorrelation(int dimension)
    {
        var model = new LogGaussianModel(dimension, Rate: 50, Variance: 2, Scale: 0.3);
        double Excess(double r) => (Math.Exp(2 * Math.Exp(-r / 0.3)) - 1) * Arithmetic.SphereArea(dimension, r);

        Make.Close(1 + 50 * Quadrature.Integrate(Excess, 0, 12, order: 128), model.Dispersion);
    }

    /// <summary>The pairs are taken over the true λ², which makes K unbiased.</summary>
    [Fact]
    public void ALogGaussianPatternHasItsK()
    {
        var model = new LogGaussianModel(2, Rate: 600, Variance: 0.5, Scale: 0.05);
        StepFunction[] steps = [new(0.03), new(0.1)];
        double[] PairsOf(Analysis run) => PairSums.Totals(run.Sample, steps, EdgeCorrection.Translation, run.Work);

        double[][] pairs = new Scenario("Field", model, ManyScales.UnitSquare).Run(200, PairsOf);

        for (int i = 0; i < steps.Length; i++)
        {
            double truth = PairStudy.TrueK(model, steps[i].Range);
            Sampling.Mean((truth, truth), pairs.Select(run => run[i] / model.Rate.Squared()));
        }
    }

    [Fact]
    public void AFieldWithTooMuchDetailIsRefused()
    {
        var model = new LogGaussianModel(2, Rate: 1, Variance: 1, Scale: 1e-5);

        Make.Fails("RequestTooLarge", () => model.Simulate(ManyScales.UnitSquare.Region, new Draws(1, 0), Make.Serial));
    }
}
