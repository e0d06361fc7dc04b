using PointVar.Correlation;
using PointVar.Intensity;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Simulation;
using PointVar.Variance;

namespace PointVar.Calibration;

/// <summary>The other analyses of times, on the windows with gaps that <see cref="RateStudy"/> has.</summary>
internal static class GapStudy
{
    /// <summary>Two mean delays of the bursts, and a sixth of a day's office hours.</summary>
    private const double Distance = 0.002;

    private const double BandBandwidth = 0.05;

    /// <summary>A slow study, which takes a quarter of the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 4;
        Table.Start(
            Invariant($"Gaps: coverage of 95% intervals, and false alarms at the 5% level, {runs} runs a row"),
            ["Process", "σ²", "Bias of σ²", "K", "Band", "Trend alarms"]
        );
        foreach (Scenario scenario in GapScenarios.All)
        {
            EstimatorError variance = VarianceStudy.Measure(scenario, runs, new VarianceRequest(Estimator.Auto))[0];
            Table.Row(
                scenario.Name,
                Table.Percent(variance.Coverage),
                Table.Percent(variance.Bias / variance.TrueVariance),
                Table.Percent(KCoverage(scenario, runs)),
                Table.Percent(scenario.Run(runs, analysis => BandCoverage(scenario, analysis)).Average()),
                Table.Percent(TrendStudy.FalseAlarms(scenario, runs).Corrected)
            );
        }
    }

    /// <summary>K(r) = 2r + (φ − 1)/λ × the share of the covariance within r, which falls off exponentially.</summary>
    private static double KCoverage(Scenario scenario, int runs)
    {
        double decay = scenario.Model switch
        {
            BurstModel bursts => 1 / bursts.MeanDelay,
            HawkesModel hawkes => (1 - hawkes.Branching) / hawkes.MeanDelay,
            OnOffModel source => source.Cycles / (source.ShareOn * (1 - source.ShareOn)),
            _ => 0,
        };
        double excess = (scenario.Model.Dispersion - 1) / scenario.Model.Intensity;
        double truth = 2 * Distance + excess * (1 - Math.Exp(-decay * Distance));

        KFunctionValue[] rows = scenario.Run(runs, analysis =>
            new PairStatistics(analysis, EdgeCorrection.Translation, model: null).KFunction([Distance])[0]
        );
        return rows.Share(row => Scoring.Covers(row.Lower, row.Upper, truth));
    }

    private static double BandCoverage(Scenario scenario, Analysis analysis) =>
        BandEstimator
            .Measure(analysis, new BandRequest(Bandwidth: BandBandwidth))
            .Share(row => Scoring.Covers(row.Lower, row.Upper, scenario.Model.Intensity));
}
