using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Where a field lies in its record.</summary>
internal readonly record struct FieldRange(int Start, int End, bool HasDoubledQuotes = false)
{
    public ReadOnlySpan<char> In(ReadOnlySpan<char> record) => HasDoubledQuotes ? record[Start..End].ToString().Replace("\"\"", "\"").Replace("\\\"", "\"").AsSpan() : record[Start..End];
}

/// <summary>
/// Cuts a record into fields. A CSV library would do for well-formed files, but reports need the physical line and the
/// raw text, and one stray quote must cost one line and not the rest of the file.
/// </summary>
internal abstract class Splitter
{
    /// <summary>Finds at least the first <paramref name="wanted"/> fields, if there are so many, joining lines as quotes require.</summary>
    public abstract void Split(LineReader lines, int wanted, List<FieldRange> fields);

    public string[] SplitAll(LineReader lines)
    {
        var fields = new List<FieldRange>();
        Split(lines, int.MaxValue, fields);
        return [.. fields.Select(field => field.In(lines.Current).Trim().ToString())];
    }
}

internal sealed class DelimiterSplitter(char delimiter) : Splitter
{
    /// <summary>A quote that is still open after this many characters was a stray one.</summary>
    private const int LongestQuotedField = 1 << 20;

    public char Delimiter => delimiter;

    [MethodImpl(Arithmetic.Hot)]
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        bool hasQuotes = text.IndexOf('"') >= 0;
        for (int start = 0, end; hasQuotes || fields.Count < wanted; start = end + 1)
        {
            int opening = start;
            while (hasQuotes && text.At(opening) == ' ') opening++;
            if (hasQuotes && text.At(opening) == '"' && TakeQuoted(lines, opening + 1, fields, out end))
            {
                text = lines.Current;
            }
            else
            {
                if (hasQuotes) text = lines.Current;
                end = text[start..].IndexOf(delimiter) is >= 0 and var found ? start + found : text.Length;
                fields.Add(new(start, end));
            }

            if (end == text.Length) return;
        }
    }

    /// <summary>On the opening line, a quote that is not followed by a delimiter is text. On a later line it shows that the opening one was.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private bool TakeQuoted(LineReader lines, int start, List<FieldRange> fields, out int end)
    {
        LineReader.Extent opened = lines.Mark;
        ReadOnlySpan<char> text = lines.Current;
        bool isDoubled = false, isSloppy = false;
        for (end = start; ;)
        {
            int found = text[end..].IndexOf('"'), quote = end + found;
            if (found < 0)
            {
                end = text.Length;
                if (isSloppy || end - start > LongestQuotedField || !lines.Extend(out _)) break;
                text = lines.Current;
                continue;
            }

            for (end = quote + 1; text.At(end) == ' ';) end++;
            if (text.At(quote + 1) == '"' && !(text[quote - 1] == '\\' && (quote + 2 == text.Length || text[quote + 2] == delimiter)))
            {
                (isDoubled, end) = (true, quote + 2);
            }
            else if (end == text.Length || text[end] == delimiter)
            {
                fields.Add(new(start, quote, isDoubled));
                return true;
            }
            else if (text[quote - 1] == '\\')
            {
                isDoubled = true;
            }
            else
            {
                isSloppy = true;
                if (quote > opened.Length) break;
            }
        }

        lines.Mark = opened;
        return false;
    }
}

/// <summary>Fields between runs of blanks. Quotes keep a field whole, and so does being a timestamp if a reader is given.</summary>
internal sealed class BlankSplitter(StampReader? stamps) : Splitter
{
    [MethodImpl(Arithmetic.Hot)]
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        for (int start = 0, end; fields.Count < wanted; start = end)
        {
            while (text.At(start) is ' ' or '\t') start++;
            if (start >= text.Length) return;
            if (text[start] == '"' && text[(start + 1)..].IndexOf('"') is >= 0 and var length)
            {
                fields.Add(new(start + 1, start + 1 + length));
                end = start + length + 2;
                continue;
            }

            end = start + (stamps?.Scan(text[start..], out _) ?? 0);
            end = text[end..].IndexOfAny(' ', '\t') is >= 0 and var found ? end + found : text.Length;
            fields.Add(new(start, end));
        }
    }
}

/// <summary>Columns that are aligned under their headings, and may hold blanks.</summary>
internal sealed class AlignedSplitter(int[] cuts) : Splitter
{
    /// <summary>Cuts at the gutters that are blank in every line. A stretch with no heading joins its nearer neighbour.</summary>
    public static AlignedSplitter Under(string header, IReadOnlyList<string> rows)
    {
        int width = Math.Min(2000, header.TrimEnd().Length);
        bool IsBlank(int at) => header[at] == ' ' && rows.Count(row => at < row.Length && row[at] != ' ') <= rows.Count / 20;
        var cuts = new List<int>();
        for (int at = header.Length - header.TrimStart().Length, widest = 0, cut = 0; at < width;)
        {
            int start = at;
            while (IsBlank(at)) at++;
            if (at - start >= widest) (widest, cut) = (at - start, at);
            if (header[at] != ' ' && widest > 0) cuts.Add(cut);
            else if (widest > 0 && FindHeading(at)) cuts.Add(cut);
            for (; at < width && !IsBlank(at); at++)
                if (header[at] != ' ') widest = 0;
        }

        return new([.. cuts.Distinct()]);

        bool FindHeading(int at)
        {
            while (header[at] == ' ' && !IsBlank(at)) at++;
            return header[at] != ' ';
        }
    }

    /// <summary>A value that is wider than the sample's moves the cut to the nearer blank.</summary>
    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        int start = 0;
        foreach (int planned in cuts)
        {
            int cut = Math.Max(start, Math.Min(planned, text.Length)), left = cut, right = cut;
            while (cut < text.Length && left > start && text[left - 1] != ' ') left--;
            while (right < text.Length && text[right] != ' ') right++;
            cut = cut - left <= right - cut && left > start ? left : left == cut ? cut : right;
            fields.Add(new(start, cut));
            start = cut;
        }

        fields.Add(new(start, text.Length));
    }
}
