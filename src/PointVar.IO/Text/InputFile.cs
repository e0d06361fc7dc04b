using System.IO.Compression;
using System.Text;

namespace PointVar.IO;

/// <summary>A file's content, unpacked if it is gzip. The file stays open to a process that is writing or rotating it.</summary>
internal sealed class InputFile : IDisposable
{
    private const int ChunkSize = 1 << 16;
    private readonly FileStream _file;
    private readonly Stream _content;
    private readonly Work _work;
    private readonly byte[] _chunk = new byte[ChunkSize];
    private readonly long _length;
    private long _delivered;
    private int _waiting;

    public InputFile(string path, Work work)
    {
        (Name, _work) = ($"'{path}'", work);
        _content = _file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1, FileOptions.SequentialScan);
        _length = _file.CanSeek ? _file.Length : 0;
        if (_length > 2 && (_file.ReadByte(), _file.ReadByte()) is (0x1F, 0x8B)) _content = new GZipStream(_file, CompressionMode.Decompress, leaveOpen: true);
        if (_file.CanSeek) _file.Position = 0;
    }

    public string Name { get; }

    public bool IsZip => Peek() is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>Whether a gzip stream, now read to its end, was cut short: its last four bytes cannot then be a member's size.</summary>
    public bool IsTruncated
    {
        get
        {
            if (_content == _file) return false;
            _file.Position = Math.Max(0, _length - 4);
            uint size = 0;
            for (int shift = 0; shift < 32; shift += 8) size |= (uint)_file.ReadByte() << shift;
            return size > _delivered;
        }
    }

    /// <summary>Opens a file for <paramref name="read"/>, and turns the system's failures into errors that name it.</summary>
    public static T Use<T>(string path, Work work, Func<InputFile, T> read)
    {
        try
        {
            using var file = new InputFile(path, work);
            return read(file);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw ReadErrors.Unreadable($"'{path}'", exception);
        }
    }

    public LineReader Lines(Encoding? given)
    {
        Decoder decoder = Encodings.Detect(Peek(), given).GetDecoder();
        return new(Name, ChunkSize + 8, (buffer, at) =>
        {
            for (int bytes; ;)
            {
                int letters = decoder.GetChars(_chunk, 0, bytes = Take(), buffer, at, bytes == 0);
                if (letters > 0 || bytes == 0) return letters;
            }
        });
    }

    public MemoryStream ToMemory()
    {
        var memory = new MemoryStream();
        for (int bytes; (bytes = Take()) > 0; memory.Write(_chunk, 0, bytes))
            if (memory.Length > Limits.MaxDocumentSize) throw ReadErrors.PastLimit(Name, $"a document may have {Limits.MaxDocumentSize >> 30} GB");
        memory.Position = 0;
        return memory;
    }

    public void Dispose()
    {
        _content.Dispose();
        _file.Dispose();
    }

    private ReadOnlySpan<byte> Peek() => _chunk.AsSpan(0, _waiting = Take());

    private int Take()
    {
        int bytes = _waiting;
        _waiting = 0;
        if (bytes > 0) return bytes;
        for (int read; bytes < ChunkSize && (read = _content.Read(_chunk, bytes, ChunkSize - bytes)) > 0;) bytes += read;
        _delivered += bytes;
        _work.Report(_length > 0 ? Math.Min(1, (double)_file.Position / _length) : 0);
        if (_content != _file && _delivered > Math.Min(Limits.MaxDecompressedSize, Math.Max(Limits.FreeExpansion, Limits.MaxExpansionRatio * _file.Position)))
            throw ReadErrors.PastLimit(Name, $"a gzip file may unpack to {Limits.MaxExpansionRatio} times its size, and to {Limits.MaxDecompressedSize >> 30} GB");
        return bytes;
    }
}
