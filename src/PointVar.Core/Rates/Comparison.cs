using PointVar.Diagnostics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>A comparison that has been computed, but not yet judged among the others in its pipeline.</summary>
/// <param name="Reference">Null if the reference is a number.</param>
/// <param name="Subject">What the rate is compared with, as it reads in a sentence.</param>
internal sealed record Comparison(
    Analysis Analysis,
    Contrast Contrast,
    Counted Current,
    Counted? Reference,
    string Subject
)
{
    /// <summary>In internal units.</summary>
    public required double Rate { get; init; }

    public required double ReferenceRate { get; init; }

    /// <summary>The cycle that was allowed for, if any.</summary>
    public TimeUnit? Cycle { get; init; }

    public CodedWarning? Warning { get; init; }

    /// <summary>A silence in a reference pattern, which lowers its rate.</summary>
    public CodedWarning? ReferenceWarning { get; init; }
}
