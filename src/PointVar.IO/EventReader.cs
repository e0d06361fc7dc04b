using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Reads any number of files, lines or objects into patterns that share one window.</summary>
internal sealed class EventReader(ReadOptions options, Notices notices)
{
    private readonly List<Source> _sources = [];
    private readonly List<TimeResolver> _resolvers = [];
    private readonly WarningLog _warnings = new(notices.Warn);
    private Collector? _collector;

    public void ReadFile(string path) => InputFile.Use(path, notices.Work, file =>
    {
        Records? records = Formats.Open(file, options, notices with { Warn = _warnings.Add });
        var source = new Source(file.Name, File.GetLastWriteTimeUtc(path), records is Workbook ? "row" : "line") { Zone = records?.Zone };
        if (records is not null) Read(source, records);
        if (file.IsTruncated) _warnings.Add(Warnings.TruncatedGzip(file.Name));
        return source;
    });

    /// <param name="origin">The file that the lines came from, whose date and format say what they leave out. Without one they are taken to be recent.</param>
    public void ReadLines(IEnumerable<string> lines, string? origin = null)
    {
        if (Formats.Open(LineReader.Over(Source.Piped, lines), options) is not { } records) return;
        FileInfo? file = File.Exists(origin) && new FileInfo(origin) is { Length: > 0 } found ? found : null;
        TimeZoneInfo? zone = records.Zone ?? (file is null ? null : InputFile.Use(file.FullName, notices.Work, Formats.PrescribedZone));
        Read(new(Source.Piped, file?.LastWriteTimeUtc ?? DateTime.UtcNow) { Zone = zone }, records);
    }

    /// <summary>Chooses the columns of a source whose records the caller will hand over.</summary>
    public RecordReader Begin(Source source, Table table)
    {
        var chooser = new ColumnChooser(source.Name, table, options);
        Selection selection = table.Format == LogRecords.Format && options.Property.Length == 0 ? new(PatternKind.Time, [0], options.Stamps) : chooser.Choose(_collector?.Kind ?? options.Collect.Kind);
        if (selection.Columns.Any(column => ColumnNames.SaysUtc(table.Columns[column]))) source.Zone = TimeZoneInfo.Utc;
        if (chooser.UnusedClock(selection) is { } clock)
            _warnings.Add(Warnings.UnusedClock(source.Name, clock));
        _collector ??= Collector.For(selection.Kind, options.Collect);
        if (selection.Kind != _collector.Kind) throw ReadErrors.InvalidFile(source.Name, $"its points are of kind {selection.Kind}, but those before it are of kind {_collector.Kind}");
        notices.Explain($"Reading {source.Name} as {table.Format}, with {(selection.Kind == PatternKind.Time ? "times" : "coordinates")} from {string.Join(" and ", selection.Columns.Select(column => $"'{table.Columns[column]}'"))}.");
        var reader = new RecordReader(source, table, selection, options, _collector);
        _sources.Add(source);
        if (reader.Times is { } times) _resolvers.Add(times);
        return reader;
    }

    public List<PointPattern> Finish(string? defaultName)
    {
        TimeResolver.Finish(_resolvers, options.Year);
        Source[] damaged = [.. _sources.Where(source => source.Unreadable > 0)];
        long unreadable = damaged.Sum(source => source.Unreadable), readable = _sources.Sum(source => source.Readable);

        // A new log that holds only a half-written line must not stop its rotated siblings from being read.
        if (Array.Find(damaged, source => source.IsMostlyUnreadable && (source.Unreadable > 1 || readable == 0)) is { } lost)
            throw ReadErrors.MostlyUnreadable(lost.Name, lost.Unreadable, lost.Unreadable + lost.Readable, lost.Examples);
        if (unreadable > 0)
            _warnings.Add(Warnings.UnreadableRecords(unreadable, unreadable + readable, string.Join("; ", damaged.Take(3).Select(source => $"in {source.Name}, {source.Examples}"))));

        List<PointPattern> patterns = (_collector ?? Collector.For(options.Collect.Kind ?? PatternKind.Time, options.Collect)).Build(defaultName, unreadable, _warnings.Add);
        long dropped = patterns.Sum(pattern => pattern.DroppedCount);
        if (dropped > 0 && patterns.TrueForAll(pattern => pattern.Count == 0) && !patterns[0].Window.IsTime) _warnings.Add(Warnings.AllOutsideWindow(dropped));
        else if (dropped > 0) notices.Explain(Invariant($"{dropped:N0} events lie outside the window and were left out."));
        return patterns.ConvertAll(pattern => pattern.WithWarning(_warnings.All));
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Read(Source source, Records records)
    {
        int known = records.Table.Columns.Count;
        RecordReader reader = Begin(source, records.Table);
        records.Select(reader.Columns, reader.Times is null || options.CountProperty is not null);
        while (records.Next()) reader.Accept(records);
        if (records is JsonRecords json && json.NeverSeen(known) is { } name) throw ReadErrors.MissingProperty(source.Name, name, records.Table.Columns.Take(known));
    }
}
