using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>A text that is built anew for each record, and read as a span.</summary>
internal sealed class TextBuffer
{
    private char[] _letters = new char[256];

    /// <summary>Lowering it takes back what was appended.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<char> Text => _letters.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text)
    {
        int needed = Length + text.Length;
        if (needed > _letters.Length)
        {
            Array.Resize(ref _letters, 2 * needed);
        }

        text.CopyTo(_letters.AsSpan(Length));
        Length = needed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char letter)
    {
        if (Length == _letters.Length)
        {
            Array.Resize(ref _letters, 2 * Length);
        }

        _letters[Length++] = letter;
    }
}
