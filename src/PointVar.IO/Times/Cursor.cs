using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>A position in text. A method that fails leaves it where it was. Past either end, the text is NUL.</summary>
internal ref struct Cursor(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;

    public int Position { get; set; }

    public readonly char Next => _text.At(Position);

    public readonly ReadOnlySpan<char> Rest => _text[Math.Min(Position, _text.Length)..];

    public readonly char Peek(int ahead) => _text.At(Position + ahead);

    /// <summary>The length of the run of digits here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int CountDigits()
    {
        int count = 0;
        while (Peek(count).IsDigit())
        {
            count++;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(char letter)
    {
        if (Next != letter)
        {
            return false;
        }

        Position++;
        return true;
    }

    /// <summary>Ignores case.</summary>
    public bool Take(string word)
    {
        if (!_text[Position..].StartsWith(word.AsSpan(), StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        Position += word.Length;
        return true;
    }

    /// <summary>One character, if it is among the letters.</summary>
    public bool TakeAny(string letters) => Next != '\0' && letters.IndexOf(Next) >= 0 && Take(Next);

    /// <summary>Also the no-break spaces that cultures put in dates.</summary>
    public bool TakeSpaces()
    {
        int start = Position;
        while (Next is ' ' or '\u00A0' or '\u202F')
        {
            Position++;
        }

        return Position > start;
    }

    /// <summary>Exactly this many digits, which the caller has counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeDigits(int count)
    {
        int value = 0;
        for (int i = 0; i < count; i++)
        {
            value = 10 * value + (_text[Position] - '0');
            Position++;
        }

        return value;
    }

    /// <summary>A whole run of digits whose length is in the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeNumber(int minDigits, int maxDigits, out int value)
    {
        int count = CountDigits();
        bool fits = count >= minDigits && count <= maxDigits;
        value = fits ? TakeDigits(count) : 0;
        return fits;
    }

    public ReadOnlySpan<char> TakeWord()
    {
        int start = Position;
        while (char.IsLetter(Next))
        {
            Position++;
        }

        return _text[start..Position];
    }

    /// <summary>The digits after a decimal mark, as a share of <paramref name="unit"/> ticks, rounded down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TakeFraction(long unit)
    {
        long numerator = 0;
        long denominator = 1;
        while (Next.IsDigit())
        {
            // Digits finer than a second's tick are passed over.
            if (denominator < TimeSpan.TicksPerSecond)
            {
                numerator = 10 * numerator + (Next - '0');
                denominator *= 10;
            }

            Position++;
        }

        return numerator * unit / denominator;
    }
}
