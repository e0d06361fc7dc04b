using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar;

/// <summary>An estimate of σ², the variance of the count per unit of a large window.</summary>
public sealed class AsymptoticVariance : AnalysisResult
{
    internal AsymptoticVariance(Analysis analysis)
        : base(analysis)
    {
        Count = analysis.Pattern.Count;
        Intensity = analysis.Units.Rate(analysis.Sample.Intensity);
    }

    public double Variance { get; internal init; }

    public double? StandardError { get; internal init; }

    public double? Lower { get; internal init; }

    public double? Upper { get; internal init; }

    /// <summary>σ²/λ; null with no events.</summary>
    public double? Dispersion => (Variance / Intensity).OrNull();

    public double Intensity { get; }

    public long Count { get; }

    public string Estimator { get; internal init; } = "";

    /// <summary>Null for the estimators that take no kernel.</summary>
    public string? Kernel { get; internal init; }

    /// <summary>For times, in the row's unit.</summary>
    public double Bandwidth { get; internal init; }

    /// <summary>Null for all estimators but ProductDensity.</summary>
    public double? Smoothing { get; internal init; }
}
