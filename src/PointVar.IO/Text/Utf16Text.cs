using System.Runtime.InteropServices;
using System.Text;

namespace PointVar.IO;

/// <summary>
/// Decodes little-endian UTF-16, to which lines of one-byte text may have been appended. Windows PowerShell makes such
/// files, since its > and its Add-Content differ in encoding.
/// </summary>
internal sealed class Utf16Text(ByteSource bytes)
{
    public const int MaxChunkLength = 1 << 16;

    /// <summary>In bytes. A shorter line could be a few Chinese characters.</summary>
    private const int MinNarrowLine = 8;

    private static readonly Encoding Narrow = Encodings.Detect([], given: null);

    private bool _isAtLineStart = true;

    /// <summary>The number of characters written, which is 0 only at the end of the text.</summary>
    public int Decode(char[] buffer, int index)
    {
        int written = 0;
        while (written < MaxChunkLength / 2 && bytes.Peek(MaxChunkLength / 2) is { Length: > 1 } next)
        {
            int narrowLength = _isAtLineStart ? NarrowLineLength(next) : 0;
            if (narrowLength > 0)
            {
                written += Narrow.GetChars(next[..narrowLength].ToArray(), 0, narrowLength, buffer, index + written);
                bytes.Skip(narrowLength);
                continue;
            }

            ReadOnlySpan<char> text = MemoryMarshal.Cast<byte, char>(next);
            int lineEnd = text.IndexOf('\n');
            _isAtLineStart = lineEnd >= 0;
            ReadOnlySpan<char> line = _isAtLineStart ? text[..(lineEnd + 1)] : text;
            line.CopyTo(buffer.AsSpan(index + written));
            written += line.Length;
            bytes.Skip(sizeof(char) * line.Length);
        }

        return written;
    }

    /// <summary>The length of a first line of one-byte text, with its end; 0 if the line is UTF-16.</summary>
    private static int NarrowLineLength(ReadOnlySpan<byte> next)
    {
        // In UTF-16, the first digit, blank or Latin letter has a zero.
        int end = next.IndexOfAny((byte)0, (byte)'\n');
        bool isLastLine = end < 0 && next.Length < MaxChunkLength / 2;
        if (isLastLine)
        {
            return HasClock(next) ? next.Length : 0;
        }

        if (end < 0 || next[end] == 0)
        {
            return 0;
        }

        ReadOnlySpan<byte> line = next[..(end + 1)];
        bool endsAsOnWindows = line is [.., (byte)'\r', _] && line.Length is 2 or >= MinNarrowLine;
        return endsAsOnWindows || HasClock(line) ? line.Length : 0;
    }

    private static bool HasClock(ReadOnlySpan<byte> line)
    {
        for (int colon = 1; colon + 2 < line.Length; colon++)
        {
            if (line[colon] == ':' && IsDigit(line[colon - 1]) && IsDigit(line[colon + 1]) && IsDigit(line[colon + 2]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDigit(byte value) => ((char)value).IsDigit();
}
