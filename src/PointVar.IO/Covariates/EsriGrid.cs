namespace PointVar.IO;

/// <summary>The ESRI ASCII grid: a header of keywords, and then rows of values from north to south.</summary>
internal static class EsriGrid
{
    private const double MostCells = 1e8;
    private static readonly string[] Keywords = ["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    public static bool IsOne(string head) => head.TrimStart().Split([' ', '\t'], 2) is [var word, _] && word.Length > 2 && Keywords.Contains(word.ToLowerInvariant());

    public static Covariate Read(string name, LineReader lines)
    {
        var (header, values, fields, splitter) = (new Dictionary<string, double>(), new List<double>(), new List<FieldRange>(), new BlankSplitter(null));
        while (lines.Next())
        {
            splitter.Split(lines, int.MaxValue, fields);
            if (values.Count == 0 && fields.Count == 2 && fields[0].In(lines.Current).ToString().ToLowerInvariant() is var word && Keywords.Contains(word)) header[word] = Number(lines, fields[1]);
            else values.AddRange(fields.Select(field => Number(lines, field)));
            if (values.Count > MostCells) throw ReadErrors.PastLimit(lines.Source, $"a grid may have {MostCells:N0} cells");
        }

        double Needed(string keyword, string other = "") => (header.TryGetValue(keyword, out double value) || header.TryGetValue(other, out value)) && value.IsFinite()
            ? value
            : throw ReadErrors.InvalidFile(lines.Source, $"its header has no {keyword}");
        double[] counts = [Needed("ncols"), Needed("nrows")], sizes = [Needed("cellsize", "dx"), Needed("cellsize", "dy")];
        if (!counts.All(count => count >= 1 && Numbers.IsCount(count)) || sizes.Min() <= 0) throw ReadErrors.InvalidFile(lines.Source, $"ncols and nrows must be whole and positive, and cellsize positive");
        if (counts[0] * counts[1] != values.Count) throw ReadErrors.InvalidFile(lines.Source, $"its header promises {counts[0]} x {counts[1]} values, but it has {values.Count}");

        int width = (int)counts[0], height = (int)counts[1];
        double missing = header.TryGetValue("nodata_value", out double given) ? given : -9999;
        double[][] edges = Arithmetic.Tabulate(2, axis =>
        {
            double corner = Needed($"{"xy"[axis]}llcorner", $"{"xy"[axis]}llcenter") - (header.ContainsKey($"{"xy"[axis]}llcorner") ? 0 : sizes[axis] / 2);
            return Arithmetic.Tabulate((int)counts[axis] + 1, i => corner + i * sizes[axis]);
        });

        // The no-data value is often a float's extreme, printed to different lengths in the header and the body.
        bool IsMissing(double value) => value == missing || (Math.Abs(missing) > 1e30 && Math.Abs(value / missing - 1) < 1e-5);
        return new(name, edges, Arithmetic.Tabulate(values.Count, cell => values[(height - 1 - cell / width) * width + cell % width] is var value && !IsMissing(value) ? value : double.NaN));
    }

    private static double Number(LineReader lines, FieldRange field)
    {
        ReadOnlySpan<char> text = field.In(lines.Current);
        return (text.IndexOf(',') < 0 ? Numbers.WithPoint : Numbers.WithComma).TryRead(text, out double value) ? value
            : text.TrimStart('-').ToString().ToUpperInvariant() is "NAN" or "NA" or "*" ? double.NaN
            : throw ReadErrors.BadValue(Invariant($"A value on line {lines.Line} of {lines.Source}"), text.ToString(), "a number");
    }
}
