using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>The first characters of a record, by which a damaged one is told from a line of a message.</summary>
internal readonly struct Opening
{
    private const int MaxLength = 6;
    private const int BitsPerLetter = 8;

    /// <summary>A byte for each character, the first lowest.</summary>
    private readonly ulong _letters;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Opening(ReadOnlySpan<char> record)
    {
        for (int i = Math.Min(MaxLength, record.Length) - 1; i >= 0; i--)
        {
            _letters = _letters << BitsPerLetter | Math.Min(record[i], (ulong)byte.MaxValue);
        }
    }

    /// <summary>Whether a line starts with the same pattern of digits and marks.</summary>
    public bool IsLike(ReadOnlySpan<char> line)
    {
        bool isDistinctive = false;
        ulong letters = _letters;
        for (int i = 0; letters != 0 && i < line.Length; i++, letters >>= BitsPerLetter)
        {
            char shape = Shape(line[i]);
            if (shape != Shape((char)(byte)letters))
            {
                return false;
            }

            isDistinctive |= shape is not ('a' or ' ' or '#' or '*' or '-' or '=' or '>');
        }

        return isDistinctive;
    }

    /// <summary>0 for any digit, a for any letter, and a mark as itself.</summary>
    private static char Shape(char letter)
    {
        if (letter.IsDigit())
        {
            return '0';
        }

        return char.IsLetter(letter) || letter > '~' ? 'a' : letter;
    }
}
