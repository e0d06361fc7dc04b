using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>The coverage of intervals for K and the smoothed pair correlation, against their closed forms.</summary>
internal static class PairStudy
{
    private const double Bandwidth = 0.15;

    /// <summary>The true values are integrated in many short panels, since g has kinks and a jump.</summary>
    private const int Panels = 120;
    private const int NodesPerPanel = 4;

    public static double[] Distances { get; } = [0.6, 1, 2, 4];

    /// <summary>The true g(r) of a planar model.</summary>
    public static double PairCorrelation(ProcessModel model, double r) =>
        model switch
        {
            ClusterModel { IsGaussian: true } thomas => ThomasCorrelation(thomas, r),
            ClusterModel matern => MaternCorrelation(matern, r),
            HardCoreModel hardCore when r < hardCore.Distance => 0,
            HardCoreModel hardCore => hardCore.ProductDensity(r) / hardCore.Intensity.Squared(),
            LogGaussianModel field => field.PairCorrelation(r),
            ShapedModel shaped => shaped.PairCorrelation(r),
            _ => 1,
        };

    /// <summary>
    /// For K at each distance and then the pair correlation: the coverage, and the mean standard error over the true
    /// one.
    /// </summary>
    public static (double Coverage, double Error)[] Measure(Scenario scenario, int runs)
    {
        double[] truths =
        [
            .. Distances.Select(distance => TrueK(scenario.Model, distance)),
            .. Distances.Select(distance => TrueSmoothedCorrelation(scenario.Model, distance, Bandwidth)),
        ];
        PairResult[][] results = scenario.Run(runs, Estimate);
        return [.. truths.Select((truth, column) => Score(Array.ConvertAll(results, run => run[column]), truth))];
    }

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(
            Invariant($"Pair statistics: coverage, and standard error over the true error, {runs} runs a row"),
            [
                "Process",
                .. Distances.Select(distance => Invariant($"K({distance})")),
                .. Distances.Select(distance => Invariant($"g({distance})")),
            ]
        );
        foreach (Scenario scenario in Scenario.Planar(20).Concat(Scenario.InPolygon))
        {
            Table.Row([scenario.Name, .. Measure(scenario, runs).Select(Cell)]);
        }
    }

    /// <summary>For K and then the pair correlation: whether every default row's interval holds its truth.</summary>
    public static (bool K, bool Correlation)[] HoldTogether(Scenario scenario, int runs, bool isSimultaneous)
    {
        ProcessModel model = scenario.Model;
        bool HoldsK(KFunctionValue row) =>
            Scoring.Covers(row.Lower, row.Upper, model is PoissonModel ? row.PoissonK : TrueK(model, row.Distance));
        bool HoldsCorrelation(PairCorrelationValue row) =>
            Scoring.Covers(row.Lower, row.Upper, TrueSmoothedCorrelation(model, row.Distance, row.Bandwidth));

        (bool, bool) Hold(Analysis analysis)
        {
            var pairs = new PairStatistics(analysis, EdgeCorrection.Translation, model: null)
            {
                IsSimultaneous = isSimultaneous,
            };
            return (pairs.KFunction(null).All(HoldsK), pairs.PairCorrelation(null, null).All(HoldsCorrelation));
        }

        return scenario.Run(runs, Hold);
    }

    public static void PrintSimultaneous(int runs)
    {
        runs /= 2;
        Table.Start(
            Invariant($"Runs in which every default row holds its truth, {runs} runs a row"),
            ["Process", "K", "K, simultaneous", "g", "g, simultaneous"]
        );
        Scenario[] scenarios = [.. Scenario.Planar(20), Scenario.Planar(5)[0], Scenario.Named("Poisson, 2,000 events")];
        foreach (Scenario scenario in scenarios)
        {
            (bool K, bool Correlation)[] alone = HoldTogether(scenario, runs, isSimultaneous: false);
            (bool K, bool Correlation)[] together = HoldTogether(scenario, runs, isSimultaneous: true);
            Table.Row(
                scenario.Name,
                Table.Percent(alone.Share(run => run.K)),
                Table.Percent(together.Share(run => run.K)),
                Table.Percent(alone.Share(run => run.Correlation)),
                Table.Percent(together.Share(run => run.Correlation))
            );
        }
    }

    private static string Cell((double Coverage, double Error) score) =>
        $"{Table.Percent(score.Coverage)} ({Table.Fixed(score.Error, decimals: 1)})";

    private static PairResult[] Estimate(Analysis analysis)
    {
        var pairs = new PairStatistics(analysis, EdgeCorrection.Translation, model: null);
        return [.. pairs.KFunction(Distances), .. pairs.PairCorrelation(Distances, Bandwidth)];
    }

    private static (double Coverage, double Error) Score(PairResult[] rows, double truth)
    {
        double coverage = rows.Share(row => Scoring.Covers(row.Lower, row.Upper, truth));
        double trueError = Math.Sqrt(rows.Average(row => (ValueOf(row) - truth).Squared()));
        return (coverage, rows.Average(row => row.StandardError) / trueError);
    }

    private static double ValueOf(PairResult row) =>
        row is KFunctionValue value ? value.K : ((PairCorrelationValue)row).PairCorrelation;

    /// <summary>1 + exp(−r²/4σ²) / (4πσ²κ), for κ parents in a unit of area.</summary>
    private static double ThomasCorrelation(ClusterModel model, double r)
    {
        double areaPerParent = model.ClusterSize / model.Rate;
        double variance = model.Scale.Squared();
        return 1 + areaPerParent * Math.Exp(-r * r / (4 * variance)) / (4 * Math.PI * variance);
    }

    /// <summary>1 + |B ∩ (B + r)| / (κ|B|²), for a cluster's disc B.</summary>
    private static double MaternCorrelation(ClusterModel model, double r)
    {
        double areaPerParent = model.ClusterSize / model.Rate;
        double overlap = Balls.Intersection(2, model.Scale, model.Scale, r);
        double discArea = Arithmetic.BallVolume(2, model.Scale);
        return 1 + areaPerParent * overlap / discArea.Squared();
    }

    public static double TrueK(ProcessModel model, double distance) =>
        RadialIntegral(model, _ => 2 * Math.PI, 0, distance);

    /// <summary>What the estimator aims at: g averaged with Epanechnikov's kernel.</summary>
    public static double TrueSmoothedCorrelation(ProcessModel model, double distance, double bandwidth)
    {
        double Kernel(double r) => 0.75 / bandwidth * (1 - ((r - distance) / bandwidth).Squared());

        return RadialIntegral(model, r => Kernel(r) / distance, distance - bandwidth, distance + bandwidth);
    }

    /// <summary>∫ weight(r) r g(r) dr.</summary>
    private static double RadialIntegral(ProcessModel model, Func<double, double> weight, double from, double to)
    {
        double Integrand(double r) => weight(r) * r * PairCorrelation(model, r);
        double Edge(int panel) => from + (to - from) * panel / Panels;

        double sum = 0;
        for (int panel = 0; panel < Panels; panel++)
        {
            sum += Quadrature.Integrate(Integrand, Edge(panel), Edge(panel + 1), NodesPerPanel);
        }

        return sum;
    }
}
