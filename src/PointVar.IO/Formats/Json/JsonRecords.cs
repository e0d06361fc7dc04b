using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The records of JSON Lines, or of a JSON document.</summary>
internal sealed class JsonRecords : Records
{
    private readonly LineReader _lines;

    /// <summary>Null for JSON Lines.</summary>
    private readonly JsonSplitter? _splitter;
    private JsonFields _fields;

    // In JSON Lines, where the record lies in its line.
    private int _start;
    private int _end;

    private bool _isBroken;

    private JsonRecords(LineReader lines, JsonLayout layout, Table table)
    {
        _lines = lines;
        _splitter = layout.IsDocument ? new JsonSplitter(lines, layout.Array) : null;
        _fields = new JsonFields(table.Columns, selected: null);
        Table = table;
    }

    public override Table Table { get; }

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _splitter is null ? _lines.Current[_start.._end] : _splitter.Current;

    public override bool IsBroken => _isBroken;

    /// <summary>Null if the text is not JSON.</summary>
    public static JsonRecords? Recognise(LineReader lines, string head, string[] firstLines, StampReader stamps)
    {
        JsonLayout? layout = JsonSniffer.Find(head, firstLines, stamps);
        return layout is null ? null : new JsonRecords(lines, layout, Sample(lines.Source, head, layout));
    }

    public override ReadOnlySpan<char> Field(int column) => _fields[column];

    public override void Select(int[] columns, bool needsExactRows) => _fields = new JsonFields(Table.Columns, columns);

    /// <summary>A column that was asked for beyond the sample's, and that no record had.</summary>
    public string? NeverSeen(int sampled) =>
        Table.Columns.Where((_, column) => column >= sampled && !_fields.WasEverSeen(column)).FirstOrDefault();

    [MethodImpl(Arithmetic.Hot)]
    public override bool Next()
    {
        if (_splitter is null)
        {
            return NextInLines();
        }

        if (!_splitter.Next())
        {
            return false;
        }

        _isBroken = !_fields.Read(Text, stopsEarly: false);
        return true;
    }

    private static Table Sample(string source, string head, JsonLayout layout)
    {
        var rows = new List<string?[]>();
        var table = new Table(layout.IsDocument ? "JSON" : "JSON Lines", [], rows) { IsOpenEnded = true };
        var sample = new JsonRecords(LineReader.Over(source, head), layout, table);
        while (rows.Count < Limits.SampleRows && sample.Next())
        {
            if (!sample.IsBroken)
            {
                rows.Add([
                    .. Enumerable.Range(0, table.Columns.Count).Select(column => sample.Field(column).ToString()),
                ]);
            }
        }

        // An empty array is valid data of any kind.
        bool isEmptyArray = layout.Array is not null && table.Columns.Count == 0 && head.Length < Limits.HeadLength;
        if (isEmptyArray)
        {
            table.Columns.AddRange(["time", "x", "y", "z"]);
        }

        bool hasOnlyIndices = table.Columns.TrueForAll(name => name is [>= '0' and <= '9']);
        return table with { HasHeader = !hasOnlyIndices };
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool NextInLines()
    {
        if (!MoveToRecordStart())
        {
            return false;
        }

        // A line with one pair of braces is one record, whose end need not be sought. Another may hold several.
        ReadOnlySpan<char> rest = _lines.Current[_start..];
        int length = JsonSplitter.Unfinished;
        if (rest is ['{', .., '}'] && rest[1..^1].IndexOfAny('{', '}') < 0)
        {
            length = rest.Length;
        }
        else if (rest[0] == '{')
        {
            length = JsonSplitter.ValueLength(rest);
        }

        if (length == JsonSplitter.TooDeep)
        {
            throw JsonSplitter.NestingError(_lines);
        }

        bool isWholeObject = length != JsonSplitter.Unfinished;
        _end = _start + (isWholeObject ? length : rest.Length);
        _isBroken = !isWholeObject || !_fields.Read(Text, stopsEarly: true);
        return true;
    }

    /// <summary>Passes over the commas, blanks and line ends after a record. False at the end of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToRecordStart()
    {
        _start = _end;
        while (true)
        {
            ReadOnlySpan<char> line = _lines.Current;
            while (_start < line.Length && line[_start] is ',' or <= ' ')
            {
                _start++;
            }

            if (_start < line.Length)
            {
                return true;
            }

            _start = 0;
            _end = 0;
            if (!_lines.Next())
            {
                return false;
            }
        }
    }
}
