using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Gives a message its shape: its first line, with one mask for each run of words that are plainly variable, such as
/// numbers with their units, ids, paths, addresses and dates.
/// </summary>
internal sealed class Shapes
{
    public const string Mask = "<*>";

    /// <summary>In characters. What follows seldom tells two messages apart, and often holds free text.</summary>
    private const int MaxLength = 300;

    /// <summary>So many of the letters a to f in a row are no word.</summary>
    private const int MinHexLetters = 8;

    /// <summary>As in a hardware address or an IPv6 one.</summary>
    private const int MaxHexGroupLength = 4;

    private const int DatePartLength = 3;

    /// <summary>They end a word.</summary>
    private const string Marks = "=,;:()[]{}<>\"'|";

    private static readonly Traits[] TraitsByLetter = Arithmetic.Tabulate(char.MaxValue + 1, code =>
        TraitsOf((char)code)
    );

    private static readonly TextIndex Units = TextIndex.OfWords(
        "ns us ms s sec secs second seconds min mins minute minutes "
            + "B byte bytes Bytes kb kB KB Kb MB Mb GB Gb TB KiB MiB GiB"
    );

    private static readonly TextIndex PartsOfDates = TextIndex.OfWords(
        "Mon Tue Wed Thu Fri Sat Sun Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec UTC GMT"
    );

    /// <summary>A field of the instance is quicker to reach in the loop.</summary>
    private readonly Traits[] _traitsByLetter = TraitsByLetter;

    /// <summary>With room for a last word.</summary>
    private readonly char[] _shape = new char[2 * MaxLength];
    private int _length;

    /// <summary>Where the last mask ends, and the one before it; −1 if there is none.</summary>
    private int _maskEnd;
    private int _earlierMaskEnd;

    [Flags]
    private enum Traits : byte
    {
        None = 0,
        EndsWord = 1,
        Digit = 2,
        Slash = 4,
        Dot = 8,
        NotHex = 16,
        NotLetter = 32,
    }

    private ReadOnlySpan<char> Shape => _shape.AsSpan(0, _length);

    public static bool EndsWord(char letter) => TraitsByLetter[letter] == Traits.EndsWord;

    /// <summary>It lasts until the next call.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public ReadOnlySpan<char> Of(ReadOnlySpan<char> message)
    {
        message = message.TrimStart();
        _length = 0;
        _maskEnd = _earlierMaskEnd = -1;
        int position = 0;
        while (position < message.Length && _length < MaxLength && message[position] is not ('\r' or '\n'))
        {
            ReadOnlySpan<char> rest = message[position..];
            int length = CopyWord(rest, out Traits traits);
            if (length == 0)
            {
                AddMark(rest[0], rest.At(1));
                position++;
                continue;
            }

            // A drive's letter, or the likes of https, is part of what follows.
            bool startsPath = rest[length..] is [':', '\\', ..] or [':', '/', '/', ..];
            AddWord(rest[..length], startsPath ? Traits.Slash | Traits.NotLetter : traits);
            position += length;
            if (rest.At(length) == ' ' && _length < MaxLength)
            {
                _shape[_length++] = ' ';
                position++;
            }
        }

        return Shape.TrimEnd(' ');
    }

    /// <summary>Chinese and Japanese have no blanks, so each of their characters ends a word.</summary>
    private static Traits TraitsOf(char letter) =>
        letter switch
        {
            <= ' ' or (>= '\u3000' and <= '\u9FFF') or '\uFF0C' or '\uFF1A' => Traits.EndsWord,
            _ when Marks.IndexOf(letter) >= 0 => Traits.EndsWord,
            '/' or '\\' or '@' => Traits.Slash | Traits.NotHex,
            '.' => Traits.Dot | Traits.NotHex | Traits.NotLetter,
            >= 'a' and <= 'f' or >= 'A' and <= 'F' => Traits.None,
            _ when char.IsDigit(letter) => Traits.Digit,
            _ => char.IsLetter(letter) ? Traits.NotHex : Traits.NotHex | Traits.NotLetter,
        };

