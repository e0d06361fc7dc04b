using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace PointVar.IO;

/// <summary>
/// Every member of a gzip file (RFC 1952), each held to its checksum. .NET Framework's GZipStream stops after the first
/// member, and later ones end quietly at a cut or at a damaged header. The inflating is still the platform's.
/// </summary>
internal sealed class GzipMembers(ByteSource packed) : ForwardStream
{
    private const int HeaderLength = 10;
    private const int TrailerLength = 8;

    private readonly Crc32 _checksum = new();
    private readonly Feed _feed = new(packed);
    private DeflateStream? _member;

    /// <summary>Of the member so far, modulo 2³² as in its trailer.</summary>
    private uint _size;

    [Flags]
    private enum HeaderParts
    {
        Checksum = 2,
        Extra = 4,
        Name = 8,
        Comment = 16,
    }

    /// <summary>When the packed file was last written, if the header says.</summary>
    public static DateTime? Written(ReadOnlySpan<byte> header)
    {
        uint seconds = header.Length < HeaderLength ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        return seconds == 0 ? null : DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_member is not null || packed.SkipZeros())
        {
            _member ??= StartMember();
            int bytes = _member.Read(buffer, offset, count);
            if (bytes > 0)
            {
                _checksum.Append(buffer.AsSpan(offset, bytes));
                _size += (uint)bytes;
                return bytes;
            }

            _member.Dispose();
            _member = null;
            SkipTrailer();
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        _member?.Dispose();
        _feed.Dispose();
        base.Dispose(disposing);
    }

    private DeflateStream StartMember()
    {
        const byte Deflate = 8;
        if (packed.Peek(4) is not [0x1F, 0x8B, Deflate, var flags])
        {
            throw new InvalidDataException("A gzip header is not as it must be.");
        }

        var parts = (HeaderParts)flags;
        SkipBytes(HeaderLength);
        if (parts.HasFlag(HeaderParts.Extra))
        {
            SkipBytes(NextByte() + 256 * NextByte());
        }

        SkipTextIf(parts.HasFlag(HeaderParts.Name));
        SkipTextIf(parts.HasFlag(HeaderParts.Comment));
        SkipBytes(parts.HasFlag(HeaderParts.Checksum) ? 2 : 0);
        return new DeflateStream(_feed, CompressionMode.Decompress, leaveOpen: true);
    }

    /// <summary>The inflater does not say where it stopped, but the trailer starts within what it took last.</summary>
    private void SkipTrailer()
    {
        Span<byte> trailer = stackalloc byte[TrailerLength];
        _checksum.GetHashAndReset(trailer);
        BinaryPrimitives.WriteUInt32LittleEndian(trailer[4..], _size);
        int start = packed.Peek(_feed.Offered + TrailerLength).IndexOf(trailer);
        if (start < 0)
        {
            throw _feed.RanOut ? new EndOfStreamException() : new InvalidDataException("Its checksum is wrong.");
        }

        packed.Skip(start + TrailerLength);
        _feed.Offered = 0;
        _size = 0;
    }

    private int NextByte() => packed.ReadByte() is >= 0 and var value ? value : throw new EndOfStreamException();

    private void SkipBytes(int count)
    {
        for (int i = 0; i < count; i++)
        {
            NextByte();
        }
    }

    private void SkipTextIf(bool isPresent)
    {
        while (isPresent)
        {
            isPresent = NextByte() != 0;
        }
    }

    /// <summary>Hands bytes to the inflater, and leaves them in the source until it asks for more.</summary>
    private sealed class Feed(ByteSource packed) : ForwardStream
    {
        public int Offered { get; set; }

        public bool RanOut { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            ReadOnlySpan<byte> next = packed.Peek(Offered + count)[Offered..];
            RanOut = next.IsEmpty;
            if (!RanOut)
            {
                next.CopyTo(buffer.AsSpan(offset));
                packed.Skip(Offered);
                Offered = next.Length;
            }

            return next.Length;
        }
    }
}
