using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>
/// Lines with any ends, as spans that last until the next call. A record of several lines is read by extending the
/// current line, and going back if that was a mistake.
/// </summary>
/// <param name="fill">Writes at most <paramref name="chunkLength"/> characters at an index, and returns how many; 0 at the end.</param>
internal sealed class LineReader(string source, int chunkLength, Func<char[], int, int> fill)
{
    private char[] _buffer = new char[2 * chunkLength];
    private int _start, _filled;
    private bool _isExhausted;
    private Extent _extent;

    public string Source => source;

    /// <summary>The number of the current record's first line, from 1.</summary>
    public long Line { get; private set; } = 1;

    public ReadOnlySpan<char> Current => _buffer.AsSpan(_start, _extent.Length);

    /// <summary>Whether the text ends without a line end here, as it does while another process is writing.</summary>
    public bool IsUnterminated => _extent.Length == _extent.Consumed;

    public Extent Mark
    {
        get => _extent;
        set => _extent = value;
    }

    public static LineReader Over(string source, IEnumerable<string> lines) => Over(source, string.Join("\n", lines) + "\n");

    public static LineReader Over(string source, string text)
    {
        const int Chunk = 1 << 14;
        int next = 0;
        return new(source, Chunk, (buffer, at) =>
        {
            int count = Math.Min(Chunk, text.Length - next);
            text.CopyTo(next, buffer, at, count);
            next += count;
            return count;
        });
    }

    /// <summary>The start of the text, in whole lines if it has several. Call it before reading.</summary>
    public string Head()
    {
        while (_filled - _start < Limits.HeadLength && Fill()) SkipPadding();
        ReadOnlySpan<char> head = _buffer.AsSpan(_start, _filled - _start);
        int lastEnd = head.LastIndexOfAny('\n', '\r');
        return (_isExhausted || lastEnd < head.Length / 2 ? head : head[..(lastEnd + 1)]).ToString();
    }

    [MethodImpl(Arithmetic.Hot)]
    public bool Next()
    {
        (_start, Line, _extent) = (_start + _extent.Consumed, Line + _extent.Lines, default);
        if (_start == _filled || _buffer[_start] is '\uFEFF' or '\x1A')
        {
            do SkipPadding();
            while (_start == _filled && Fill());
        }

        return Extend(out _);
    }

    /// <summary>Joins the next line to the current record. False at the end of the text.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool Extend(out ReadOnlySpan<char> added)
    {
        int from = _extent.Consumed, end = from;
        while (true)
        {
            int found = _buffer.AsSpan(_start + end, _filled - _start - end).IndexOfAny('\n', '\r');
            end = found < 0 ? _filled - _start : end + found;

            // A carriage return may have its line feed in the next chunk.
            if ((found >= 0 && (_buffer[_start + end] == '\n' || _start + end + 2 < _filled)) || !Fill()) break;
        }

        ReadOnlySpan<char> rest = _buffer.AsSpan(_start, _filled - _start);
        added = rest[from..end];
        if (from == rest.Length) return false;
        int ending = end == rest.Length ? 0 : rest[end] == '\n' ? 1 : rest.At(end + 1) == '\n' ? 2 : rest.At(end + 1) == '\r' && rest.At(end + 2) == '\n' ? 3 : 1;
        _extent = new(end, end + ending, _extent.Lines + 1);
        return true;
    }

    /// <summary>For text that is not read by lines: all that is buffered, with more if it is under <paramref name="least"/> characters.</summary>
    public ReadOnlySpan<char> Buffered(int least)
    {
        while (_filled - _start < least && Fill()) continue;
        return _buffer.AsSpan(_start, _filled - _start);
    }

    public void Discard(int count)
    {
        ReadOnlySpan<char> text = _buffer.AsSpan(_start, count);
        for (int found; (found = text.IndexOf('\n')) >= 0; text = text[(found + 1)..]) Line++;
        _start += count;
    }

    /// <summary>Byte-order marks and end-of-file marks from joined files.</summary>
    private void SkipPadding()
    {
        while (_start < _filled && _buffer[_start] is '\uFEFF' or '\x1A') _start++;
    }

    /// <summary>Zeros come from a truncated log, or from UTF-16 appended to other text, which reads rightly without them.</summary>
    private int WithoutZeros(int count)
    {
        Span<char> added = _buffer.AsSpan(_filled, count);
        int kept = added.IndexOf('\0');
        if (kept < 0) return count;
        foreach (char letter in added[kept..])
            if (letter != '\0') added[kept++] = letter;
        return kept;
    }

    private bool Fill()
    {
        if (_isExhausted) return false;
        int kept = _filled - _start;
        if (kept > Limits.MaxRecordLength) throw ReadErrors.PastLimit(source, $"the record on line {Line} is longer than {Limits.MaxRecordLength:N0} characters");
        if (_filled + chunkLength > _buffer.Length)
        {
            char[] target = 2 * (kept + chunkLength) > _buffer.Length ? new char[2 * (kept + chunkLength)] : _buffer;
            Array.Copy(_buffer, _start, target, 0, kept);
            (_buffer, _start, _filled) = (target, 0, kept);
        }

        int added = fill(_buffer, _filled);
        _filled += WithoutZeros(added);
        _isExhausted = added == 0;
        return added > 0;
    }

    /// <summary>A record's length without and with its last line end, and its number of lines.</summary>
    internal readonly record struct Extent(int Length, int Consumed, int Lines);
}
