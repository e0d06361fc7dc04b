namespace PointVar;

/// <summary>How a file, or a member of an archive, would be read.</summary>
public sealed class EventFormat
{
    internal EventFormat(string path) => Path = path;

    /// <summary>For a member, the archive's path and then its own.</summary>
    public string Path { get; }

    /// <summary>A value of -Format. Null for an empty file.</summary>
    public string? Format { get; internal init; }

    /// <summary>What it was unpacked from, the outermost first, as in "gzip, tar".</summary>
    public string? Packing { get; internal init; }

    public string? Encoding { get; internal init; }

    public string? Delimiter { get; internal init; }

    /// <summary>The kind of pattern that it gives. Null if it has no times or coordinates.</summary>
    public string? Kind { get; internal init; }

    /// <summary>The field of the time, or its several fields joined by commas.</summary>
    public string? TimeProperty { get; internal init; }

    /// <summary>The zone in which its first time is read.</summary>
    public string? TimeZone { get; internal init; }

    /// <summary>DayFirst, MonthFirst or YearFirst, where the spelling leaves that open.</summary>
    public string? DateOrder { get; internal init; }

    /// <summary>The names of its fields.</summary>
    public string[] Properties { get; internal init; } = [];

    /// <summary>The first records, as they are read.</summary>
    public object[] Sample { get; internal init; } = [];

    public string? Warning { get; internal init; }

    public string? WarningCode { get; internal init; }
}
