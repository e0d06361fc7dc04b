using PointVar.Diagnostics;

namespace PointVar.Patterns;

/// <summary>How a pattern came from its input. A spatial window that was inferred has both ends marked so.</summary>
internal readonly record struct Provenance(
    bool IsStartInferred,
    bool IsEndInferred,
    long Dropped,
    long Unreadable,
    long Resolution
)
{
    /// <summary>The zone whose clock defines the pattern's days and weeks; null for the machine's.</summary>
    public TimeZoneInfo? Zone { get; init; }

    /// <summary>What was warned of while the pattern was made. It is not stored.</summary>
    public CodedWarning? Warning { get; init; }
}
