using System.IO.Compression;
using System.Text;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// A file's content, unpacked if it is gzip. The file stays open to a process that is writing or rotating it.
/// </summary>
internal sealed class InputFile : IDisposable
{
    private const int ChunkSize = 1 << 16;

    /// <summary>A decoder may add the characters of bytes that it held back from the chunk before.</summary>
    private const int MaxDecodedLength = ChunkSize + 8;

    private readonly FileStream _file;
    private readonly Stream _content;
    private readonly Work _work;
    private readonly byte[] _chunk = new byte[ChunkSize];

    /// <summary>On disk. 0 for a pipe.</summary>
    private readonly long _length;

    /// <summary>Bytes of content so far, after unpacking.</summary>
    private long _delivered;

    /// <summary>Bytes in the chunk that were looked at, and are still to be read.</summary>
    private int _peeked;

    public InputFile(string path, Work work)
    {
        const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
        Name = $"'{path}'";
        _work = work;
        _file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            Sharing,
            bufferSize: 1,
            FileOptions.SequentialScan
        );
        _length = _file.CanSeek ? _file.Length : 0;

        bool isGzip = _length > 2 && _file.ReadByte() == 0x1F && _file.ReadByte() == 0x8B;
        if (_file.CanSeek)
        {
            _file.Position = 0;
        }

        _content = isGzip ? new GZipStream(_file, CompressionMode.Decompress, leaveOpen: true) : _file;
    }

    /// <summary>The path in quotes, for messages.</summary>
    public string Name { get; }

    public bool IsZip => Peek() is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>
    /// Whether a gzip stream, now read to its end, was cut short: its last four bytes cannot then be a member's size.
    /// </summary>
    public bool IsTruncated => IsGzip && ReadGzipSize() > _delivered;

    private bool IsGzip => _content != _file;

    /// <summary>Opens and reads a file, and turns the system's failures into errors that name it.</summary>
    public static T Use<T>(string path, Work work, Func<InputFile, T> read)
    {
        try
        {
            using var file = new InputFile(path, work);
            return read(file);
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw ReadErrors.Unreadable($"'{path}'", exception);
        }
    }

    public LineReader Lines(Encoding? given)
    {
        Decoder decoder = Encodings.Detect(Peek(), given).GetDecoder();
        return new LineReader(Name, MaxDecodedLength, (buffer, index) => Decode(decoder, buffer, index));
    }

    public MemoryStream ToMemory()
    {
        var memory = new MemoryStream();
        for (int bytes = ReadChunk(); bytes > 0; bytes = ReadChunk())
        {
            if (memory.Length > Limits.MaxDocumentSize)
            {
                throw ReadErrors.PastLimit(Name, $"a document may have {Limits.MaxDocumentSize >> 30} GB");
            }

            memory.Write(_chunk, 0, bytes);
        }

        memory.Position = 0;
        return memory;
    }

    public void Dispose()
    {
        _content.Dispose();
        _file.Dispose();
    }

    /// <summary>The number of characters written, which is 0 only at the end of the content.</summary>
    private int Decode(Decoder decoder, char[] buffer, int index)
    {
        while (true)
        {
            int bytes = ReadChunk();
            bool isAtEnd = bytes == 0;
            int characters = decoder.GetChars(_chunk, 0, bytes, buffer, index, flush: isAtEnd);
            if (characters > 0 || isAtEnd)
            {
                return characters;
            }
        }
    }

    private ReadOnlySpan<byte> Peek()
    {
        _peeked = ReadChunk();
        return _chunk.AsSpan(0, _peeked);
    }

    /// <summary>The number of bytes now in the chunk, which is full unless the content ends.</summary>
    private int ReadChunk()
    {
        int bytes = _peeked;
        _peeked = 0;
        if (bytes > 0)
        {
            return bytes;
        }

        while (bytes < ChunkSize)
        {
            int read = _content.Read(_chunk, bytes, ChunkSize - bytes);
            if (read == 0)
            {
                break;
            }

            bytes += read;
        }

        _delivered += bytes;
        _work.Report(_length > 0 ? Math.Min(1, (double)_file.Position / _length) : 0);
        if (IsGzip)
        {
            CheckExpansion();
        }

        return bytes;
    }

    private void CheckExpansion()
    {
        const int Ratio = Limits.MaxExpansionRatio;
        const long Gigabytes = Limits.MaxDecompressedSize >> 30;
        long allowedByRatio = Math.Max(Limits.FreeExpansion, Ratio * _file.Position);
        if (_delivered > Math.Min(Limits.MaxDecompressedSize, allowedByRatio))
        {
            throw ReadErrors.PastLimit(
                Name,
                $"a gzip file may unpack to {Ratio} times its size, and to {Gigabytes} GB"
            );
        }
    }

    /// <summary>A gzip member ends with its unpacked size, lowest byte first.</summary>
    private uint ReadGzipSize()
    {
        _file.Position = Math.Max(0, _length - sizeof(uint));
        uint size = 0;
        for (int i = 0; i < sizeof(uint); i++)
        {
            size |= (uint)_file.ReadByte() << (8 * i);
        }

        return size;
    }
}
