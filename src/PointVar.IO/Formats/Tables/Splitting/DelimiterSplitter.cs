using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Fields between delimiters, by RFC 4180. Only a record that breaks its rules is tried with backslashes before its
/// quotes, and then with stray quotes as text.
/// </summary>
internal sealed class DelimiterSplitter(char delimiter, bool hasQuotes = true) : Splitter
{
    /// <summary>A quote that is still open after this many characters was a stray one.</summary>
    private const int MaxQuotedLength = 4 << 20;

    public char Delimiter => delimiter;

    [MethodImpl(Arithmetic.Hot)]
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        if (hasQuotes && text.IndexOf('"') >= 0)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipSpaces(ReadOnlySpan<char> text, int index)
    {
        while (text.At(index) == ' ')
        {
            index++;
        }

        return index;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void SplitWithQuotes(LineReader lines, List<FieldRange> fields)
    {
        LineReader.Extent firstLine = lines.Mark;
        ReadOnlySpan<char> text = lines.Current;
        bool hasBackslashedQuote = text.IndexOf('\\') >= 0 && text.IndexOf("\\\"".AsSpan()) >= 0;
        if (!hasBackslashedQuote || !TrySplitSoundly(lines, fields))
        {
            lines.Mark = firstLine;
            SplitAs(InnerQuotes.Doubled, lines, fields);
        }
    }

    private bool TrySplitSoundly(LineReader lines, List<FieldRange> fields)
    {
        LineReader.Extent firstLine = lines.Mark;
        if (SplitAs(InnerQuotes.Doubled, lines, fields) && !HasBareQuote(lines, fields))
        {
            return true;
        }

        lines.Mark = firstLine;
        return SplitAs(InnerQuotes.Backslashed, lines, fields) && !HasBareQuote(lines, fields);
    }

    private static bool HasBareQuote(LineReader lines, List<FieldRange> fields) =>
        fields.Exists(field => field.Quotes == InnerQuotes.Bare && field.In(lines.Current).IndexOf('"') >= 0);

    /// <summary>
    /// Finds every field, since any may carry the record on to another line. False if one broke the rules.
    /// </summary>
    [MethodImpl(Arithmetic.Hot)]
    private bool SplitAs(InnerQuotes quotes, LineReader lines, List<FieldRange> fields)
    {
        fields.Clear();
        bool isSound = true;
        ReadOnlySpan<char> text = lines.Current;
        for (int start = 0, end; start <= text.Length && fields.Count < All; start = end + 1)
        {
            int opening = SkipSpaces(text, start);
            if (text.At(opening) != '"')
            {
                end = NextDelimiter(text, start);
                fields.Add(new FieldRange(start, end));
                continue;
            }

            // Most quoted fields hold no quote and end on their line.
            int closing = opening + 1 + text[(opening + 1)..].IndexOf('"');
            end = closing + 1;
            if (closing > opening && quotes == InnerQuotes.Doubled && IsFieldEnd(text, end))
            {
                fields.Add(new FieldRange(opening + 1, closing));
                continue;
            }

            bool isQuoted = TryTakeQuoted(quotes, lines, opening + 1, fields, out end);

            // Looking at further lines may have moved the text, even if none was joined.
            text = lines.Current;
            if (!isQuoted)
            {
                isSound = false;
                end = TakeWithStrayQuotes(text, start, opening, fields);
            }
        }

        return isSound;
    }

    /// <summary>False unless every quote is escaped, up to one that the field's end follows.</summary>
    /// <param name="start">Just after the opening quote.</param>
    /// <param name="end">The delimiter after the field, or the record's end.</param>
    [MethodImpl(Arithmetic.Hot)]
    private bool TryTakeQuoted(InnerQuotes quotes, LineReader lines, int start, List<FieldRange> fields, out int end)
    {
        LineReader.Extent opened = lines.Mark;
        char escape = quotes == InnerQuotes.Doubled ? '"' : '\\';
        InnerQuotes seen = InnerQuotes.Bare;
        end = start;
        while (true)
        {
            // Looking at further lines may move the text.
            ReadOnlySpan<char> text = lines.Current;
            int found = text[end..].IndexOfAny('"', escape);
            if (found < 0)
            {
                end = text.Length;
                if (end - start > MaxQuotedLength || !lines.Extend(out _))
                {
                    break;
                }

                continue;
            }

            int mark = end + found;
            bool isEscape = text[mark] == escape && (text.At(mark + 1) == '"' || text.At(mark + 1) == escape);
            if (isEscape || text[mark] != '"')
            {
                seen = quotes;
                end = mark + (isEscape ? 2 : 1);
                continue;
            }

            end = SkipSpaces(text, mark + 1);
            if (!IsFieldEnd(text, end))
            {
                break;
            }

            fields.Add(new FieldRange(start, mark, seen));
            return true;
        }

        lines.Mark = opened;
        return false;
    }

    /// <summary>
    /// Up to a quote on the same line that the field's end follows. Without one, the opening quote is text.
    /// </summary>
    private int TakeWithStrayQuotes(ReadOnlySpan<char> text, int start, int opening, List<FieldRange> fields)
    {
        // Bounds the work on a long line of quotes that never close.
        const int MaxSearched = 1 << 12;
        int limit = Math.Min(text.Length, opening + MaxSearched);
        for (int quote = opening + 1; quote < limit; quote++)
        {
            if (text[quote] == '"' && IsFieldEnd(text, SkipSpaces(text, quote + 1)))
            {
                fields.Add(new FieldRange(opening + 1, quote, InnerQuotes.Doubled));
                return SkipSpaces(text, quote + 1);
            }
        }

        int end = NextDelimiter(text, start);
        fields.Add(new FieldRange(start, end));
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFieldEnd(ReadOnlySpan<char> text, int index) => index == text.Length || text[index] == delimiter;

    /// <summary>The text's length if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextDelimiter(ReadOnlySpan<char> text, int start)
    {
        int found = text[start..].IndexOf(delimiter);
        return found >= 0 ? start + found : text.Length;
    }
}
