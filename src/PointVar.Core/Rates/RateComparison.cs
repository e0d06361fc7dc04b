namespace PointVar;

/// <summary>Whether a rate differs from a reference by more than its bursts explain.</summary>
public sealed class RateComparison : AnalysisResult
{
    internal RateComparison(Comparison comparison, double adjustedPValue, int comparisons)
        : base(comparison.Analysis)
    {
        (Analysis analysis, Contrast contrast, Sample current, Sample? reference, string subject, CodedWarning? warning) = comparison;
        (double lower, double upper) = contrast.Limits(analysis.Tail);
        (Count, ReferenceCount, CodedWarning, Dispersion) = ((long)current.Count, (long?)reference?.Count, warning, contrast.Noise.Dispersion);
        Rate = analysis.Units.Rate(contrast.Count / contrast.Exposure);
        ReferenceRate = analysis.Units.Rate(reference is null ? contrast.ReferenceCount : contrast.ReferenceCount / contrast.ReferenceExposure);
        (Ratio, Lower, Upper, PValue, AdjustedPValue) = (contrast.Ratio.OrNull(), lower, upper.OrNull(), contrast.PValue, adjustedPValue);
        IsSignificant = adjustedPValue < 1 - ConfidenceLevel;
        Direction = !IsSignificant ? "None" : Rate > ReferenceRate ? "Higher" : "Lower";
        Summary = Summarise(subject, comparisons);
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

    public string Direction { get; }

    public double Dispersion { get; }

    public string Summary { get; }

    private string Summarise(string subject, int comparisons)
    {
        string rates = $"{Prose.Number(Rate)}{Prose.Per(Unit)} against {Prose.Number(ReferenceRate)} {subject}", level = Prose.Percent(ConfidenceLevel);

        // Large changes read better as multiples than as percentages.
        bool isLarge = Upper is not < 3;
        string range = Upper is not { } upper ? $"{Prose.Number(Lower)} times or more"
            : isLarge ? $"{Prose.Number(Lower)} to {Prose.Number(upper)} times"
            : $"{Prose.Change(Lower)} to {Prose.Change(upper)}";
        string size = Ratio is not { } ratio ? "where there were no events" : isLarge ? $"or {Prose.Number(ratio)} times as many" : $"a change of {Prose.Change(ratio)}";
        if (Rate == 0 && ReferenceRate == 0) return "There were no events on either side, so no change was seen, and one of any size could have been missed.";
        if (IsSignificant) return $"The rate is {Direction.ToLowerInvariant()}: {rates}, {size} ({level} interval {range}).";
        string among = PValue < 1 - ConfidenceLevel ? Invariant($" once all {comparisons} comparisons are allowed for") : "";
        return $"No change was found{among}: {rates}, though a change of {range} could have been missed ({level} interval).";
    }
}
