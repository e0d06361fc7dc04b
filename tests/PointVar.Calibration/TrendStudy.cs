namespace PointVar.Calibration;

/// <summary>How often a trend is significant in a steady process.</summary>
internal static class TrendStudy
{
    /// <summary>Each axis's slope is a test. A pattern too sparse to be fitted raises no alarm.</summary>
    public static (double Corrected, double Poisson) FalseAlarms(Scenario scenario, int runs)
    {
        TermEstimate?[] slopes = [.. scenario.Run<TermEstimate?[]>(runs, analysis => analysis.Sample.Count < 2
            ? new TermEstimate?[1]
            : BlockVariance.OfCoefficients(analysis, new(analysis, Term.Trend(analysis)), new(BlockMethod.Corrected)).Terms()[1..]).SelectMany(run => run)];
        return (slopes.Share(slope => slope?.PValue < 0.05), slopes.Share(slope => Math.Abs(slope?.Estimate ?? 0) > Quantiles.Normal(0.025) * slope?.PoissonStandardError));
    }

    public static void Print(int runs)
    {
        Table.Start(Invariant($"Trend: false alarms at the 5% level, {runs} runs a row"), "Process", "Corrected", "Poisson");
        foreach (Scenario scenario in (Scenario[])[.. Scenario.OnLine, .. Scenario.Planar(10), .. Scenario.Planar(20), .. Scenario.InPolygon[2..3]])
        {
            (double corrected, double poisson) = FalseAlarms(scenario, runs);
            Table.Row(scenario.Name, Table.Percent(corrected), Table.Percent(poisson));
        }
    }
}
