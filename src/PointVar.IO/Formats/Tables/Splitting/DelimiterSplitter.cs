using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Fields between delimiters. A quoted field may hold delimiters, escaped quotes and line ends.</summary>
internal sealed class DelimiterSplitter(char delimiter) : Splitter
{
    /// <summary>A quote that is still open after this many characters was a stray one.</summary>
    private const int MaxQuotedLength = 1 << 20;

    public char Delimiter => delimiter;

    [MethodImpl(Arithmetic.Hot)]
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        if (text.IndexOf('"') >= 0)
        {
            SplitWithQuotes(lines, fields);
            return;
        }

        int start = 0;
        while (fields.Count < wanted && start <= text.Length)
        {
            int end = NextDelimiter(text, start);
            fields.Add(new FieldRange(start, end));
            start = end + 1;
        }
    }

    /// <summary>Finds every field, since any of them may carry the record on to another line.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void SplitWithQuotes(LineReader lines, List<FieldRange> fields)
    {
        ReadOnlySpan<char> text = lines.Current;
        int start = 0;
        while (start <= text.Length)
        {
            int opening = SkipSpaces(text, start);
            int end = 0;
            bool isQuoted = false;
            if (text.At(opening) == '"')
            {
                isQuoted = TryTakeQuoted(lines, opening + 1, fields, out end);

                // Looking at further lines may have moved the text, even if none was joined.
                text = lines.Current;
            }

            if (!isQuoted)
            {
                end = NextDelimiter(text, start);
                fields.Add(new FieldRange(start, end));
            }

            start = end + 1;
        }
    }

    /// <summary>
    /// On the opening line, a quote that is not followed by a delimiter is text. On a later line it shows that the
    /// opening one was.
    /// </summary>
    /// <param name="start">Just after the opening quote.</param>
    /// <param name="end">The delimiter after the field, or the record's end.</param>
    [MethodImpl(Arithmetic.Hot)]
    private bool TryTakeQuoted(LineReader lines, int start, List<FieldRange> fields, out int end)
    {
        LineReader.Extent opened = lines.Mark;
        ReadOnlySpan<char> text = lines.Current;
        bool hasEscapedQuotes = false;
        bool hasStrayQuote = false;
        end = start;
        while (true)
        {
            int found = text[end..].IndexOf('"');
            if (found < 0)
            {
                end = text.Length;
                bool mayContinue = !hasStrayQuote && end - start <= MaxQuotedLength;
                if (!mayContinue || !lines.Extend(out _))
                {
                    break;
                }

                text = lines.Current;
                continue;
            }

            int quote = end + found;
            end = SkipSpaces(text, quote + 1);
            if (IsDoubled(text, quote))
            {
                hasEscapedQuotes = true;
                end = quote + 2;
            }
            else if (IsFieldEnd(text, end))
            {
                fields.Add(new FieldRange(start, quote, hasEscapedQuotes));
                return true;
            }
            else if (text[quote - 1] == '\\')
            {
                hasEscapedQuotes = true;
            }
            else if (quote > opened.Length)
            {
                break;
            }
            else
            {
                hasStrayQuote = true;
            }
        }

        lines.Mark = opened;
        return false;
    }

    /// <summary>In \"" at a field's end, the first quote is escaped and the second closes the field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDoubled(ReadOnlySpan<char> text, int quote) =>
        text.At(quote + 1) == '"' && !(text[quote - 1] == '\\' && IsFieldEnd(text, quote + 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFieldEnd(ReadOnlySpan<char> text, int index) => index == text.Length || text[index] == delimiter;

    /// <summary>The text's length if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextDelimiter(ReadOnlySpan<char> text, int start)
    {
        int found = text[start..].IndexOf(delimiter);
        return found >= 0 ? start + found : text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipSpaces(ReadOnlySpan<char> text, int index)
    {
        while (text.At(index) == ' ')
        {
            index++;
        }

        return index;
    }
}
