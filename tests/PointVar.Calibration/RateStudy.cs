namespace PointVar.Calibration;

/// <summary>The coverage and width of Measure-EventRate's interval.</summary>
internal static class RateStudy
{
    /// <summary>The width is the mean over the runs, relative to the same interval's with the true σ² and a normal quantile.</summary>
    public static (double Coverage, double Width, double PoissonCoverage, double PoissonWidth, double Warned) Measure(Scenario scenario, int runs)
    {
        EventRate[] rates = scenario.Run(runs, RateEstimator.Measure);
        double truth = scenario.Model.Intensity, dispersion = scenario.Model.Dispersion;
        double ideal = rates.Select(rate => CountLimits.Clustered(rate.Count, dispersion, Quantiles.Normal(0.025)))
            .Average(limits => limits.Upper - limits.Lower) / scenario.Window.Size;
        return (
            rates.Share(rate => rate.Lower <= truth && truth <= rate.Upper),
            rates.Average(rate => rate.Upper - rate.Lower) / ideal,
            rates.Share(rate => rate.PoissonLower <= truth && truth <= rate.PoissonUpper),
            rates.Average(rate => rate.PoissonUpper - rate.PoissonLower) / ideal,
            rates.Share(rate => rate.Warning is not null));
    }

    public static void Print(int runs)
    {
        Table.Start(Invariant($"Rate: 95% intervals, {runs} runs a row"), "Process", "Coverage", "Width", "Poisson coverage", "Poisson width", "Warned");
        foreach (Scenario scenario in (Scenario[])[.. Scenario.OnLine, Scenario.Dense, .. Scenario.Planar(10), .. Scenario.Planar(20), .. Scenario.InPolygon])
        {
            var row = Measure(scenario, runs);
            Table.Row(scenario.Name, Table.Percent(row.Coverage), Table.Fixed(row.Width, 2), Table.Percent(row.PoissonCoverage), Table.Fixed(row.PoissonWidth, 2), Table.Percent(row.Warned));
        }
    }
}
