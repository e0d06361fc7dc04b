using PointVar.Patterns;
using PointVar.Regression;

namespace PointVar.Calibration;

/// <summary>How often a trend is significant in a steady process.</summary>
internal static class TrendStudy
{
    private const int MinEventsToFit = 2;

    /// <summary>Each axis's slope is a test. A pattern too sparse to be fitted raises no alarm.</summary>
    public static (double Corrected, double Poisson) FalseAlarms(Scenario scenario, int runs)
    {
        TermEstimate?[] slopes = [.. scenario.Run(runs, Slopes).SelectMany(run => run)];
        return (slopes.Share(IsCorrectedAlarm), slopes.Share(IsPoissonAlarm));
    }

    public static void Print(int runs)
    {
        Scenario[] scenarios =
        [
            .. Scenario.OnLine,
            .. Scenario.Planar(10),
            .. Scenario.Planar(20),
            Scenario.Named("Thomas, polygon"),
        ];

        Table.Start(
            Invariant($"Trend: false alarms at the 5% level, {runs} runs a row"),
            ["Process", "Corrected", "Poisson"]
        );
        foreach (Scenario scenario in scenarios)
        {
            (double corrected, double poisson) = FalseAlarms(scenario, runs);
            Table.Row(scenario.Name, Table.Percent(corrected), Table.Percent(poisson));
        }
    }

    /// <summary>The terms after the intercept, or a single null if there is no fit.</summary>
    private static TermEstimate?[] Slopes(Analysis analysis)
    {
        if (analysis.Sample.Count < MinEventsToFit)
        {
            return [null];
        }

        var model = new IntensityModel(analysis, Term.Trend(analysis));
        TermEstimate[] terms = BlockVariance
            .OfCoefficients(analysis, model, new BlockRequest(BlockMethod.Corrected))
            .Terms();
        return [.. terms.Skip(1)];
    }

    private static bool IsCorrectedAlarm(TermEstimate? slope) => slope?.PValue < Scoring.TestLevel;

    private static bool IsPoissonAlarm(TermEstimate? slope) =>
        slope is not null && Math.Abs(slope.Estimate) > Scoring.NormalQuantile * slope.PoissonStandardError;
}
