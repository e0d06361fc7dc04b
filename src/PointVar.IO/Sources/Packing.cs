namespace PointVar.IO;

/// <summary>How bytes are packed.</summary>
internal enum Packing
{
    None,
    Gzip,
    Bzip2,
    Xz,
    Zstd,
    Tar,
    Zip,
}

internal static class Packings
{
    /// <summary>A tar header, which holds every signature.</summary>
    public const int HeaderLength = 512;

    private const int TarSignatureStart = 257;

    /// <summary>By signature, since a file's name may say anything.</summary>
    public static Packing Of(ReadOnlySpan<byte> header) =>
        header switch
        {
            [0x1F, 0x8B, ..] => Packing.Gzip,
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => Packing.Xz,
            [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Packing.Zstd,
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => Packing.Zip,
            _ when IsBzip2(header) => Packing.Bzip2,
            _ when IsTar(header) => Packing.Tar,
            _ => Packing.None,
        };

    public static string Name(this Packing packing) => packing.ToString().ToLowerInvariant();

    /// <summary>The signature is printable, so that of the first block, or of the end, must follow.</summary>
    private static bool IsBzip2(ReadOnlySpan<byte> header) =>
        header is [(byte)'B', (byte)'Z', (byte)'h', _, .. var block]
        && (block.StartsWith("1AY&SY"u8) || block is [0x17, 0x72, 0x45, 0x38, ..]);

    /// <summary>POSIX's signature or GNU's, each with a zero that no text has.</summary>
    private static bool IsTar(ReadOnlySpan<byte> header)
    {
        ReadOnlySpan<byte> signature = header.Length < HeaderLength ? default : header[TarSignatureStart..];
        return signature.StartsWith("ustar\0"u8) || signature.StartsWith("ustar  \0"u8);
    }
}
