using PointVar.Diagnostics;
using PointVar.Patterns.Watching;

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

    /// <summary>Null unless the pattern is one of several groups.</summary>
    public EventGroup? Group { get; init; }

    /// <summary>What was warned of while the pattern was made.</summary>
    public CodedWarning? Warning { get; init; }

    /// <summary>Whether the input had records that gave no event here, so that its silences are not these.</summary>
    public bool OmitsRecords { get; init; }

    /// <summary>Those of the whole input that its rhythm does not explain; null if it was not judged.</summary>
    public Silence[]? Silences { get; init; }
}
