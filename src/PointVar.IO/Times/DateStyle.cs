namespace PointVar.IO;

/// <summary>How the date of a <see cref="Stamp"/> was written.</summary>
internal enum DateStyle : byte
{
    YearFirst,

    /// <summary>Numbers only, with the year last or absent: the order of day and month is not known yet.</summary>
    Unordered,
    DayThenName,
    NameThenDay,

    /// <summary>One number or a typed value, so that the ticks hold the date too.</summary>
    Number,
}
