namespace PointVar.Calibration;

/// <summary>The error of Get-AsymptoticVariance told nothing, and the coverage of each estimator's interval.</summary>
internal static class VarianceStudy
{
    public static EstimatorError[] Measure(Scenario scenario, int runs, params VarianceRequest[] requests) =>
        [.. EstimatorError.Study(run => Scenario.Analyse(scenario.Simulate(scenario.DrawsFor(run))), scenario.Variance, requests, runs, Work.AllCores)];

    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(Invariant($"Auto: error of σ², {runs} runs a row and fewer above 10⁴ events"), "Process", "Relative MSE", "Relative bias", "Median bandwidth", "Coverage");
        IEnumerable<Scenario> dense = Enumerable.Range(3, 5).Select(power => new Scenario(Invariant($"Poisson, 10^{power} events"), new OrderedPoissonModel(Math.Pow(10, power)), Scenario.UnitLine));
        foreach (Scenario scenario in (Scenario[])[.. Scenario.Planar(20), .. Scenario.InPolygon, .. Scenario.OnLine[3..], .. dense])
        {
            EstimatorError auto = Measure(scenario, (int)Math.Min(runs, Math.Max(10, runs * 1e4 / scenario.Model.Intensity)), new VarianceRequest(Estimator.Auto))[0];
            Table.Row(scenario.Name, Invariant($"{auto.RelativeMse:G2}"), Table.Percent(auto.Bias / auto.TrueVariance), Invariant($"{auto.Bandwidth:G2}"), Table.Percent(auto.Coverage));
        }

        Estimator[] named = Enum.GetValues<Estimator>()[1..];
        Table.Start(Invariant($"Named estimators: coverage of the 95% interval for σ², {runs} runs a row"), ["Process", "h", .. named.Select(estimator => estimator.ToString())]);
        (Scenario Scenario, double Bandwidth)[] cases = [.. Scenario.Planar(20).Zip((double[])[2, 3, 5, 2]), (Scenario.OnLine[2], 0.01), (Scenario.OnLine[5], 0.005), (Scenario.Hawkes[0], 0.02)];
        foreach ((Scenario scenario, double bandwidth) in cases)
        {
            EstimatorError[] errors = Measure(scenario, runs, [.. named.Select(estimator => new VarianceRequest(estimator) { Bandwidths = [bandwidth * (estimator is Estimator.Spectral or Estimator.Cosine ? 1.8 : 1)] })]);
            Table.Row([scenario.Name, Invariant($"{bandwidth}"), .. errors.Select(error => Table.Percent(error.Coverage))]);
        }
    }
}
