using MathNet.Numerics.Statistics;

namespace PointVar.Calibration;

/// <summary>The paper's claim: resampling points does not estimate the variance of a product density.</summary>
internal static class SnethlageStudy
{
    public static Scenario Sparse { get; } = new("Poisson, sparse: 0.03 partners a point", new PoissonModel(2, 1), Scenario.Square(20));

    /// <summary>The mean of each estimate over the true variance.</summary>
    public static double[] Ratios(Scenario scenario, double distance, double bandwidth, int runs)
    {
        BootstrapVarianceResult[] rows = scenario.Run(runs, analysis => new PointBootstrap(analysis, null, 0).OfProductDensity(distance, bandwidth, EdgeCorrection.None));
        double truth = rows.Select(row => row.Estimate).Variance();
        return [truth, rows.Average(row => row.BootstrapVariance) / truth, rows.Average(row => row.PoissonBootstrapVariance) / truth, rows.Average(row => row.PoissonVariance) / truth, rows.Average(row => row.BlockVariance) / truth];
    }

    public static void Print(int runs)
    {
        Table.Start(Invariant($"Snethlage: mean estimate over the true variance, [−20,20]², {runs} runs a row"), "Process", "r, b", "True variance", "Bootstrap", "PoissonBootstrap", "Poisson", "Block");
        foreach ((Scenario scenario, double distance, double bandwidth) in ((Scenario, double, double)[])[(Sparse, 0.1, 0.025), (Scenario.Planar(20)[0], 1, 0.15), (Scenario.Planar(20)[2], 1, 0.15)])
        {
            double[] ratios = Ratios(scenario, distance, bandwidth, runs);
            Table.Row([scenario.Name.Replace(", [−20,20]²", ""), Invariant($"{distance}, {bandwidth}"), Invariant($"{ratios[0]:G3}"), .. ratios[1..].Select(ratio => Table.Fixed(ratio, 2))]);
        }
    }
}
