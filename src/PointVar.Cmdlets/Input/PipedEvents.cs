using PointVar.Patterns;

namespace PointVar.Cmdlets;

/// <summary>
/// Collects raw events from a pipeline. Text goes through the file readers; objects have their properties chosen from
/// the first few.
/// </summary>
internal sealed class PipedEvents(ReadOptions options, Notices notices, bool isStrict = false)
{
    /// <summary>How many objects are held back to choose the properties from.</summary>
    private const int SampleSize = 50;

    private readonly List<string> _lines = [];
    private readonly List<PSObject> _sample = [];
    private EventReader? _events;
    private (RecordReader Reader, ObjectRecord Record)? _objects;
    private PSObject? _firstLine;
    private PSObject? _lastLine;
    private long _count;

    public void Add(PSObject input)
    {
        if (_objects is (RecordReader reader, ObjectRecord record))
        {
            _count++;
            record.MoveTo(input, _count);
            reader.Accept(record);
        }
        else if (!isStrict && _sample.Count == 0 && LineOf(input) is { } line)
        {
            _firstLine ??= input;
            _lastLine = input;
            _lines.Add(line);
        }
        else
        {
            AddToSample(input);
        }
    }

    public List<PointPattern> ToPatterns()
    {
        if (_sample.Count > 0)
        {
            StartObjects();
        }

        _events ??= new EventReader(options, notices);
        if (_lines.Count > 0)
        {
            _events.ReadLines(_lines, NewestFile());
        }

        return _events.Finish(defaultName: null);
    }

    /// <summary>The text of a string, of a match from Select-String, or of a native command's standard error.</summary>
    private static string? LineOf(PSObject input)
    {
        if (input.BaseObject is string line)
        {
            return line;
        }

        if (IsOfType(input, "Microsoft.PowerShell.Commands.MatchInfo"))
        {
            return input.Properties["Line"]?.Value as string;
        }

        if (!IsOfType(input, typeof(ErrorRecord).FullName!))
        {
            return null;
        }

        bool isNative =
            input.Properties[nameof(ErrorRecord.FullyQualifiedErrorId)]?.Value
            is "NativeCommandError"
                or "NativeCommandErrorMessage";
        return isNative ? ObjectRecord.ToText(ObjectRecord.Read(input, "Exception.Message")) : null;
    }

    /// <summary>Also after remoting, a job or Import-Clixml.</summary>
    private static bool IsOfType(PSObject input, string name) =>
        input.TypeNames.Contains(name) || input.TypeNames.Contains($"Deserialized.{name}");

    /// <summary>The file that Get-Content or Select-String took a line from, without the provider's prefix.</summary>
    private static string? FileOf(PSObject? line)
    {
        if (line is null)
        {
            return null;
        }

        PSPropertyInfo? property = line.Properties["PSPath"];
        if (property is null && line.BaseObject is not string)
        {
            property = line.Properties["Path"];
        }

        string? path = property?.Value as string;
        return path?.Split(["::"], StringSplitOptions.None)[^1];
    }

    /// <summary>
    /// Rotated logs are piped newest or oldest first, and only the newest file's date says what year the lines end in.
    /// </summary>
    private string? NewestFile()
    {
        string?[] candidates = [FileOf(_firstLine), FileOf(_lastLine)];
        IEnumerable<string> files = candidates.OfType<string>().Where(File.Exists);
        return files.OrderByDescending(File.GetLastWriteTimeUtc).FirstOrDefault();
    }

    private void AddToSample(PSObject input)
    {
        // Text among objects, as in a list of dates and strings, is a value and not a line.
        _sample.AddRange(_lines.Select(PSObject.AsPSObject));
        _lines.Clear();

        _sample.Add(input);
        if (_sample.Count >= SampleSize)
        {
            StartObjects();
        }
    }

    /// <summary>Chooses the properties from the sample, and then reads the sample itself.</summary>
    private void StartObjects()
    {
        if (options.Format is not null)
        {
            throw CmdletErrors.DoesNotApply("Format", "to lines of text, and not to objects");
        }

        string? knownTime = KnownTimeProperty(_sample[0]);
        ReadOptions chosen = options;
        if (knownTime is not null && options.Property.Length == 0)
        {
            chosen = options with { Property = [knownTime] };
        }

        string?[] named = [.. chosen.Property, .. chosen.GroupBy, chosen.CountProperty];
        List<string> columns = SampleColumns(named);

        // The other properties of files and event records are many and slow, so they are not sampled.
        bool IsSampled(string column) => knownTime is null || named.Contains(column, StringComparer.OrdinalIgnoreCase);
        string? Cell(PSObject item, string column) =>
            IsSampled(column) ? ObjectRecord.ToText(ObjectRecord.Read(item, column)) : null;
        string?[] Row(PSObject item) => [.. columns.Select(column => Cell(item, column))];

        string?[][] rows = [.. _sample.Select(Row)];
        bool areArrayIndexes = columns.TrueForAll(name => name is [>= '0' and <= '9']);
        var table = new Table("objects", columns, rows) { HasHeader = !areArrayIndexes };
        var source = new Source(Source.Piped, DateTime.UtcNow, "item") { IsStrict = isStrict };

        _events = new EventReader(chosen, notices);
        _objects = (_events.Begin(source, table), new ObjectRecord(columns));
        _sample.ForEach(Add);
        _sample.Clear();
    }

    /// <summary>A file's own time is when it was last written, and an event record's is when it was created.</summary>
    private string? KnownTimeProperty(PSObject item)
    {
        if (item.BaseObject is FileSystemInfo || item.TypeNames.Contains("Deserialized.System.IO.FileSystemInfo"))
        {
            return "LastWriteTimeUtc";
        }

        bool isEventRecord = item.Properties["TimeCreated"]?.Value is DateTime;
        bool mayBeTimes = options.Collect.Kind is null or PatternKind.Time && !options.IsGeographic;
        return isEventRecord && mayBeTimes ? "TimeCreated" : null;
    }

    /// <summary>The sample's columns, and any named ones that lie where columns are not looked for.</summary>
    private List<string> SampleColumns(string?[] named)
    {
        List<string> listed = [.. _sample.SelectMany(item => ObjectRecord.Names(item)).Distinct()];
        bool IsUnlisted(string name) => ColumnNames.Find(listed, name) < 0;
        bool HasValue(string name) => _sample.Exists(item => ObjectRecord.Read(item, name) is not null);

        return [.. listed, .. named.OfType<string>().Where(name => IsUnlisted(name) && HasValue(name))];
    }
}
