using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Variance;

namespace PointVar;

/// <summary>How well one estimator of σ² did on simulated patterns.</summary>
public sealed class EstimatorError
{
    internal EstimatorError(
        string? name,
        Estimator estimator,
        double truth,
        IReadOnlyList<AsymptoticVariance> runs,
        bool isBandwidthChosen
    )
    {
        AsymptoticVariance first = runs[0];
        Name = name;
        Unit = first.Unit;
        ConfidenceLevel = first.ConfidenceLevel;
        Estimator = estimator.ToString();
        Kernel = runs.All(run => run.Kernel == first.Kernel) ? first.Kernel : null;
        TrueVariance = truth;
        Replicates = runs.Count;

        Bandwidth = runs.Select(run => run.Bandwidth).OrderBy(bandwidth => bandwidth).ElementAt(runs.Count / 2);
        IsBandwidthChosen = isBandwidthChosen;

        double mean = runs.Average(run => run.Variance);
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

    /// <summary>
    /// Of the estimates, with the number of replicates as divisor, so that it and the squared bias add up to the MSE.
    /// </summary>
    public double Variance { get; }

    public double RelativeMse => (Bias * Bias + Variance) / TrueVariance.Squared();

    public double Coverage { get; }

    public double TrueVariance { get; }

    public int Replicates { get; }

    public string? Unit { get; }

    public double ConfidenceLevel { get; }

    /// <summary>Section 7 of Heinrich and Prokešová. Every request sees the same realisations.</summary>
    internal static IEnumerable<EstimatorError> Study(
        Func<int, Analysis> realise,
        double truth,
        IReadOnlyList<VarianceRequest> requests,
        int replicates,
        Work work
    )
    {
        AsymptoticVariance[][] MeasureAll(int replicate)
        {
            Analysis analysis = realise(replicate);
            return [.. requests.Select(request => VarianceEstimator.Measure(analysis, request))];
        }

        // By replicate, request and bandwidth.
        AsymptoticVariance[][][] runs = work.Map(replicates, MeasureAll);

        var errors = new List<EstimatorError>();
        for (int i = 0; i < requests.Count; i++)
        {
            VarianceRequest request = requests[i];
            bool isBandwidthChosen = request.Bandwidths is null;
            for (int row = 0; row < runs[0][i].Length; row++)
            {
                AsymptoticVariance[] estimates = [.. runs.Select(run => run[i][row])];
                errors.Add(
                    new EstimatorError(estimates[0].Name, request.Estimator, truth, estimates, isBandwidthChosen)
                );
            }
        }

        return errors;
    }
}
