using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Finds the records in JSON text by its brackets alone, so that a document of any size streams, and a damaged record
/// costs only itself.
/// </summary>
/// <param name="array">The array whose items are the records; null if they are the top-level values.</param>
internal sealed class JsonSplitter(LineReader text, JsonArrayPlace? array)
{
    /// <summary>The length of a value that the text ends within.</summary>
    public const int Unfinished = 0;

    /// <summary>The length of a value that nests past the limit.</summary>
    public const int TooDeep = -1;

    /// <summary>The brackets that are open around the records.</summary>
    private int _depth;
    private int _recordLength;

    /// <summary>The last string outside the records, which before an array is its key.</summary>
    private string _key = "";
    private bool _isInRecords = array is null;

    public ReadOnlySpan<char> Current => text.Buffered(minLength: 0)[.._recordLength];

    /// <summary>
    /// The length of the value that starts the text, or <see cref="Unfinished"/> or <see cref="TooDeep"/>.
    /// </summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int ValueLength(ReadOnlySpan<char> text)
    {
        if (text[0] is not ('{' or '[' or '"'))
        {
            int found = text[1..].IndexOfAny(",]} \r\n\t".AsSpan());
            return found < 0 ? Unfinished : found + 1;
        }

        int depth = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (letter == '"')
            {
                index = StringEnd(text, index + 1);
                if (index >= text.Length)
                {
                    return Unfinished;
                }
            }
            else if (letter is '{' or '[')
            {
                depth++;
                if (depth > Limits.MaxNesting)
                {
                    return TooDeep;
                }
            }
            else if (letter is '}' or ']')
            {
                depth--;
            }

            if (depth == 0)
            {
                return index + 1;
            }
        }

        return Unfinished;
    }

    public static PointVarException NestingError(LineReader text) =>
        ReadErrors.PastLimit(text.Source, $"the JSON on line {text.Line} nests more than {Limits.MaxNesting} deep");

    public bool Next()
    {
        text.Discard(_recordLength);
        _recordLength = 0;
        while (text.Buffered(minLength: 1) is [var letter, ..])
        {
            int length = 1;
            switch (letter)
            {
                case ',' or ':' or <= ' ' or '\uFEFF':
                    break;
                case '}' or ']':
                    _depth--;
                    _isInRecords = array is null;
                    break;
                case var _ when StartsRecord(letter):
                    _recordLength = BufferValue();
                    return true;
                case '{' or '[':
                    Enter(letter);
                    break;
                default:
                    length = BufferValue();
                    _key = text.Buffered(length)[..length].Trim('"').ToString();
                    break;
            }

            text.Discard(length);
        }

        return false;
    }

    /// <summary>A string cannot span lines, so a missing quote spoils one line only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StringEnd(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && text[index] is not ('"' or '\n'))
        {
            if (text[index] == '\\')
            {
                index++;
            }

            index++;
        }

        return index;
    }

    /// <summary>At the top level, whatever cannot hold the records' array is taken as a record itself.</summary>
    private bool StartsRecord(char letter)
    {
        if (_isInRecords)
        {
            return true;
        }

        bool mayHoldRecords = letter == '[' || (letter == '{' && array?.Depth != 0);
        return _depth == 0 && !mayHoldRecords;
    }

    private void Enter(char bracket)
    {
        bool isArrayAtDepth = bracket == '[' && _depth == array?.Depth;
        _isInRecords = isArrayAtDepth && (_depth == 0 || _key == array?.Key);
        _depth++;
        if (_depth > Limits.MaxNesting)
        {
            throw NestingError(text);
        }
    }

    /// <summary>Reads on until the next value is whole or the text ends, and returns its length.</summary>
    private int BufferValue()
    {
        int minLength = 1;
        while (true)
        {
            ReadOnlySpan<char> buffered = text.Buffered(minLength);
            int length = ValueLength(buffered);
            if (length == TooDeep)
            {
                throw NestingError(text);
            }

            if (length != Unfinished)
            {
                return length;
            }

            if (buffered.Length < minLength)
            {
                return buffered.Length;
            }

            minLength = 2 * buffered.Length;
        }
    }
}
