using PointVar.Patterns;

namespace PointVar;

/// <summary>
/// A two-point estimate, with what resampling its points would say of its variance, and what blocks say.
/// </summary>
public sealed class BootstrapVarianceResult : AnalysisResult
{
    internal BootstrapVarianceResult(Analysis analysis)
        : base(analysis) => Count = analysis.Pattern.Count;

    public long Count { get; }

    /// <summary>Null for a function of the user's.</summary>
    public double? Distance { get; internal init; }

    public double? Bandwidth { get; internal init; }

    public string? Correction { get; internal init; }

    public double Estimate { get; internal init; }

    public double BootstrapVariance { get; internal init; }

    public double PoissonBootstrapVariance { get; internal init; }

    public double PoissonVariance { get; internal init; }

    /// <summary>The one that allows for clustering.</summary>
    public double BlockVariance { get; internal init; }

    /// <summary>Null unless resamples were asked for.</summary>
    public double? SimulatedVariance { get; internal init; }
}
