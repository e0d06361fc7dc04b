using PointVar.Diagnostics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>A comparison that has been computed, but not yet judged among the others in its pipeline.</summary>
/// <param name="Subject">What the rate is compared with, as it reads in a sentence.</param>
internal sealed record Comparison(
    Analysis Analysis,
    Contrast Contrast,
    Sample Current,
    Sample? Reference,
    string Subject,
    CodedWarning? Warning
);
