namespace PointVar.IO;

/// <summary>Sizes past which input is refused, all far above what real files have, and the sizes of samples.</summary>
internal static class Limits
{
    /// <summary>In characters. A record is held in memory whole.</summary>
    public const int MaxRecordLength = 32 << 20;

    /// <summary>Of JSON's objects and arrays, which are walked by recursion.</summary>
    public const int MaxNesting = 128;

    /// <summary>How many characters of a file's start are examined to recognise its format.</summary>
    public const int HeadLength = 1 << 20;

    /// <summary>How many records are examined to choose a layout and its columns.</summary>
    public const int SampleRows = 500;

    /// <summary>Logs shrink by 5 to 50 times. Far more is a fault or a trap.</summary>
    public const int MaxExpansionRatio = 600;

    /// <summary>So many bytes may be unpacked before <see cref="MaxExpansionRatio"/> applies.</summary>
    public const long FreeExpansion = 256L << 20;

    /// <summary>In bytes, at any ratio.</summary>
    public const long MaxDecompressedSize = 256L << 30;

    /// <summary>In bytes, for what must be held in memory whole: a workbook, unpacked, or a window's file.</summary>
    public const long MaxDocumentSize = 1L << 30;

    /// <summary>For one match of a regular expression.</summary>
    public static TimeSpan MatchTime { get; } = TimeSpan.FromSeconds(2);
}
