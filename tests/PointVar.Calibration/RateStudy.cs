using PointVar.Dispersion;
using PointVar.Rates;

namespace PointVar.Calibration;

/// <summary>The coverage and width of Measure-EventRate's interval.</summary>
internal static class RateStudy
{
    /// <summary>
    /// A width is the mean over the runs, relative to that of the same interval with the true σ² and a normal quantile.
    /// </summary>
    /// <param name="Warned">The share of the runs that had a warning.</param>
    public sealed record Result(
        double Coverage,
        double Width,
        double PoissonCoverage,
        double PoissonWidth,
        double Warned
    );

    public static Result Measure(Scenario scenario, int runs)
    {
        EventRate[] rates = scenario.Run(runs, RateEstimator.Measure);
        double truth = scenario.Model.Intensity;
        double idealWidth = IdealWidth(scenario, rates);
        return new Result(
            Coverage: rates.Share(rate => Scoring.Covers(rate.Lower, rate.Upper, truth)),
            Width: rates.Average(rate => rate.Upper - rate.Lower) / idealWidth,
            PoissonCoverage: rates.Share(rate => Scoring.Covers(rate.PoissonLower, rate.PoissonUpper, truth)),
            PoissonWidth: rates.Average(rate => rate.PoissonUpper - rate.PoissonLower) / idealWidth,
            Warned: rates.Share(rate => rate.Warning is not null)
        );
    }

    public static void Print(int runs)
    {
        Scenario[] scenarios =
        [
            .. Scenario.OnLine,
            Scenario.Dense,
            .. GapScenarios.All,
            .. Scenario.Planar(10),
            .. Scenario.Planar(20),
            .. Scenario.InPolygon,
        ];

        Table.Start(
            Invariant($"Rate: 95% intervals, {runs} runs a row"),
            ["Process", "Coverage", "Width", "Poisson coverage", "Poisson width", "Warned"]
        );
        foreach (Scenario scenario in scenarios)
        {
            Result result = Measure(scenario, runs);
            Table.Row(
                scenario.Name,
                Table.Percent(result.Coverage),
                Table.Fixed(result.Width, decimals: 2),
                Table.Percent(result.PoissonCoverage),
                Table.Fixed(result.PoissonWidth, decimals: 2),
                Table.Percent(result.Warned)
            );
        }
    }

    private static double IdealWidth(Scenario scenario, EventRate[] rates)
    {
        double dispersion = scenario.Model.Dispersion;
        double widthInEvents = rates
            .Select(rate => CountLimits.Clustered(rate.Count, dispersion, Scoring.NormalQuantile))
            .Average(limits => limits.Upper - limits.Lower);
        return widthInEvents / scenario.Window.Size;
    }
}
