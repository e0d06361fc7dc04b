using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Fields between runs of blanks. Quotes keep a field whole, and so does being a timestamp if a reader is given.
/// </summary>
internal sealed class BlankSplitter(StampReader? stamps) : Splitter
{
    [MethodImpl(Arithmetic.Hot)]
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        int start = 0;
        while (fields.Count < wanted)
        {
            while (text.At(start) is ' ' or '\t')
            {
                start++;
            }

            if (start >= text.Length)
            {
                return;
            }

            if (text[start] == '"' && Quoted(text, start + 1) is { } quoted)
            {
                fields.Add(quoted);
                start = quoted.End + 1;
                continue;
            }

            int stampEnd = start + (stamps?.Scan(text[start..], out _) ?? 0);
            int blank = text[stampEnd..].IndexOfAny(' ', '\t');
            int end = blank >= 0 ? stampEnd + blank : text.Length;
            fields.Add(new FieldRange(start, end));
            start = end;
        }
    }

    /// <summary>Null if the quote never closes. One within the field is doubled, or follows a backslash.</summary>
    private static FieldRange? Quoted(ReadOnlySpan<char> text, int start)
    {
        InnerQuotes quotes = InnerQuotes.Bare;
        for (int end = start; text[end..].IndexOf('"') is >= 0 and var found; )
        {
            int quote = end + found;
            char next = text.At(quote + 1);
            if (next != '"' && (text[quote - 1] != '\\' || next is ' ' or '\t' or '\0'))
            {
                return new FieldRange(start, quote, quotes);
            }

            bool isDoubled = next == '"' && (text[quote - 1] != '\\' || text.At(quote + 2) is not (' ' or '\0'));
            quotes = isDoubled ? InnerQuotes.Doubled : InnerQuotes.Backslashed;
            end = quote + (isDoubled ? 2 : 1);
        }

        return null;
    }
}
