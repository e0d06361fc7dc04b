namespace PointVar.IO;

/// <summary>Reads a covariate: an ESRI ASCII grid, or a table of places or times with a value each.</summary>
internal static class CovariateReader
{
    private static readonly string[] MissingWords = ["", "NA", "N/A", "NAN", "NULL", "-"];

    /// <summary>The last of the named properties is the value, and any before it are the place or the time.</summary>
    public static Covariate Read(string path, ReadOptions options, Notices notices)
    {
        string name = Path.GetFileName(path);
        return InputFile.Use(path, notices.Work, file => !file.IsZip && file.Lines(options.Encoding) is var lines && EsriGrid.IsOne(lines.Head()) ? EsriGrid.Read(name, lines) : null)
            ?? InputFile.Use(path, notices.Work, file => FromTable(name, new(file.Name, File.GetLastWriteTimeUtc(path)), Formats.Open(file, options with { NeedsTable = true }, notices), options, notices));
    }

    /// <summary>R and pandas write the rows' numbers in a first column with no heading.</summary>
    private static bool IsRowLabel(Table table, int column) => column == 0 && table.HasHeader && table.Columns[0] is "Column1" or "Row";

    /// <summary>Each row's number stands in for its group, so that the event readers can settle the times or places.</summary>
    private static Covariate FromTable(string name, Source source, Records? records, ReadOptions options, Notices notices)
    {
        if (records is null or LogRecords) throw ReadErrors.InvalidFile(source.Name, $"it is neither an ESRI ASCII grid nor a table of values");
        Table table = records.Table;
        var chooser = new ColumnChooser(source.Name, table, options with { Property = [.. options.Property.Take(options.Property.Length - 1)] });
        int? named = options.Property.Length > 0 ? chooser.Named(options.Property[^1]) : null;
        Selection where = chooser.Choose(null);
        int[] others = [.. Enumerable.Range(0, table.Columns.Count).Where(column => !where.Columns.Contains(column) && !IsRowLabel(table, column) && table.Values(column).Any(Numbers.IsNumber))];
        if (Array.FindAll(others, column => ColumnNames.Key(table.Columns[column]) == "value") is [var stated]) others = [stated];
        bool hasOnlyPlaces = others.Length == 0 && (where.Columns.Length == 3 || table.Columns.Count == 2);
        if (where.Columns.Length > 1 && where.Kind != PatternKind.Time && (named ?? (hasOnlyPlaces ? where.Columns[^1] : -1)) is var last && where.Columns.Contains(last))
            (where, named) = (where with { Columns = [.. where.Columns.Where(column => column != last)] }, last);
        int value = named ?? (others is [var only] ? only : throw ReadErrors.InvalidFile(source.Name, $"{(others.Length == 0 ? "no column holds numbers for the values" : "the column of values must be named with -Property")}. It has: {string.Join(", ", table.Columns)}"));
        notices.Explain($"Reading {source.Name} with values from '{table.Columns[value]}'.");

        var numbers = Numbers.For(source.Name, (where.Kind == PatternKind.Time ? [value] : where.Columns.Append(value)).SelectMany(table.Values), options.Culture, table.PresumesDecimalComma);
        var (places, values, times) = (new List<Point>(), new List<double>(), new Dictionary<int, long>());
        var resolver = new TimeResolver(source, options, (ticks, row, _) => times[row] = ticks);
        records.Select([.. where.Columns, value], true);
        while (records.Next())
        {
            double number = double.NaN;
            Stamp stamp = default;
            Point place = where.Kind == PatternKind.Time ? default : Point.From([.. where.Columns.Select(column => numbers.TryRead(records.Field(column), out double coordinate) ? coordinate : double.NaN)]);
            bool isRead = !records.IsBroken && place.Length.IsFinite() && (where.Kind != PatternKind.Time || RecordReader.TryReadTime(records, where, out stamp));
            if (isRead && !numbers.TryRead(records.Field(value), out number)) (isRead, number) = (MissingWords.Contains(records.Field(value).Trim().ToString().ToUpperInvariant()), double.NaN);
            if (!isRead && records.IsLayout) continue;
            if (!isRead) throw ReadErrors.BadValue(Invariant($"Line {records.Line} of {source.Name}"), records.Text.ToString(), "a place or time with a number, or with NA for none");
            if (where.Kind == PatternKind.Time) resolver.Add(stamp, values.Count, 1, records.Line);
            places.Add(place);
            values.Add(number);
        }

        TimeResolver.Finish([resolver], options.Year);
        if (source.Unreadable > 0) throw ReadErrors.InvalidFile(source.Name, $"it has dates that do not exist, on {source.Examples}");
        long? start = times.Count > 0 ? times.Values.Min() : null;
        return Lattice.Of(name, source.Name, where.Kind == PatternKind.Time ? 1 : where.Columns.Length, start is null ? places : [.. Enumerable.Range(0, values.Count).Select(row => new Point(times[row] - start.Value))], values, start);
    }
}
