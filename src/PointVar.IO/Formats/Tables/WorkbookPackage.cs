using System.IO.Compression;
using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>What must be known of an .xlsx file before the library opens it.</summary>
internal static class WorkbookPackage
{
    /// <summary>The setting comes before the list of sheets.</summary>
    private const int SettingsLength = 1 << 14;

    /// <summary>
    /// Refuses another kind of document, and one too large to unpack. True if its days count from 1904.
    /// </summary>
    public static bool Check(string source, Stream content)
    {
        using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
        ZipArchiveEntry root = archive.Entries.FirstOrDefault(ZipKinds.IsWorkbookRoot)
            ?? throw ReadErrors.NotText(source);
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.MaxWorkbookSize)
        {
            throw ReadErrors.PastLimit(source, $"a workbook may unpack to {Limits.MaxWorkbookSize >> 30} GB");
        }

        if (archive.Entries.Where(IsHeldWhole).Sum(entry => (double)entry.Length) > Limits.MaxWorkbookTexts)
        {
            throw ReadErrors.PastLimit(
                source,
                $"a workbook's texts and styles may have {Limits.MaxWorkbookTexts >> 20} MB"
            );
        }

        using var reader = new StreamReader(root.Open());
        var settings = new char[SettingsLength];
        int length = reader.ReadBlock(settings, 0, settings.Length);
        return Regex.IsMatch(new string(settings, 0, length), "date1904=[\"'](1|true)");
    }

    private static bool IsHeldWhole(ZipArchiveEntry entry) =>
        ZipKinds.IsWorkbookRoot(entry)
        || entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase)
        || entry.Name.StartsWith("styles", StringComparison.OrdinalIgnoreCase);
}
