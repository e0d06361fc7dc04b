using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Rates;

namespace PointVar;

/// <summary>Whether a rate differs from a reference by more than its bursts explain.</summary>
public sealed class RateComparison : AnalysisResult
{
    internal RateComparison(Comparison comparison, double adjustedPValue, int comparisons)
        : base(comparison.Analysis)
    {
        Analysis analysis = comparison.Analysis;
        Contrast contrast = comparison.Contrast;
        Count = (long)comparison.Current.Count;
        ReferenceCount = (long?)comparison.Reference?.Count;
        Rate = analysis.Units.Rate(contrast.Count / contrast.Exposure);
        ReferenceRate = analysis.Units.Rate(contrast.ReferenceRate);
        Dispersion = contrast.Noise.Dispersion;
        CodedWarning = comparison.Warning;

        (double lower, double upper) = contrast.Limits(analysis.Tail);
        Ratio = contrast.Ratio.OrNull();
        Lower = lower;
        Upper = upper.OrNull();
        PValue = contrast.PValue;
        AdjustedPValue = adjustedPValue;
        IsSignificant = adjustedPValue < 1 - ConfidenceLevel;
        Summary = ComparisonSummary.Of(this, comparison.Subject, comparisons);
    }

    public long Count { get; }

    public long? ReferenceCount { get; }

    /// <summary>With a cycle, both rates are averages over the parts of it that the sides share.</summary>
    public double Rate { get; }

    public double ReferenceRate { get; }

    /// <summary>Null if the reference has no events.</summary>
    public double? Ratio { get; }

    public double Lower { get; }

    /// <summary>Null if there is no limit.</summary>
    public double? Upper { get; }

    public double PValue { get; }

    /// <summary>Allows for the number of patterns in the pipeline.</summary>
    public double AdjustedPValue { get; }

    public bool IsSignificant { get; }

    public string Direction =>
        (IsSignificant, Rate > ReferenceRate) switch
        {
            (false, _) => "None",
            (true, true) => "Higher",
            (true, false) => "Lower",
        };

    public double Dispersion { get; }

    public string Summary { get; }
}
