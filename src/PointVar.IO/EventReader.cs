using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.IO;

/// <summary>Reads any number of files, lines or objects into patterns that share one window.</summary>
internal sealed class EventReader(ReadOptions options, Notices notices)
{
    /// <summary>The warning on unreadable records names this many files, so that it stays short.</summary>
    private const int MaxSourcesNamed = 3;

    private readonly List<Source> _sources = [];
    private readonly List<TimeResolver> _resolvers = [];
    private readonly WarningLog _warnings = new(notices.Warn);
    private Collector? _collector;

    public void ReadFile(string path) => InputFile.Use(path, notices.Work, file => ReadOpenFile(file, path));

    /// <param name="origin">
    /// The file that the lines came from, whose date and format say what they leave out. Without one they are taken to
    /// be recent.
    /// </param>
    public void ReadLines(IEnumerable<string> lines, string? origin = null)
    {
        Records? records = Formats.Open(LineReader.Over(Source.Piped, lines), options);
        if (records is null)
        {
            return;
        }

        DateTime written = DateTime.UtcNow;
        TimeZoneInfo? zone = records.Zone;
        if (File.Exists(origin) && new FileInfo(origin) is { Length: > 0 } file)
        {
            written = file.LastWriteTimeUtc;
            zone ??= InputFile.Use(file.FullName, notices.Work, Formats.PrescribedZone);
        }

        Read(new Source(Source.Piped, written) { Zone = zone }, records);
    }

    /// <summary>Chooses the columns of a source whose records the caller will hand over.</summary>
    public RecordReader Begin(Source source, Table table)
    {
        Selection selection = ChooseColumns(source, table);
        string[] names = Array.ConvertAll(selection.Columns, column => table.Columns[column]);
        if (names.Any(ColumnNames.SaysUtc))
        {
            source.Zone = TimeZoneInfo.Utc;
        }

        _collector ??= Collector.For(selection.Kind, options.Collect);
        if (selection.Kind != _collector.Kind)
        {
            throw ReadErrors.InvalidFile(
                source.Name,
                $"its points are of kind {selection.Kind}, but those before it are of kind {_collector.Kind}"
            );
        }

        string content = selection.IsTime ? "times" : "coordinates";
        string columns = string.Join(" and ", names.Select(name => $"'{name}'"));
        notices.Explain($"Reading {source.Name} as {table.Format}, with {content} from {columns}.");

        var reader = new RecordReader(source, table, selection, options, _collector);
        _sources.Add(source);
        if (reader.Times is { } times)
        {
            _resolvers.Add(times);
        }

        return reader;
    }

    /// <summary>One pattern, or one a group. Call it once, after the last source.</summary>
    public List<PointPattern> Finish(string? defaultName)
    {
        TimeResolver.Finish(_resolvers, options.Year);
        long unreadable = _sources.Sum(source => source.Unreadable);
        if (unreadable > 0)
        {
            ReportUnreadable(unreadable);
        }

        Collector collector = _collector ?? Collector.For(options.Collect.Kind ?? PatternKind.Time, options.Collect);
        List<PointPattern> patterns = collector.Build(defaultName, unreadable, _warnings.Add);
        ReportDropped(patterns);
        return patterns.ConvertAll(pattern => pattern.WithWarning(_warnings.All));
    }

    private Source ReadOpenFile(InputFile file, string path)
    {
        Records? records = Formats.Open(file, options, notices with { Warn = _warnings.Add });
        string noun = records is Workbook ? "row" : "line";
        var source = new Source(file.Name, File.GetLastWriteTimeUtc(path), noun) { Zone = records?.Zone };
        if (records is not null)
        {
            Read(source, records);
        }

        if (file.IsTruncated)
        {
            _warnings.Add(Warnings.TruncatedGzip(file.Name));
        }

        return source;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Read(Source source, Records records)
    {
        // Naming a column can add it to the table, so those of the sample are counted first.
        int sampledColumns = records.Table.Columns.Count;
        RecordReader reader = Begin(source, records.Table);
        bool readsNumbers = reader.Times is null || options.CountProperty is not null;
        records.Select(reader.Columns, needsExactRows: readsNumbers);
        while (records.Next())
        {
            reader.Accept(records);
        }

        if (records is JsonRecords json && json.NeverSeen(sampledColumns) is { } name)
        {
            throw ReadErrors.MissingProperty(source.Name, name, records.Table.Columns.Take(sampledColumns));
        }
    }

    private Selection ChooseColumns(Source source, Table table)
    {
        var chooser = new ColumnChooser(source.Name, table, options);
        bool usesLogTime = table.Format == LogRecords.Format && options.Property.Length == 0;
        Selection selection = usesLogTime
            ? new Selection(PatternKind.Time, [0], options.Stamps)
            : chooser.Choose(_collector?.Kind ?? options.Collect.Kind);
        if (chooser.UnusedClock(selection) is { } clock)
        {
            _warnings.Add(Warnings.UnusedClock(source.Name, clock));
        }

        return selection;
    }

    private void ReportUnreadable(long unreadable)
    {
        long readable = _sources.Sum(source => source.Readable);
        List<Source> damaged = _sources.FindAll(source => source.Unreadable > 0);
        foreach (Source source in damaged)
        {
            // A new log that holds only a half-written line must not stop its rotated siblings from being read.
            bool mayBeJustBegun = source.Unreadable == 1 && readable > 0;
            if (source.IsMostlyUnreadable && !mayBeJustBegun)
            {
                long records = source.Unreadable + source.Readable;
                throw ReadErrors.MostlyUnreadable(source.Name, source.Unreadable, records, source.Examples);
            }
        }

        IEnumerable<string> places = damaged
            .Take(MaxSourcesNamed)
            .Select(source => $"in {source.Name}, {source.Examples}");
        _warnings.Add(Warnings.UnreadableRecords(unreadable, unreadable + readable, string.Join("; ", places)));
    }

    /// <summary>A span of time with no events is usual. An area with none suggests other units or axes.</summary>
    private void ReportDropped(List<PointPattern> patterns)
    {
        long dropped = patterns.Sum(pattern => pattern.DroppedCount);
        if (dropped == 0)
        {
            return;
        }

        if (patterns.TrueForAll(pattern => pattern.Count == 0) && !patterns[0].Window.IsTime)
        {
            _warnings.Add(Warnings.AllOutsideWindow(dropped));
        }
        else
        {
            notices.Explain(Invariant($"{dropped:N0} events lie outside the window and were left out."));
        }
    }
}
