namespace PointVar.IO;

/// <summary>Sizes past which input is refused, all far above what real files have.</summary>
internal static class Limits
{
    public const int MaxRecordLength = 32 << 20;
    public const int MaxNesting = 128;

    /// <summary>How much of a file's start is examined to recognise its format.</summary>
    public const int HeadLength = 1 << 20;

    public const int SampleRows = 500;

    /// <summary>Logs shrink by 5 to 50 times. Past <see cref="FreeExpansion"/> bytes, far more is a fault or a trap.</summary>
    public const int MaxExpansionRatio = 600;

    public const long FreeExpansion = 256L << 20;
    public const long MaxDecompressedSize = 256L << 30;

    /// <summary>For what must be held in memory whole: a workbook, unpacked, or a window's file.</summary>
    public const long MaxDocumentSize = 1L << 30;

    public static TimeSpan MatchTime { get; } = TimeSpan.FromSeconds(2);
}
