namespace PointVar.IO;

/// <summary>Reads a covariate: an ESRI ASCII grid, or a table of places or times with a value each.</summary>
internal static class CovariateReader
{
    /// <summary>The last of the named properties is the value, and any before it are the place or the time.</summary>
    public static Covariate Read(string path, ReadOptions options, Notices notices)
    {
        string name = Path.GetFileName(path);
        Covariate? grid = InputFile.Use(path, notices.Work, file => ReadGrid(name, file, options));
        return grid ?? InputFile.Use(path, notices.Work, file => ReadTable(path, file, options, notices));
    }

    /// <summary>Null if the file is not a grid.</summary>
    private static Covariate? ReadGrid(string name, InputFile file, ReadOptions options)
    {
        if (file.IsZip)
        {
            return null;
        }

        LineReader lines = file.Lines(options.Encoding);
        return EsriGrid.Recognises(lines.Head()) ? EsriGrid.Read(name, lines) : null;
    }

    private static Covariate ReadTable(string path, InputFile file, ReadOptions options, Notices notices)
    {
        var source = new Source(file.Name, File.GetLastWriteTimeUtc(path));
        Records? records = Formats.Open(file, options with { NeedsTable = true }, notices);
        if (records is null or LogRecords)
        {
            throw ReadErrors.InvalidFile(source.Name, $"it is neither an ESRI ASCII grid nor a table of values");
        }

        var columns = CovariateColumns.Choose(source.Name, records.Table, options);
        notices.Explain($"Reading {source.Name} with values from '{records.Table.Columns[columns.Value]}'.");
        return new CovariateTable(source, records, columns, options).Read(Path.GetFileName(path));
    }
}
