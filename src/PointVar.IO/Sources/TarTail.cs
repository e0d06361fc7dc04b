namespace PointVar.IO;

/// <summary>
/// Watches how a tar file ends, since the library takes a cut or a damaged header for the end. A sound one has only
/// zeros after its last member.
/// </summary>
internal sealed class TarTail(ByteSource bytes)
{
    private const int BlockLength = 512;

    private long _length;
    private long _trailingZeros;

    /// <summary>At most to the end of a block, so that the library reads no further than it must.</summary>
    public int Read(byte[] buffer, int offset, int count)
    {
        int read = bytes.Read(buffer, offset, Math.Min(count, BlockLength));
        int zeros = 0;
        while (zeros < read && buffer[offset + read - 1 - zeros] == 0)
        {
            zeros++;
        }

        _trailingZeros = zeros == read ? _trailingZeros + zeros : zeros;
        _length += read;
        return read;
    }

    /// <summary>Call it after the last member. Null if the file is sound.</summary>
    public Exception? Finish()
    {
        if (bytes.SkipZeros())
        {
            return new InvalidDataException("A member's header is not as it must be.");
        }

        bool hasEndMark = _trailingZeros >= BlockLength && _length >= 2 * BlockLength;
        return hasEndMark ? null : new EndOfStreamException();
    }
}
