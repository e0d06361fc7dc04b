namespace PointVar;

/// <summary>How well one estimator of σ² did on simulated patterns.</summary>
public sealed class EstimatorError
{
    internal EstimatorError(string? name, Estimator estimator, double truth, IReadOnlyList<AsymptoticVariance> runs, bool isBandwidthChosen)
    {
        double mean = runs.Average(run => run.Variance);
        (Name, Unit, ConfidenceLevel, Estimator, TrueVariance, Replicates) = (name, runs[0].Unit, runs[0].ConfidenceLevel, estimator.ToString(), truth, runs.Count);
        Kernel = runs.All(run => run.Kernel == runs[0].Kernel) ? runs[0].Kernel : null;
        Bandwidth = runs.Select(run => run.Bandwidth).OrderBy(bandwidth => bandwidth).ElementAt(runs.Count / 2);
        IsBandwidthChosen = isBandwidthChosen;
        Bias = mean - truth;
        Variance = runs.Average(run => (run.Variance - mean).Squared());
        Coverage = runs.Average(run => run.Lower <= truth && truth <= run.Upper ? 1.0 : 0);
    }

    public string? Name { get; }

    public string Estimator { get; }

    public string? Kernel { get; }

    /// <summary>The median, if each realisation chose its own.</summary>
    public double Bandwidth { get; }

    public bool IsBandwidthChosen { get; }

    public double Bias { get; }

    /// <summary>Of the estimates, with the number of replicates as divisor, so that it and the squared bias add up to the MSE.</summary>
    public double Variance { get; }

    public double RelativeMse => (Bias * Bias + Variance) / TrueVariance.Squared();

    public double Coverage { get; }

    public double TrueVariance { get; }

    public int Replicates { get; }

    public string? Unit { get; }

    public double ConfidenceLevel { get; }

    /// <summary>Section 7 of Heinrich and Prokešová. Every request sees the same realisations.</summary>
    internal static IEnumerable<EstimatorError> Study(Func<int, Analysis> realise, double truth, IReadOnlyList<VarianceRequest> requests, int replicates, Work work)
    {
        AsymptoticVariance[][][] runs = work.Map(replicates, replicate =>
        {
            Analysis analysis = realise(replicate);
            return requests.Select(request => VarianceEstimator.Measure(analysis, request)).ToArray();
        });
        return requests.SelectMany((request, i) => runs[0][i].Select((first, row) =>
            new EstimatorError(first.Name, request.Estimator, truth, [.. runs.Select(run => run[i][row])], request.Bandwidths is null)));
    }
}
