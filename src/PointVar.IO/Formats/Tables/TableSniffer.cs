namespace PointVar.IO;

/// <summary>Tries each way of cutting a text, and keeps the one that gives the best table.</summary>
internal static class TableSniffer
{
    /// <summary>For a table of one column.</summary>
    public const char NoDelimiter = '\uFFFF';

    /// <summary>Further down, a line that looks like the headings of aligned columns is part of a message.</summary>
    private const int MaxLinesAboveHeadings = 29;

    /// <summary>Bounds the work on a long line.</summary>
    private const int MaxHeadings = 2000;

    /// <summary>A delimiter may be chance if it cuts under half of the rows alike.</summary>
    private const double MinDelimitedRegularity = 0.5;

    /// <summary>Any prose splits at blanks, so more is asked of them.</summary>
    private const double MinBlankRegularity = 0.8;

    /// <summary>Bounds the work on very wide rows.</summary>
    private const int MaxSampledCells = 500_000;

    /// <summary>Ties go to the earlier one, since a comma is the likeliest to be part of a value.</summary>
    private static readonly char[] Delimiters = ['\t', ';', '|', ',', NoDelimiter];

    /// <summary>Null if no delimiter gives a table, or if blanks give a better one.</summary>
    public static TableLayout? FindDelimited(Head head, ReadOptions options)
    {
        StampReader stamps = options.Stamps;
        char? declared = DeclaredDelimiter(head.Lines.FirstOrDefault() ?? "");
        if ((options.Delimiter ?? declared) is { } known)
        {
            return Cut(head, new DelimiterSplitter(known), stamps, linesAbove: declared is null ? 0 : 1);
        }

        TableLayout? delimited = Best(head, DelimiterSplitters(head.Lines), stamps);
        if (delimited is null || IsConvincing(delimited.Shape) || options.Format is not null)
        {
            return delimited;
        }

        return FindSpaced(head, options) is { } spaced && Score(spaced) > Score(delimited) ? null : delimited;
    }

    /// <summary>Null if blanks give no table.</summary>
    public static TableLayout? FindSpaced(Head head, ReadOptions options)
    {
        StampReader stamps = options.Stamps;
        return options.Delimiter is null
            ? Best(head, BlankSplitters(head.Lines, stamps), stamps)
            : Cut(head, new BlankSplitter(stamps), stamps, linesAbove: 0);
    }

