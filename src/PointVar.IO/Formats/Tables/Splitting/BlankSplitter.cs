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

            int quotedLength = text[start] == '"' ? text[(start + 1)..].IndexOf('"') : -1;
            if (quotedLength >= 0)
            {
                int closingQuote = start + 1 + quotedLength;
                fields.Add(new FieldRange(start + 1, closingQuote));
                start = closingQuote + 1;
                continue;
            }

            int stampEnd = start + (stamps?.Scan(text[start..], out _) ?? 0);
            int blank = text[stampEnd..].IndexOfAny(' ', '\t');
            int end = blank >= 0 ? stampEnd + blank : text.Length;
            fields.Add(new FieldRange(start, end));
            start = end;
        }
    }
}
