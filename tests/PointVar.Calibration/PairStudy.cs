namespace PointVar.Calibration;

/// <summary>The coverage of the intervals for K and for the smoothed pair correlation, against their closed forms.</summary>
internal static class PairStudy
{
    private const double Bandwidth = 0.15;

    public static double[] Distances { get; } = [0.6, 1, 2, 4];

    public static double PairCorrelation(ProcessModel model, double r) => model switch
    {
        ClusterModel { IsGaussian: true } thomas => 1 + thomas.ClusterSize / thomas.Rate * Math.Exp(-r * r / (4 * thomas.Scale.Squared())) / (4 * Math.PI * thomas.Scale.Squared()),
        ClusterModel matern => 1 + matern.ClusterSize / matern.Rate * Balls.Intersection(2, matern.Scale, matern.Scale, r) / Arithmetic.BallVolume(2, matern.Scale).Squared(),
        HardCoreModel hard => r < hard.Distance ? 0 : hard.ProductDensity(r) / hard.Intensity.Squared(),
        _ => 1,
    };

    /// <summary>For K at each distance and then the pair correlation: the coverage, and the mean standard error over the true one.</summary>
    public static (double Coverage, double Error)[] Measure(Scenario scenario, int runs)
    {
        double Integral(Func<double, double> weight, double from, double to) =>
            Enumerable.Range(0, 120).Sum(i => Quadrature.Integrate(r => weight(r) * r * PairCorrelation(scenario.Model, r), from + (to - from) * i / 120, from + (to - from) * (i + 1) / 120, 4));
        double[] truths =
        [
            .. Distances.Select(at => Integral(_ => 2 * Math.PI, 0, at)),
            .. Distances.Select(at => Integral(r => 0.75 / Bandwidth * (1 - ((r - at) / Bandwidth).Squared()) / at, at - Bandwidth, at + Bandwidth)),
        ];
        PairResult[][] rows = scenario.Run<PairResult[]>(runs, analysis =>
            new PairStatistics(analysis, EdgeCorrection.Translation, null) is var pairs ? [.. pairs.KFunction(Distances), .. pairs.PairCorrelation(Distances, Bandwidth)] : []);
        return [.. truths.Select((truth, i) => (
            rows.Share(run => run[i].Lower <= truth && truth <= run[i].Upper),
            rows.Average(run => run[i].StandardError) / Math.Sqrt(rows.Average(run => (((run[i] as KFunctionValue)?.K ?? ((PairCorrelationValue)run[i]).PairCorrelation) - truth).Squared()))))];
    }

    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(Invariant($"Pair statistics: coverage, and standard error over the true error, {runs} runs a row"), ["Process", .. Distances.Select(at => Invariant($"K({at})")), .. Distances.Select(at => Invariant($"g({at})"))]);
        foreach (Scenario scenario in (Scenario[])[.. Scenario.Planar(20), .. Scenario.InPolygon])
            Table.Row([scenario.Name, .. Measure(scenario, runs).Select(cell => $"{Table.Percent(cell.Coverage)} ({Table.Fixed(cell.Error, 1)})")]);
    }
}
