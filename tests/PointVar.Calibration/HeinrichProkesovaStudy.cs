namespace PointVar.Calibration;

/// <summary>Section 7 of the paper: four models, three windows, four estimators, and its ranges of bandwidths.</summary>
internal static class HeinrichProkesovaStudy
{
    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(Invariant($"Heinrich and Prokešová, section 7: least relative MSE, at h in steps of 0.5, {runs} runs a row"), "Process", "Cylinder", "Isotropic", "HalfBall", "Cone");
        foreach ((double halfSide, int longest) in ((double, int)[])[(5, 3), (10, 5), (20, 6)])
        {
            double[] bandwidths = Arithmetic.Tabulate(2 * longest - 1, i => 1 + i / 2.0);
            VarianceRequest[] requests = [new(Estimator.Kernel), new(Estimator.Isotropic), new(Estimator.Kernel, PairKernel.HalfBall), new(Estimator.Kernel, PairKernel.Cone)];
            foreach (Scenario scenario in Scenario.Planar(halfSide))
            {
                IEnumerable<EstimatorError> best = VarianceStudy.Measure(scenario, runs, [.. requests.Select(request => request with { Bandwidths = bandwidths })])
                    .Chunk(bandwidths.Length).Select(curve => curve.MinBy(error => error.RelativeMse)!);
                Table.Row([scenario.Name, .. best.Select(error => Invariant($"{error.RelativeMse:0.0000} ({error.Bandwidth})"))]);
            }
        }
    }
}
