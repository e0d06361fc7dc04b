using System.IO.Compression;
using System.Text;
using SharpCompress.Compressors.BZip2;

namespace PointVar.Tests;

/// <summary>Packs bytes, with the platform's writers where it has them.</summary>
internal static class Pack
{
    public static byte[] Gzip(byte[] bytes) => Through(bytes, file => new GZipStream(file, CompressionLevel.Optimal));

    public static byte[] Bzip2(byte[] bytes) =>
        Through(bytes, file => BZip2Stream.Create(file, SharpCompress.Compressors.CompressionMode.Compress, false));

    public static byte[] Zstd(byte[] bytes) =>
        Through(bytes, file => new SharpCompress.Compressors.ZStandard.CompressionStream(file));

    public static byte[] Zip(params (string Name, byte[] Content)[] members)
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in members)
            {
                using Stream member = zip.CreateEntry(name).Open();
                member.Write(content, 0, content.Length);
            }
        }

        return file.ToArray();
    }

    /// <summary>By POSIX's layout of a header, which .NET Framework has no writer for.</summary>
    public static byte[] Tar(DateTime written, params (string Name, byte[] Content)[] members)
    {
        const int Block = 512;
        var file = new MemoryStream();
        foreach ((string name, byte[] content) in members)
        {
            var header = new byte[Block];
            void Put(int at, string text) => Encoding.ASCII.GetBytes(text).CopyTo(header, at);
            static string Octal(long number, int digits) => Convert.ToString(number, 8).PadLeft(digits, '0');

            Put(0, name);
            Put(100, "0000644\00000000\00000000");
            Put(124, Octal(content.Length, 11));
            Put(136, Octal(new DateTimeOffset(written, TimeSpan.Zero).ToUnixTimeSeconds(), 11));
            Put(148, "        0");
            Put(257, "ustar\000");
            Put(148, Octal(header.Sum(value => value), 6) + "\0");
            byte[] blocks = [.. header, .. content, .. new byte[(Block - content.Length % Block) % Block]];
            file.Write(blocks, 0, blocks.Length);
        }

        return [.. file.ToArray(), .. new byte[2 * Block]];
    }

    /// <summary>An .xlsx file of one sheet, from the XML of each row's cells.</summary>
    public static byte[] Workbook(string[] rows, bool countsFrom1904 = false)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string book = $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}">
              <workbookPr date1904="{(countsFrom1904 ? 1 : 0)}"/><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets>
            </workbook>
            """;
        const string Parts = $"""
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
              <Relationship Id="a" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
                <Relationship Id="b" Type="{Relations}/styles" Target="styles.xml"/>
            </Relationships>
            """;
        string data = string.Concat(
            rows.Select(cells => cells.StartsWith("<row", StringComparison.Ordinal) ? cells : $"<row>{cells}</row>")
        );
        string sheet = $"<worksheet xmlns='{Main}'><sheetData>{data}</sheetData></worksheet>";

        const string Styles = $"""
            <styleSheet xmlns="{Main}">
                <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs>
            </styleSheet>
            """;
        (string Name, string Text)[] members =
        [
            ("xl/workbook.xml", book),
            ("xl/_rels/workbook.xml.rels", Parts),
            ("xl/styles.xml", Styles),
            ("xl/worksheets/sheet1.xml", sheet),
        ];
        return Zip([.. members.Select(member => (member.Name, Encoding.UTF8.GetBytes(member.Text)))]);
    }

    private static byte[] Through(byte[] bytes, Func<Stream, Stream> packer)
    {
        var file = new MemoryStream();
        using (Stream packing = packer(file))
        {
            packing.Write(bytes, 0, bytes.Length);
        }

        return file.ToArray();
    }
}
