using MathNet.Numerics.Statistics;
using PointVar.Correlation;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>The paper's claim: resampling points does not estimate the variance of a product density.</summary>
internal static class SnethlageStudy
{
    public static Scenario Sparse { get; } =
        new("Poisson, sparse: 0.03 partners a point", new PoissonModel(Dimension: 2, Rate: 1), Scenario.Square(20));

    /// <summary>
    /// The true variance, and then the mean of each estimate over it: Bootstrap, PoissonBootstrap, Poisson and Block.
    /// </summary>
    public static double[] Ratios(Scenario scenario, double distance, double bandwidth, int runs)
    {
        BootstrapVarianceResult Estimate(Analysis analysis)
        {
            var bootstrap = new PointBootstrap(analysis, resamples: null, seed: 0);
            return bootstrap.OfProductDensity(distance, bandwidth, EdgeCorrection.None);
        }

        BootstrapVarianceResult[] rows = scenario.Run(runs, Estimate);
        double trueVariance = rows.Select(row => row.Estimate).Variance();
        return
        [
            trueVariance,
            rows.Average(row => row.BootstrapVariance) / trueVariance,
            rows.Average(row => row.PoissonBootstrapVariance) / trueVariance,
            rows.Average(row => row.PoissonVariance) / trueVariance,
            rows.Average(row => row.BlockVariance) / trueVariance,
        ];
    }

    public static void Print(int runs)
    {
        Table.Start(
            Invariant($"Snethlage: mean estimate over the true variance, [−20,20]², {runs} runs a row"),
            ["Process", "r, b", "True variance", "Bootstrap", "PoissonBootstrap", "Poisson", "Block"]
        );
        PrintRow(Sparse.Name, Sparse, distance: 0.1, bandwidth: 0.025, runs);
        PrintRow("Poisson", Scenario.Named("Poisson, [−20,20]²"), distance: 1, bandwidth: 0.15, runs);
        PrintRow("Thomas", Scenario.Named("Thomas, [−20,20]²"), distance: 1, bandwidth: 0.15, runs);
    }

    private static void PrintRow(string label, Scenario scenario, double distance, double bandwidth, int runs)
    {
        double[] ratios = Ratios(scenario, distance, bandwidth, runs);
        IEnumerable<string> estimates = ratios.Skip(1).Select(ratio => Table.Fixed(ratio, decimals: 2));
        Table.Row([label, Invariant($"{distance}, {bandwidth}"), Invariant($"{ratios[0]:G3}"), .. estimates]);
    }
}
