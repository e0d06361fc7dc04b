using PointVar.Correlation;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Variance;

namespace PointVar.Calibration;

/// <summary>σ² and K on clusters of more than one size, and their warnings on hard cores.</summary>
internal static class ScaleStudy
{
    private static readonly double[] Distances = [0.01, 0.025, 0.05, 0.1];

    public static AsymptoticVariance Auto(Analysis analysis) =>
        VarianceEstimator.Measure(analysis, new VarianceRequest(Estimator.Auto))[0];

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        PrintVariance(runs / 2);
        PrintK(runs / 2);
    }

    private static void PrintVariance(int runs)
    {
        Table.Start(
            Invariant($"Auto on many scales, {runs} runs a row"),
            ["Process", "Coverage", "Covers or warns", "Warned", "Median over truth", "Upper over lower"]
        );
        Scenario logNormal = Scenario.Named("200 log-normal bursts");
        Scenario[] scenarios = [.. ManyScales.Planar, .. ManyScales.OnLine, logNormal, .. ManyScales.HardCore];
        foreach (Scenario scenario in scenarios)
        {
            AsymptoticVariance[] rows = scenario.Run(runs, Auto);
            bool Covers(AsymptoticVariance row) => Scoring.Covers(row.Lower, row.Upper, scenario.Variance);
            Table.Row(
                scenario.Name,
                Table.Percent(rows.Share(Covers)),
                Table.Percent(rows.Share(row => Covers(row) || row.Warning is not null)),
                Table.Percent(rows.Share(row => row.Warning is not null)),
                Table.Fixed(rows.Median(row => row.Variance / scenario.Variance), decimals: 2),
                Table.Fixed(rows.Median(row => row.Upper / row.Lower ?? double.PositiveInfinity), decimals: 1)
            );
        }
    }

    private static void PrintK(int runs)
    {
        static KFunctionValue[] KOf(Analysis analysis) =>
            new PairStatistics(analysis, EdgeCorrection.Translation, model: null).KFunction(Distances);

        Table.Start(
            Invariant($"K on many scales: coverage, and in brackets covers or warns, {runs} runs a row"),
            ["Process", .. Distances.Select(distance => Invariant($"K({distance})")), "Warned"]
        );
        foreach (Scenario scenario in ManyScales.Planar.Concat(ManyScales.HardCore))
        {
            KFunctionValue[][] results = scenario.Run(runs, KOf);
            string Cell(double distance, int column)
            {
                double truth = PairStudy.TrueK(scenario.Model, distance);
                KFunctionValue[] rows = Array.ConvertAll(results, run => run[column]);
                bool Covers(KFunctionValue row) => Scoring.Covers(row.Lower, row.Upper, truth);
                double honest = rows.Share(row => Covers(row) || row.Warning is not null);
                return $"{Table.Percent(rows.Share(Covers))} ({Table.Percent(honest)})";
            }

            string warned = Table.Percent(results.Share(run => run.Any(row => row.Warning is not null)));
            Table.Row([scenario.Name, .. Distances.Select(Cell), warned]);
        }
    }
}
