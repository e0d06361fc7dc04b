using PointVar.Diagnostics;

namespace PointVar.Correlation;

/// <summary>A statistic of the pairs at one distance, and its interval, in the units of the result.</summary>
internal readonly record struct PairEstimate(
    double Value,
    double StandardError,
    double Lower,
    double Upper,
    bool IsSimultaneous,
    CodedWarning? Warning
);
