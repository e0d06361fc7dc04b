namespace PointVar.IO;

/// <summary>Recognises a format from the start of its content.</summary>
internal static class Formats
{
    /// <summary>More than the sampled rows, since lines may be blank or continue a record.</summary>
    private const int SampleLines = 2 * Limits.SampleRows;

    /// <summary>Enough for the directives that open a W3C log.</summary>
    private const int DirectiveLines = 20;

    /// <summary>Null if there is nothing to read.</summary>
    public static Records? Open(InputFile file, ReadOptions options, Notices notices) =>
        file.IsZip ? Workbook.Open(file, options.Stamps, notices) : Open(file.Lines(options.Encoding), options);

    /// <summary>Null if there is nothing to read.</summary>
    public static Records? Open(LineReader lines, ReadOptions options)
    {
        string head = lines.Head();
        if (string.IsNullOrWhiteSpace(head))
        {
            return null;
        }

        RequireReadableText(lines.Source, head);
        string[] firstLines = FirstLines(head, SampleLines);

        // A given delimiter says that the text is a table.
        LogAnchor? anchor = null;
        if (options.Delimiter is null)
        {
            Records? selfDescribing = W3cRecords.Recognise(lines, head, firstLines);
            selfDescribing ??= JsonRecords.Recognise(lines, head, firstLines, options.Stamps);
            if (selfDescribing is not null)
            {
                return selfDescribing;
            }

            anchor = LogSniffer.Find(firstLines, options.Stamps);
        }

        TableLayout? layout = TableSniffer.Find(head, firstLines, options);
        if (layout is not null && (anchor is null || options.NeedsTable || layout.OutranksLog(anchor)))
        {
            return new DelimitedRecords(lines, layout);
        }

        return anchor is null ? OpenUnrecognised(lines, head, firstLines, options) : new LogRecords(lines, anchor);
    }

    /// <summary>The zone that a file's format gives its times, if any.</summary>
    public static TimeZoneInfo? PrescribedZone(InputFile file)
    {
        LineReader lines = file.Lines(given: null);
        string head = lines.Head();
        return W3cRecords.Recognise(lines, head, FirstLines(head, DirectiveLines))?.Zone;
    }

    private static void RequireReadableText(string source, string head)
    {
        if (IsBinary(head))
        {
            throw ReadErrors.NotText(source);
        }

        if (head.StartsWith("<Objs ", StringComparison.Ordinal))
        {
            throw ReadErrors.InvalidFile(
                source,
                $"it was written by Export-Clixml, so read it with Import-Clixml and pipe that on"
            );
        }
    }

    /// <summary>A new log may hold only comments, or half of its first line. Any other text is an error.</summary>
    private static LogRecords? OpenUnrecognised(LineReader lines, string head, string[] firstLines, ReadOptions options)
    {
        if (firstLines.All(line => line is "" or ['#', ..]))
        {
            return null;
        }

        bool isOneUnfinishedLine = firstLines.Length == 1 && head[^1] is not ('\n' or '\r');
        if (isOneUnfinishedLine)
        {
            return new LogRecords(lines, LogAnchor.AtStart(options.Stamps));
        }

        throw ReadErrors.NoTimestamps(lines.Source, firstLines.First(line => line.Trim().Length > 0));
    }

    private static string[] FirstLines(string head, int maxLines)
    {
        var lines = new List<string>();
        var reader = LineReader.Over("", head);
        while (lines.Count < maxLines && reader.Next())
        {
            lines.Add(reader.Current.ToString());
        }

        return [.. lines];
    }

    /// <summary>By its control characters. Escapes are not counted, since they colour logs.</summary>
    private static bool IsBinary(string head)
    {
        const int MaxExamined = 4096;

        // Text may have a few by accident, and one more in fifty. Random bytes have one in thirteen.
        const int StrayControls = 2;
        const int CharactersPerControl = 50;

        int examined = Math.Min(head.Length, MaxExamined);
        int controls = head.Take(examined).Count(letter => letter is (> '\0' and < '\t') or (> '\r' and < '\x1A'));
        return controls > StrayControls + examined / CharactersPerControl;
    }
}
