namespace PointVar.IO;

/// <summary>
/// Records with a line for each field, as from Format-List, wevtutil, apt's history and journalctl -o export.
/// </summary>
internal sealed class ListFormat() : Format("List")
{
    /// <summary>A command's echo or a title may come first.</summary>
    private const int MaxLinesAbove = 10;

    /// <summary>A record has its time once, so a name with more times than this a record is a log's heading.</summary>
    private const double MaxTimesPerRecord = 1.5;

    public override Layout? Propose(Head head, ReadOptions options)
    {
        string[] top =
        [
            .. head
                .Lines.Where(line => line.Trim().Length > 0 && !LogLine.IsIndented(line.AsSpan()))
                .Take(MaxLinesAbove + 1),
        ];
        int first = Array.FindIndex(top, line => ListField.In(line.AsSpan()) is not null);
        if (first < 0 || first + 1 == top.Length || ListField.In(top[first + 1].AsSpan()) is null)
        {
            return null;
        }

        string opening = ListField.In(top[first].AsSpan())!.Value.Kind;
        var empty = new Table("a list of fields", [], []) { IsOpenEnded = true };
        Table table = new ListRecords(head.Open(), opening, empty).Sample();
        bool isList = table.Columns.Count > 1 && HasOneTimePerRecord(head, opening, table, options);
        return isList ? new ListLayout(table, opening) { Credit = Layout.NamedCredit } : null;
    }

    /// <summary>Or coordinates. Lines such as "INFO: text" are no list, and have neither.</summary>
    private static bool HasOneTimePerRecord(Head head, string opening, Table table, ReadOptions options)
    {
        var finder = new TimeColumnFinder(table, options);
        int[] timed = [.. table.ColumnIndices.Where(column => finder.At(column) is not null)];
        if (timed.Length == 0)
        {
            bool hasCoordinates = table.Columns.Count(ColumnNames.SaysCoordinate) > 1;
            return hasCoordinates || options.Format is not null;
        }

        ListField[] fields = [.. head.Lines.Select(line => ListField.In(line.AsSpan())).OfType<ListField>()];
        int records = fields.Count(field => field.Kind == opening);
        int mostTimes = timed.Max(column => fields.Count(field => field.Name == table.Columns[column]));
        return mostTimes <= MaxTimesPerRecord * records || table.Columns.Contains("Description");
    }
}

/// <param name="Opening">The kind of the field with which a record starts.</param>
internal sealed record ListLayout(Table Table, string Opening) : Layout(Table)
{
    public override Records Open(LineReader lines, Table table, bool isStart) => new ListRecords(lines, Opening, table);
}
