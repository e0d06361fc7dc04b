namespace PointVar.IO;

/// <summary>Recognises a format from the start of its content.</summary>
internal static class Formats
{
    /// <summary>Null if there is nothing to read.</summary>
    public static Records? Open(InputFile file, ReadOptions options, Notices notices) =>
        file.IsZip ? Workbook.Open(file, options.Stamps, notices) : Open(file.Lines(options.Encoding), options);

    public static TimeZoneInfo? PrescribedZone(InputFile file) =>
        file.Lines(null) is var lines && lines.Head() is var head ? W3cRecords.Recognise(lines, head, FirstLines(head, 20))?.Zone : null;

    public static Records? Open(LineReader lines, ReadOptions options)
    {
        string head = lines.Head();
        if (string.IsNullOrWhiteSpace(head)) return null;
        if (IsBinary(head)) throw ReadErrors.NotText(lines.Source);
        if (head.StartsWith("<Objs ", StringComparison.Ordinal)) throw ReadErrors.InvalidFile(lines.Source, $"it was written by Export-Clixml, so read it with Import-Clixml and pipe that on");
        string[] first = FirstLines(head, 2 * Limits.SampleRows);
        if (options.Delimiter is null && (W3cRecords.Recognise(lines, head, first) ?? (Records?)JsonRecords.Recognise(lines, head, first, options.Stamps)) is { } known) return known;

        LogAnchor? anchor = options.Delimiter is null ? LogAnchor.Find(first, options.Stamps) : null;
        TableLayout? layout = TableSniffer.Find(head, first, options);
        if (layout is not null && (anchor is null || options.NeedsTable || layout.OutranksLog(anchor))) return new DelimitedRecords(lines, layout);
        if (anchor is not null) return new LogRecords(lines, anchor);
        if (first.All(line => line.Length == 0 || line[0] == '#')) return null;
        return first.Length == 1 && head[^1] is not ('\n' or '\r') ? new LogRecords(lines, LogAnchor.AtStart(options.Stamps)) : throw ReadErrors.NoTimestamps(lines.Source, first.First(line => line.Trim().Length > 0));
    }

    private static string[] FirstLines(string head, int most)
    {
        var lines = new List<string>();
        for (var reader = LineReader.Over("", head); lines.Count < most && reader.Next();) lines.Add(reader.Current.ToString());
        return [.. lines];
    }

    /// <summary>Escapes are not counted, since they colour logs.</summary>
    private static bool IsBinary(string head)
    {
        int examined = Math.Min(head.Length, 4096), controls = 0;
        for (int i = 0; i < examined; i++)
            if (head[i] is > '\0' and < '\t' or (> '\r' and < '\x1A')) controls++;
        return controls > 2 + examined / 50;
    }
}
