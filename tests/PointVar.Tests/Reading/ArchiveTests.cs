using System.Text;

namespace PointVar.Tests;

public class ArchiveTests : ThreeEvents
{
    /// <summary>The three events as xz 5.4 packs them, since no library here writes that format.</summary>
    private const string Xz =
        "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4ABEACVdABkMApKyqVHvcdQhFW9tVgIpqqijv2a2yI0gaHTc"
        + "wdCcPbEacAAAAAAAIwa0beG9GB0AAUFFcH5Szx+2830BAAAAAARZWg==";

    private static readonly byte[] Log = Bytes(Rows("{0:s}Z a\n"));

    /// <summary>Long enough for several blocks of each packer.</summary>
    private static readonly byte[] LongLog = Bytes(
        string.Concat(
            Enumerable.Range(0, 20_000).Select(i => Invariant($"{Times[0].AddSeconds(i):s}Z event {i * i}\n"))
        )
    );

    [Theory]
    [InlineData("gzip")]
    [InlineData("bzip2")]
    [InlineData("xz")]
    [InlineData("zstd")]
    public void ReadsEveryStreamThatWasJoinedInAFile(string packing)
    {
        byte[] packed = packing == "xz" ? Convert.FromBase64String(Xz) : Packed(packing, Log);

        PointPattern pattern = ReadBytes([.. packed, .. packed, .. packed]);

        Assert.Equal(9, pattern.Count);
        Assert.Equal(Expected, Instants(pattern).Distinct());
        Assert.Empty(Warnings);
    }

    [Fact]
    public void GzipMembersMayBeEmptyAndPadded() =>
        Assert.Equal(6, ReadBytes([.. Pack.Gzip(Log), 0, 0, .. EmptyGzip, .. Pack.Gzip(Log), .. new byte[512]]).Count);

    [Theory]
    [InlineData("zip")]
    [InlineData("tar")]
    [InlineData("tar gzip")]
    [InlineData("tar zstd")]
    [InlineData("zip zip")]
    [InlineData("zip tar bzip2")]
    public void EachMemberIsASourceOfItsOwn(string packings)
    {
        (string, byte[])[] members =
        [
            ("a.csv", Bytes("host,time\n" + Rows("a,{0:s}\n"))),
            ("logs/", []),
            ("__MACOSX/._a.csv", [0, 5, 22, 7]),
            ("logs/b.gz", Pack.Gzip(Bytes(Rows("{{\"time\":{1}}}\n")))),
        ];
        string[] layers = packings.Split(' ');
        byte[] archive = layers[0] == "zip" ? Pack.Zip(members) : Pack.Tar(Times[2], members);

        Assert.Equal(6, ReadBytes(layers.Skip(1).Aggregate(archive, (bytes, packing) => Packed(packing, bytes))).Count);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AMemberWithNoEventsIsNamedAndLeftOut()
    {
        (string, byte[]) readMe = ("README", Bytes("Logs of the gate.\nKeep them.\n"));

        Assert.Equal(3, ReadBytes(Pack.Zip(readMe, ("a.log", Log))).Count);
        Assert.Contains("/README' was left out", Assert.Single(Warnings));
        Make.Fails("NoTimestamps", () => ReadBytes(Pack.Zip(readMe)));
    }

    [Fact]
    public void AMemberHasItsOwnYear()
    {
        byte[] archive = Pack.Tar(new DateTime(2019, 4, 1), ("syslog", Bytes(Rows("{0:MMM dd HH:mm:ss} h a\n"))));
        Assert.Equal(2019, ReadBytes(archive).Start?.Year);
    }

    [Theory]
    [InlineData("gzip", true, "TruncatedFile")]
    [InlineData("zstd", true, "TruncatedFile")]
    [InlineData("zip", true, "TruncatedFile")]
    [InlineData("tar", true, "TruncatedFile")]
    [InlineData("gzip", false, "DamagedFile")]
    [InlineData("zip", false, "DamagedFile")]
    public void DamageIsNamed(string packing, bool isCut, string code)
    {
        byte[] packed = Packed(packing, LongLog);
        int late = packed.Length * 9 / 10;
        packed[late] ^= 0x55;

        PointPattern pattern = ReadBytes(isCut ? packed[..late] : packed);

        Assert.InRange(pattern.Count, 10_000, 20_001);
        Assert.Equal(code, Codes[0]);
    }

    [Fact]
    public void AGzipMemberWithADamagedHeaderIsNamed()
    {
        Assert.Equal(3, ReadBytes([.. Pack.Gzip(Log), 0x1F, 0x77, .. Pack.Gzip(Log)[2..]]).Count);
        Assert.Equal(["DamagedFile"], Codes);
    }

    [Fact]
    public void ACutCovariateOrWindowIsRefused()
    {
        string covariate = Save(Pack.Gzip(Bytes("time,value\n" + Rows("{0:s},1\n")))[..^9]);
        string window = Save(Pack.Gzip(Bytes("POLYGON ((0 0, 1 0, 1 1, 0 0))"))[..^2]);

        Make.Fails("FileUnreadable", () => CovariateReader.Read(covariate, Utc, Notices));
        Make.Fails("FileUnreadable", () => WindowReader.FromFile(window, isGeographic: null, Make.Serial));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    public void RefusesABomb(string packing) =>
        Make.Fails("InputLimitExceeded", () => ReadBytes(Packed(packing, new byte[300 << 20])));

    [Fact]
    public void RefusesEndlessPacking()
    {
        byte[] packed = Enumerable.Range(0, Limits.MaxPackingDepth).Aggregate(Log, (bytes, _) => Pack.Gzip(bytes));

        Assert.Equal(3, ReadBytes(packed).Count);
        Make.Fails("InputLimitExceeded", () => ReadBytes(Pack.Gzip(packed)));
    }

    [Fact]
    public void OtherTextAppendedToUtf16IsRead()
    {
        byte[] start = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("2026-03-14 09:30:00 a\r\n中文字句上\r\n  b\r\n")];
        byte[] end = Encoding.Unicode.GetBytes("2026-03-15 10:00:00 c\r\n");

        Assert.Equal(Expected, Instants(ReadBytes([.. start, .. Bytes("2026-03-14 09:31:00 b\r\n"), .. end])));
        Assert.Empty(Warnings);
    }

    /// <summary>RFC 1952's header, an empty block, and a checksum and a size of zero.</summary>
    private static byte[] EmptyGzip => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, .. new byte[8]];

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Packed(string packing, byte[] bytes) =>
        packing switch
        {
            "gzip" => Pack.Gzip(bytes),
            "bzip2" => Pack.Bzip2(bytes),
            "zstd" => Pack.Zstd(bytes),
            "zip" => Pack.Zip(("member", bytes)),
            _ => Pack.Tar(Times[2], ("member", bytes)),
        };
}