    /// <summary>Unlike I/O or read/write.</summary>
    private static bool IsPathOrAddress(ReadOnlySpan<char> word, Traits traits)
    {
        int slash = word.IndexOf('/');
        bool joinsTwoWords = slash > 0 && slash < word.Length - 1 && slash == word.LastIndexOf('/');
        return !joinsTwoWords || (traits & Traits.NotLetter) != 0;
    }

    /// <summary>Three or more dotted parts, and not a class, whose last part has a capital.</summary>
    private static bool IsHostName(ReadOnlySpan<char> word)
    {
        word = word.TrimEnd('.');
        int last = word.LastIndexOf('.');
        return word.IndexOf('.') is > 0 and var first
            && first + 1 < last
            && char.IsLower(word[last + 1])
            && word[last - 1] != '.';
    }

    /// <summary>Copies the word that starts a text, and returns its length. This loop is most of the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CopyWord(ReadOnlySpan<char> text, out Traits traits)
    {
        Traits[] table = _traitsByLetter;
        Span<char> copy = _shape.AsSpan(_length, Math.Min(text.Length, MaxLength));
        Traits all = Traits.None;
        int length = 0;
        for (; length < copy.Length; length++)
        {
            char letter = text[length];
            Traits next = table[letter];
            if (next == Traits.EndsWord)
            {
                break;
            }

            all |= next;
            copy[length] = letter;
        }

        traits = all;
        return length;
    }

    /// <summary>Keeps the word that was copied, or puts a mask in its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWord(ReadOnlySpan<char> word, Traits traits)
    {
        bool isPlain = traits == Traits.NotHex && word.Length != DatePartLength && _maskEnd != _length - 1;
        if (isPlain || ((traits & Traits.Digit) == 0 && !IsVariable(word, traits)))
        {
            _length = Math.Min(MaxLength, _length + word.Length);
        }
        else if (OnlyJoinersSince(_maskEnd, _length))
        {
            _length = _maskEnd;
        }
        else
        {
            Mask.AsSpan().CopyTo(_shape.AsSpan(_length));
            _length += Mask.Length;
            _earlierMaskEnd = _maskEnd;
            _maskEnd = _length;
        }
    }

    /// <summary>For a word with no digit.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private bool IsVariable(ReadOnlySpan<char> word, Traits traits)
    {
        if ((traits & Traits.Slash) != 0)
        {
            return IsPathOrAddress(word, traits);
        }

        char afterMask = _maskEnd >= 0 && _maskEnd == _length - 1 ? _shape[_maskEnd] : '\0';
        bool isHex = (traits & Traits.NotHex) == 0;
        return (isHex && (word.Length >= MinHexLetters || (afterMask == ':' && word.Length <= MaxHexGroupLength)))
            || (afterMask == ' ' && Units.Has(word.TrimEnd('.')))
            || ((traits & Traits.Dot) != 0 && IsHostName(word))
            || PartsOfDates.Has(word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMark(char mark, char next)
    {
        char last = Shape.At(_length - 1);
        if (mark <= ' ')
        {
            if (last != ' ')
            {
                _shape[_length++] = ' ';
            }

            return;
        }

        // As in "<1 sec".
        bool startsNumber = mark == '<' && last == ' ' && next.IsDigit();
        if (!startsNumber && !(mark is ')' or ']' && TryDropBrackets()))
        {
            _shape[_length++] = mark;
        }
    }

    /// <summary>Brackets after a variable that hold another, or nothing, only say it again: 2048 (2 kB).</summary>
    private bool TryDropBrackets()
    {
        bool holdsMask = _maskEnd == _length;
        int open = _length - 1 - (holdsMask ? Mask.Length : 0);
        int maskBefore = holdsMask ? _earlierMaskEnd : _maskEnd;
        if (Shape.At(open) is not ('(' or '[') || !OnlyJoinersSince(maskBefore, open))
        {
            return false;
        }

        _length = _maskEnd = maskBefore;
        _earlierMaskEnd = -1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool OnlyJoinersSince(int maskEnd, int end)
    {
        while (end > maskEnd && maskEnd >= 0 && _shape[end - 1] is ' ' or ':' or ',' or '|' or '-')
        {
            end--;
        }

        return end == maskEnd;
    }
}
