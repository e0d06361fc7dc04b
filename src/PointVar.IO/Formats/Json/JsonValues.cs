using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Finds where a JSON value ends, by its brackets and quotes alone.</summary>
internal static class JsonValues
{
    /// <summary>The length of a value that the text ends within.</summary>
    public const int Unfinished = 0;

    /// <summary>The length of a value that nests past the limit.</summary>
    public const int TooDeep = -1;

    /// <summary>
    /// The length of the value that starts the text, or <see cref="Unfinished"/> or <see cref="TooDeep"/>.
    /// </summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int Length(ReadOnlySpan<char> text, bool endsWithLine = false)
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
                if (index >= text.Length || (endsWithLine && text[index] == '\n'))
                {
                    return Unfinished;
                }
            }
            else if (letter == '\n' && endsWithLine)
            {
                return Unfinished;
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

    /// <summary>The first key of the object that starts the text, as it is written.</summary>
    public static ReadOnlySpan<char> FirstKey(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text[1..].TrimStart();
        return rest.At(0) == '"' ? rest[1..Math.Min(rest.Length, StringEnd(rest, 1))] : default;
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
}
