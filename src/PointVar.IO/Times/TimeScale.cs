namespace PointVar.IO;

/// <summary>What a time that is written as a number counts. The names are values of -TimeFormat.</summary>
internal enum TimeScale
{
    /// <summary>Seconds to nanoseconds since 1970, told apart by size; or a date written as digits alone.</summary>
    Unix,
    UnixSeconds,
    UnixMilliseconds,
    UnixMicroseconds,
    UnixNanoseconds,

    /// <summary>Days since 30 December 1899, on the writer's clock.</summary>
    Excel,

    /// <summary>Ticks since 1601.</summary>
    FileTime,

    /// <summary>Ticks since the year 1.</summary>
    Ticks,
}
