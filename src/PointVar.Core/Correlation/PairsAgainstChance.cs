namespace PointVar.Correlation;

/// <summary>The pairs within one distance, as a multiple of those that chance gives on average.</summary>
/// <param name="Lower">With the upper limit, the envelope that holds chance's whole curve.</param>
/// <param name="Deviation">In chance's standard deviations; negative for too few pairs.</param>
internal readonly record struct PairsAgainstChance(
    double Distance,
    double Ratio,
    double Lower,
    double Upper,
    double Deviation,
    bool IsSignificant
);
