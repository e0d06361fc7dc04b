using PointVar.Diagnostics;
using PointVar.Dispersion;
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
        Unit = analysis.Units.RateName;
        Count = (long)comparison.Current.Count;
        ReferenceCount = (long?)comparison.Reference?.Count;
        Rate = analysis.Units.Rate(comparison.Rate);
        ReferenceRate = analysis.Units.Rate(comparison.ReferenceRate);
        Dispersion = contrast.Dispersion;
        Cycle = CycleChoice.Describe(comparison.Cycle);
        CodedWarning = CodedWarning.Join(comparison.Warning ?? FewBursts(comparison), OfReference(comparison));

        (double lower, double upper) = contrast.Limits(analysis.Tail);
        Ratio = (comparison.Rate / comparison.ReferenceRate).OrNull();
        Lower = lower;
        Upper = upper.OrNull();
        PValue = contrast.PValue;
        AdjustedPValue = adjustedPValue;
        IsSignificant = adjustedPValue < 1 - ConfidenceLevel;
        Summary = ComparisonSummary.Of(this, comparison, comparisons);
    }

    public long Count { get; }

    public long? ReferenceCount { get; }

    /// <summary>
    /// With a cycle that was named, both rates are averages over the parts of it that the sides share.
    /// </summary>
    public double Rate { get; }

    /// <summary>With a cycle that was found, the rate to expect at the hours that are compared.</summary>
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

    /// <summary>The cycle that was allowed for: None, Day or Week.</summary>
    public string Cycle { get; }

    public string Summary { get; }

    private static CodedWarning? OfReference(Comparison comparison) =>
        comparison.ReferenceWarning is { } warning
            ? warning with
            {
                Message = $"In the reference: {warning.Message}",
            }
            : null;

    private static CodedWarning? FewBursts(Comparison comparison)
    {
        double events = comparison.Current.Count + (comparison.Reference?.Count ?? 0);
        double bursts = events / Math.Max(1, comparison.Contrast.BurstDispersion);
        return events > 0 && bursts < Reliability.MinBursts ? Warnings.FewBurstsToCompare() : null;
    }
}
