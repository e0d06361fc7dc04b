namespace PointVar.IO;

/// <summary>How a text is cut into a table.</summary>
/// <param name="FirstLine">The first line after the header.</param>
internal sealed record TableLayout(Splitter Splitter, TableShape Shape, long FirstLine)
{
    public char? Delimiter => (Splitter as DelimiterSplitter)?.Delimiter;

    /// <summary>With no header, only a tidy file with a whole field for the time is a table. Others may have stack traces.</summary>
    public bool OutranksLog(LogAnchor anchor)
    {
        if (Shape.HeaderIndex is not null && (Shape.HasKnownNames || (Shape.HasStamps && Shape.Header.Length >= Shape.Width - 1)) && !(Delimiter == ',' && anchor.HasCommaFraction && !Shape.HasKnownNames)) return true;
        return Shape is { HasStamps: true, Regularity: > 0.9 } && (Delimiter is ';' or '\t' or TableSniffer.NoDelimiter || (Delimiter == ',' && !anchor.HasCommaFraction));
    }
}

/// <summary>Tries each way of cutting a text, and keeps the one that gives the best table.</summary>
internal static class TableSniffer
{
    /// <summary>For a table of one column.</summary>
    public const char NoDelimiter = '\uFFFF';

    public static TableLayout? Find(string head, string[] lines, ReadOptions options)
    {
        char? declared = lines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark] ? mark : null;
        if ((options.Delimiter ?? declared) is { } delimiter)
            return Try(head, delimiter == ' ' ? new BlankSplitter(options.Stamps) : new DelimiterSplitter(delimiter), options.Stamps, declared is null ? 1 : 2);

        TableLayout? best = "\t;|,\uFFFF".Where(candidate => candidate == NoDelimiter || lines.Any(line => line.IndexOf(candidate) >= 0))
            .Select(candidate => Try(head, new DelimiterSplitter(candidate), options.Stamps, 1))
            .Where(IsPlausible).OrderByDescending(Score).FirstOrDefault();
        if (best is { Shape: { HasKnownNames: true, TypedColumns: > 0 } or { HasStamps: true } }) return best;
        return BlankSplitters(lines, options.Stamps).Select(splitter => Try(head, splitter, options.Stamps, 1)).Where(IsPlausible).Prepend(best).OfType<TableLayout>().OrderByDescending(Score).FirstOrDefault();
    }

    private static IEnumerable<Splitter> BlankSplitters(string[] lines, StampReader stamps)
    {
        int rule = Array.FindIndex(lines, line => line.Contains("--") || line.Contains("==") ? TableShape.IsRule(line.AsSpan()) && line.Trim().Contains(" ") : false);
        int header = rule > 0 ? rule - 1 : Array.FindIndex(lines, line => line.Split(' ').Any(ColumnNames.IsKnown) && line.Trim().Contains("  "));
        if (header is >= 0 and < 30 && lines[header].Trim().Length > 0 && !lines[header].Contains("\t"))
            yield return AlignedSplitter.Under(lines[header], [.. lines.Skip(header + 1).Where(line => !TableShape.IsRule(line.AsSpan()))]);
        yield return new BlankSplitter(stamps);
        yield return new BlankSplitter(null);
    }

    private static TableLayout Try(string head, Splitter splitter, StampReader stamps, int firstLine)
    {
        var rows = new List<string[]>();
        var nextLines = new List<long>();
        for (var lines = LineReader.Over("", head); rows.Count < Limits.SampleRows + 1 && lines.Next();)
        {
            if (lines.Line < firstLine || TableShape.IsRule(lines.Current)) continue;
            string[] row = splitter.SplitAll(lines);
            rows.Add(splitter is BlankSplitter && row is ["#", var name, ..] ? ["#" + name, .. row.Skip(2)] : row);
            nextLines.Add(lines.Line + lines.Mark.Lines);
        }

        var shape = new TableShape(rows, stamps);
        return new(splitter, shape, shape.HeaderIndex is { } header ? nextLines[header] : firstLine);
    }

    private static bool IsPlausible(TableLayout layout)
    {
        TableShape shape = layout.Shape;
        if (layout.Delimiter == NoDelimiter) return shape.TypedColumns > 0 || (shape.HasKnownNames && shape.Header[0].IndexOfAny([' ', ',', ';', '\t', '|']) < 0);
        if (shape.Width < 2 && shape.Header.Length < 2) return false;
        if (layout.Delimiter is not null) return shape.HasKnownNames || (shape.Regularity >= 0.5 && (shape.TypedColumns > 0 || shape.Regularity == 1));

        // Any prose splits at blanks, so more is asked of these.
        bool fitsHeader = shape.Header.Length == shape.Width || (shape.Header.Length == shape.Width - 1 && shape.TypedColumns >= shape.Width - 1);
        return shape.TypedColumns > 0 && (layout.Splitter is AlignedSplitter ? shape.HeaderIndex is not null : shape.Regularity >= 0.8 && (fitsHeader || shape.TypedColumns == shape.Width));
    }

    /// <summary>Ties go to the earlier candidate, since a comma is the likeliest to be part of a value.</summary>
    private static double Score(TableLayout layout)
    {
        TableShape shape = layout.Shape;
        return Math.Round(shape.Regularity, 1) + (shape.Header.Length == shape.Width ? 1 : 0) + (shape.HasKnownNames ? (shape.Header.Length > 1 ? 2 : shape.TypedColumns) : 0)
            + (shape.HasStamps ? 1 : 0) + (shape.TypedColumns == shape.Width ? 0.5 : shape.TypedColumns > 0 ? 0.25 : 0)
            + (layout.Delimiter == NoDelimiter && shape.HasStamps && shape.HeaderIndex is null ? 0.1 : 0);
    }
}
