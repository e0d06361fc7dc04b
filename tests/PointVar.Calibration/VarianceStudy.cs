using PointVar.Numerics;
using PointVar.Simulation;
using PointVar.Variance;

namespace PointVar.Calibration;

/// <summary>The error of Get-AsymptoticVariance told nothing, and the coverage of each estimator's interval.</summary>
internal static class VarianceStudy
{
    /// <summary>Above this intensity a row has fewer runs in proportion, to keep the study's time down.</summary>
    private const double MaxIntensityForAllRuns = 1e4;

    private const int MinRuns = 10;

    /// <summary>Spectral and Cosine weigh pairs down with distance, so they need more reach than the others.</summary>
    private const double TaperedBandwidthFactor = 1.8;

    /// <summary>A row for each bandwidth of each request, in their order.</summary>
    public static EstimatorError[] Measure(Scenario scenario, int runs, params VarianceRequest[] requests) =>
        [.. EstimatorError.Study(scenario.AnalyseRun, scenario.Variance, requests, runs, Work.AllCores)];

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        PrintAuto(runs / 2);
        PrintNamedEstimators(runs / 2);
    }

    private static void PrintAuto(int runs)
    {
        int[] powersOfTen = [3, 4, 5, 6, 7];
        Scenario[] scenarios =
        [
            .. Scenario.Planar(20),
            .. Scenario.InPolygon,
            .. Scenario.OnLine.Where(scenario => scenario.Model is not PoissonModel),
            .. powersOfTen.Select(DensePoisson),
        ];

        Table.Start(
            Invariant($"Auto: error of σ², {runs} runs a row and fewer above 10⁴ events"),
            ["Process", "Relative MSE", "Relative bias", "Median bandwidth", "Coverage"]
        );
        foreach (Scenario scenario in scenarios)
        {
            double affordableRuns = Math.Max(MinRuns, runs * MaxIntensityForAllRuns / scenario.Model.Intensity);
            int rowRuns = (int)Math.Min(runs, affordableRuns);
            EstimatorError auto = Measure(scenario, rowRuns, new VarianceRequest(Estimator.Auto))[0];
            Table.Row(
                scenario.Name,
                Invariant($"{auto.RelativeMse:G2}"),
                Table.Percent(auto.Bias / auto.TrueVariance),
                Invariant($"{auto.Bandwidth:G2}"),
                Table.Percent(auto.Coverage)
            );
        }
    }

    private static void PrintNamedEstimators(int runs)
    {
        Estimator[] estimators = [.. Enum.GetValues<Estimator>().Where(estimator => estimator != Estimator.Auto)];
        (string Scenario, double Bandwidth)[] rows =
        [
            ("Poisson, [−20,20]²", 2),
            ("Matérn cluster, [−20,20]²", 3),
            ("Thomas, [−20,20]²", 5),
            ("Matérn II, [−20,20]²", 2),
            ("Poisson, 2,000 events", 0.01),
            ("1,000 bursts, delay 0.0001", 0.005),
            ("Hawkes 0.5, 2,000 events", 0.02),
        ];

        Table.Start(
            Invariant($"Named estimators: coverage of the 95% interval for σ², {runs} runs a row"),
            ["Process", "h", .. estimators.Select(estimator => estimator.ToString())]
        );
        foreach ((string name, double bandwidth) in rows)
        {
            VarianceRequest[] requests = Array.ConvertAll(estimators, estimator => RequestFor(estimator, bandwidth));
            EstimatorError[] errors = Measure(Scenario.Named(name), runs, requests);
            Table.Row([name, Invariant($"{bandwidth}"), .. errors.Select(error => Table.Percent(error.Coverage))]);
        }
    }

    private static Scenario DensePoisson(int powerOfTen)
    {
        var model = new OrderedPoissonModel(Math.Pow(10, powerOfTen));
        return new Scenario(Invariant($"Poisson, 10^{powerOfTen} events"), model, Scenario.UnitLine);
    }

    private static VarianceRequest RequestFor(Estimator estimator, double bandwidth)
    {
        double factor = estimator is Estimator.Spectral or Estimator.Cosine ? TaperedBandwidthFactor : 1;
        return new VarianceRequest(estimator) { Bandwidths = [bandwidth * factor] };
    }
}
