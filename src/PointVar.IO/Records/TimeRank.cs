namespace PointVar.IO;

/// <summary>How surely a column's name says that it holds the event's own time. The surest is the lowest.</summary>
internal enum TimeRank
{
    OwnTime = 0,
    OwnDate = 1,
    Unknown = 2,

    /// <summary>The time of something else, such as a later update of the record.</summary>
    Unrelated = 3,
}
