using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace PointVar.IO;

/// <summary>What a zip file is, and how it can be read.</summary>
internal enum ZipKind
{
    Workbook,
    Indexed,

    /// <summary>It lies within another file, so its index comes too late to be of use.</summary>
    Streamed,

    /// <summary>The index at its end is missing.</summary>
    Cut,
}

internal static class ZipKinds
{
    /// <summary>Where a member's header has the length of its name, and the name.</summary>
    private const int NameLengthStart = 26;
    private const int NameStart = 30;

    private static readonly string[] WorkbookParts = ["[Content_Types].xml", "_rels/", "docProps/", "xl/"];

    public static ZipKind Of(Content content)
    {
        if (content.Seekable is not { } file)
        {
            return StartsWithWorkbookPart(content.Bytes) ? ZipKind.Workbook : ZipKind.Streamed;
        }

        long position = file.Position;
        try
        {
            using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return archive.Entries.Any(IsWorkbookRoot) ? ZipKind.Workbook : ZipKind.Indexed;
        }
        catch (InvalidDataException) when (!StartsWithWorkbookPart(content.Bytes))
        {
            return ZipKind.Cut;
        }
        finally
        {
            file.Position = position;
        }
    }

    public static bool IsWorkbookRoot(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase);

    private static bool StartsWithWorkbookPart(ByteSource bytes)
    {
        ReadOnlySpan<byte> header = bytes.Peek(Packings.HeaderLength);
        if (header.Length < NameStart)
        {
            return false;
        }

        int length = BinaryPrimitives.ReadUInt16LittleEndian(header[NameLengthStart..]);
        string name = Encoding.UTF8.GetString(header[NameStart..Math.Min(header.Length, NameStart + length)].ToArray());
        return Array.Exists(WorkbookParts, part => name.StartsWith(part, StringComparison.Ordinal));
    }
}
