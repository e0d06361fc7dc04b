using PointVar.Numerics;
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
}
