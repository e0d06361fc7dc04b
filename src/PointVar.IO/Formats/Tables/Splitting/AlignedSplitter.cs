namespace PointVar.IO;

/// <summary>Columns that are aligned under their headings, and may hold blanks.</summary>
/// <param name="cuts">Where each column but the first starts.</param>
internal sealed class AlignedSplitter(int[] cuts) : Splitter
{
    /// <summary>Wider than any console. It bounds the search for gutters.</summary>
    private const int MaxWidth = 2000;

    /// <summary>One row in so many may run across a gutter, as an overlong value or a footer does.</summary>
    private const int RowsPerOverflow = 20;

    /// <summary>
    /// Cuts at the gutters that are blank in nearly every line. Of several between two headings the widest is taken, so
    /// a stretch with no heading joins its nearer neighbour.
    /// </summary>
    public static AlignedSplitter Under(string header, IReadOnlyList<string> rows)
    {
        int width = Math.Min(MaxWidth, header.TrimEnd().Length);
        var cuts = new List<int>();
        int widestGutter = 0;
        int cut = 0;
        int position = header.Length - header.TrimStart().Length;
        while (position < width)
        {
            int gutterStart = position;
            while (IsGutter(position))
            {
                position++;
            }

            if (position - gutterStart >= widestGutter)
            {
                widestGutter = position - gutterStart;
                cut = position;
            }

            if (widestGutter > 0 && StretchHasHeading(position))
            {
                cuts.Add(cut);
            }

            while (position < width && !IsGutter(position))
            {
                if (header[position] != ' ')
                {
                    widestGutter = 0;
                }

                position++;
            }
        }

        return new AlignedSplitter([.. cuts.Distinct()]);

        bool IsGutter(int index) =>
            header[index] == ' '
            && rows.Count(row => index < row.Length && row[index] != ' ') <= rows.Count / RowsPerOverflow;

        bool StretchHasHeading(int index)
        {
            while (header[index] == ' ' && !IsGutter(index))
            {
                index++;
            }

            return header[index] != ' ';
        }
    }

    public override void Split(LineReader lines, int wanted, List<FieldRange> fields)
    {
        fields.Clear();
        ReadOnlySpan<char> text = lines.Current;
        int start = 0;
        foreach (int planned in cuts)
        {
            int cut = MoveOutOfWord(text, start, Math.Max(start, Math.Min(planned, text.Length)));
            fields.Add(new FieldRange(start, cut));
            start = cut;
        }

        fields.Add(new FieldRange(start, text.Length));
    }

    /// <summary>A value that is wider than the sample's moves the cut to the nearer blank.</summary>
    private static int MoveOutOfWord(ReadOnlySpan<char> text, int fieldStart, int cut)
    {
        int wordStart = cut;
        while (cut < text.Length && wordStart > fieldStart && text[wordStart - 1] != ' ')
        {
            wordStart--;
        }

        if (wordStart == cut)
        {
            return cut;
        }

        int wordEnd = cut;
        while (wordEnd < text.Length && text[wordEnd] != ' ')
        {
            wordEnd++;
        }

        bool startIsNearer = cut - wordStart <= wordEnd - cut;
        return startIsNearer && wordStart > fieldStart ? wordStart : wordEnd;
    }
}
