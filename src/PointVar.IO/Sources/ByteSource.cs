namespace PointVar.IO;

/// <summary>Bytes that can be looked at before they are read. A read is short only at the end.</summary>
/// <param name="read">Like <see cref="Stream.Read(byte[], int, int)"/>. It is not called again after giving 0.</param>
internal sealed class ByteSource(Func<byte[], int, int, int> read) : ForwardStream
{
    /// <summary>Decoders ask for a few bytes at a time, which must not each reach the disk.</summary>
    private const int MinRead = 1 << 14;

    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private long _taken;
    private bool _isExhausted;

    /// <summary>The xz decoder asks for it, to find its padding.</summary>
    public override long Position => _taken - (_end - _start);

    public bool IsAtEnd => Peek(1).IsEmpty;

    /// <summary>The next so many bytes, or all that are left. They last until the next call.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (_end - _start < count && !_isExhausted)
        {
            MakeRoom(count);
            while (_end < count && !_isExhausted)
            {
                _end += ReadOn(_buffer, _end, _buffer.Length - _end);
            }
        }

        return _buffer.AsSpan(_start, Math.Min(count, _end - _start));
    }

    /// <summary>Passes over bytes that <see cref="Peek"/> has shown.</summary>
    public void Skip(int count) => _start += count;

    /// <summary>Passes over padding. False if nothing else follows.</summary>
    public bool SkipZeros()
    {
        while (Peek(1) is [0])
        {
            Skip(1);
        }

        return !IsAtEnd;
    }

    public override int ReadByte() => IsAtEnd ? -1 : _buffer[_start++];

    public override int Read(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> buffered = Peek(count < MinRead ? count : Math.Min(count, _end - _start));
        buffered.CopyTo(buffer.AsSpan(offset));
        int copied = buffered.Length;
        Skip(copied);
        while (copied < count && !_isExhausted)
        {
            copied += ReadOn(buffer, offset + copied, count - copied);
        }

        return copied;
    }

    private int ReadOn(byte[] buffer, int offset, int count)
    {
        int bytes = read(buffer, offset, count);
        _taken += bytes;
        _isExhausted = bytes == 0;
        return bytes;
    }

    private void MakeRoom(int count)
    {
        byte[] target = count + MinRead > _buffer.Length ? new byte[2 * count + MinRead] : _buffer;
        Array.Copy(_buffer, _start, target, 0, _end - _start);
        _buffer = target;
        _end -= _start;
        _start = 0;
    }
}
