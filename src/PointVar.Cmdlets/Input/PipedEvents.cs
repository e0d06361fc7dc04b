namespace PointVar.Cmdlets;

/// <summary>Collects raw events from a pipeline. Text goes through the file readers; objects have their properties chosen from the first few.</summary>
internal sealed class PipedEvents(ReadOptions options, Notices notices, bool isStrict = false)
{
    private const int SampleSize = 50;
    private readonly List<string> _lines = [];
    private readonly List<PSObject> _waiting = [];
    private EventReader? _events;
    private (RecordReader Reader, ObjectRecord Record)? _objects;
    private PSObject? _firstLine, _lastLine;
    private long _count;

    public void Add(PSObject input)
    {
        if (_objects is var (reader, record))
        {
            record.MoveTo(input, ++_count);
            reader.Accept(record);
        }
        else if (!isStrict && _waiting.Count == 0 && LineOf(input) is { } line)
        {
            (_firstLine, _lastLine) = (_firstLine ?? input, input);
            _lines.Add(line);
        }
        else
        {
            // Text among objects, as in a list of dates and strings, is a value and not a line.
            _waiting.AddRange(_lines.Select(PSObject.AsPSObject));
            _lines.Clear();
            _waiting.Add(input);
            if (_waiting.Count >= SampleSize) StartObjects();
        }
    }

    public List<PointPattern> ToPatterns()
    {
        if (_waiting.Count > 0) StartObjects();
        _events ??= new(options, notices);
        if (_lines.Count > 0) _events.ReadLines(_lines, NewestOrigin());
        return _events.Finish(null);
    }

    /// <summary>Rotated logs are piped newest or oldest first, and only the newest file's date says what year the lines end in.</summary>
    private string? NewestOrigin() => new[] { _firstLine, _lastLine }.OfType<PSObject>().Select(OriginOf).OfType<string>().Where(File.Exists).OrderByDescending(File.GetLastWriteTimeUtc).FirstOrDefault();

    private static string? OriginOf(PSObject line) =>
        ((line.Properties["PSPath"] ?? (line.BaseObject is string ? null : line.Properties["Path"]))?.Value as string)?.Split(["::"], StringSplitOptions.None)[^1];

    private static string? LineOf(PSObject input) =>
        input.BaseObject as string ?? (input.BaseObject.GetType().Name == "MatchInfo" ? input.Properties["Line"]?.Value as string : null);

    /// <summary>A file's own time is when it was last written. Its other properties are many and slow, so they are not sampled.</summary>
    private void StartObjects()
    {
        bool isFile = _waiting[0].BaseObject is FileSystemInfo || _waiting[0].TypeNames.Contains("Deserialized.System.IO.FileSystemInfo");
        string? usual = isFile ? "LastWriteTimeUtc" : _waiting[0].Properties["TimeCreated"]?.Value is DateTime && options.Collect.Kind is null or PatternKind.Time && !options.IsGeographic ? "TimeCreated" : null;
        ReadOptions chosen = usual is not null && options.Property.Length == 0 ? options with { Property = [usual] } : options;
        List<string> columns = [.. _waiting.SelectMany(item => ObjectRecord.Names(item)).Distinct()];
        string?[] named = [.. chosen.Property, .. chosen.GroupBy, chosen.CountProperty];
        columns.AddRange([.. named.OfType<string>().Where(name => ColumnNames.Find(columns, name) < 0 && _waiting.Exists(item => ObjectRecord.Read(item, name) is not null))]);
        string?[][] rows = [.. _waiting.Select(item => columns.Select(name => usual is null || named.Contains(name, StringComparer.OrdinalIgnoreCase) ? ObjectRecord.ToText(ObjectRecord.Read(item, name)) : null).ToArray())];
        var table = new Table("objects", columns, rows) { HasHeader = !columns.TrueForAll(name => name is [>= '0' and <= '9']) };
        _events = new(chosen, notices);
        _objects = (_events.Begin(new(Source.Piped, DateTime.UtcNow, "item") { IsStrict = isStrict }, table), new(columns));
        _waiting.ForEach(Add);
        _waiting.Clear();
    }
}