    /// <summary>Excel's first line, such as sep=;</summary>
    private static char? DeclaredDelimiter(string firstLine) =>
        firstLine.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var delimiter] ? delimiter : null;

    private static bool IsConvincing(TableShape shape) =>
        shape.HasStamps || (shape.HasKnownNames && shape.TypedColumns > 0);

    private static TableLayout? Best(Head head, IEnumerable<Splitter> splitters, StampReader stamps) =>
        splitters
            .Select(splitter => Cut(head, splitter, stamps, linesAbove: 0))
            .Where(IsPlausible)
            .OrderByDescending(Score)
            .FirstOrDefault();

    private static IEnumerable<Splitter> DelimiterSplitters(string[] lines) =>
        Delimiters
            .Where(delimiter => delimiter == NoDelimiter || lines.Any(line => line.IndexOf(delimiter) >= 0))
            .Select(delimiter => new DelimiterSplitter(delimiter));

    private static IEnumerable<Splitter> BlankSplitters(string[] lines, StampReader stamps)
    {
        if (FindAlignedHeader(lines) is { } header)
        {
            string[] rows =
            [
                .. lines.Skip(header + 1).Take(2 * Limits.SampleRows).Where(line => !TableShape.IsRule(line.AsSpan())),
            ];
            yield return AlignedSplitter.Under(lines[header], rows);
        }

        yield return new BlankSplitter(stamps);
        yield return new BlankSplitter(stamps: null);
    }

    /// <summary>The index of the line that is underlined, or else of one with a known name and a wide gap.</summary>
    private static int? FindAlignedHeader(string[] lines)
    {
        string[] top = [.. lines.Take(MaxLinesAboveHeadings + 2)];
        int underline = Array.FindIndex(top, UnderlinesColumns);
        int header = underline > 0 ? underline - 1 : Array.FindIndex(top, HasSpacedNames);
        if (header is < 0 or > MaxLinesAboveHeadings)
        {
            return null;
        }

        return lines[header].Trim().Length > 0 && !lines[header].Contains("\t") ? header : null;
    }

    private static bool UnderlinesColumns(string line) =>
        (line.Contains("--") || line.Contains("==")) && TableShape.IsRule(line.AsSpan()) && line.Trim().Contains(" ");

    private static bool HasSpacedNames(string line) =>
        line.Trim().Contains("  ") && line.Split([' '], MaxHeadings).Any(ColumnNames.IsKnown);

    /// <summary>The table that a splitter makes of a header and a sample of rows.</summary>
    private static TableLayout Cut(Head head, Splitter splitter, StampReader stamps, int linesAbove)
    {
        var rows = new List<string[]>();
        var lastLineOfRow = new List<long>();
        LineReader lines = head.Open();
        for (int cells = 0; rows.Count <= Limits.SampleRows && cells < MaxSampledCells && lines.Next(); )
        {
            if (lines.Line <= linesAbove || TableShape.IsRule(lines.Current))
            {
                continue;
            }

            // In "# x y" the mark is no column.
            string[] row = splitter.SplitAll(lines);
            if (splitter is BlankSplitter && row is ["#", var name, ..])
            {
                row = ["#" + name, .. row.Skip(2)];
            }

            rows.Add(row);
            lastLineOfRow.Add(lines.Line + lines.Mark.Lines - 1);
            cells += row.Length;
        }

        var shape = new TableShape(rows, stamps);
        long linesAboveData = shape.FirstDataIndex > 0 ? lastLineOfRow[shape.FirstDataIndex - 1] : linesAbove;
        return TableLayout.Of(splitter, shape, linesAboveData, stamps);
    }

    private static bool IsPlausible(TableLayout layout)
    {
        TableShape shape = layout.Shape;
        if (layout.Delimiter == NoDelimiter)
        {
            bool isOneKnownName = shape.HasKnownNames && shape.Header[0].IndexOfAny([' ', ',', ';', '\t', '|']) < 0;
            return shape.TypedColumns > 0 || isOneKnownName;
        }

        if (shape.Width < 2 && shape.Header.Length < 2)
        {
            return false;
        }

        return layout.Splitter switch
        {
            DelimiterSplitter => IsPlausibleWithDelimiter(shape),
            AlignedSplitter => shape.TypedColumns > 0 && shape.HeaderIndex is not null,
            _ => IsPlausibleWithBlanks(shape),
        };
    }

    private static bool IsPlausibleWithDelimiter(TableShape shape)
    {
        bool isTypedAndRegular = shape.TypedColumns > 0 && shape.Regularity >= MinDelimitedRegularity;
        return shape.HasKnownNames || isTypedAndRegular || shape.Regularity == 1;
    }

    private static bool IsPlausibleWithBlanks(TableShape shape)
    {
        bool hasRowNames = shape.Header.Length == shape.Width - 1 && shape.TypedColumns >= shape.Width - 1;
        bool fitsHeader = shape.Header.Length == shape.Width || hasRowNames;
        bool isAllTyped = shape.TypedColumns == shape.Width;
        return shape.TypedColumns > 0 && shape.Regularity >= MinBlankRegularity && (fitsHeader || isAllTyped);
    }

    /// <summary>A fraction of a second has 3, 6, 7 or 9 digits in every row, and a column of counts does not.</summary>
    private static bool HasRaggedCommas(TableShape shape) =>
        shape.Data.Select(row => row[0].Split(',')).All(cells => cells.Length == 2 && Numbers.IsNumber(cells[1]))
        && shape.Data.Any(row => row[0].Split(',')[1].Length is not (3 or 6 or 7 or 9));

    /// <summary>The regularity, from 0 to 1, and points for each sign of a table, by how rarely it is chance.</summary>
    private static double Score(TableLayout layout)
    {
        const double KnownNames = 2;
        const double FullHeader = 1;
        const double TimeColumn = 1;
        const double AllTyped = 0.5;
        const double SomeTyped = 0.25;

        // Only breaks a tie: a list of times is not to be cut at the commas or blanks within them.
        const double BareTimes = 0.1;

        TableShape shape = layout.Shape;

        // Rounded, so that a few damaged rows decide nothing.
        double score = Math.Round(shape.Regularity, 1);
        if (shape.Header.Length == shape.Width || (shape.Header.Length == shape.Width - 1 && shape.NumbersItsRows))
        {
            score += FullHeader;
        }

        // An uncut header may contain a known name too, so a single one counts only above typed values.
        if (shape.HasKnownNames)
        {
            score += shape.Header.Length > 1 ? KnownNames : shape.TypedColumns;
        }

        if (shape.HasStamps)
        {
            score += TimeColumn;
        }

        if (shape.TypedColumns == shape.Width)
        {
            score += AllTyped;
        }
        else if (shape.TypedColumns > 0)
        {
            score += SomeTyped;
        }

        if (layout.Delimiter == NoDelimiter && shape.HasStamps && shape.HeaderIndex is null && !HasRaggedCommas(shape))
        {
            score += BareTimes;
        }

        return score;
    }
}
