using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>The records of JSON Lines, or of a JSON document.</summary>
internal sealed class JsonRecords : Records
{
    private readonly LineReader _lines;

    /// <summary>Null for JSON Lines.</summary>
    private readonly JsonSplitter? _splitter;
    private JsonFields _fields;
    private int _start, _end;
    private bool _isBroken;

    private JsonRecords(LineReader lines, Func<LineReader, JsonSplitter?> split, Table table) => (_lines, _splitter, Table, _fields) = (lines, split(lines), table, new(table.Columns, null));

    public override Table Table { get; }

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _splitter is null ? _lines.Current[_start.._end] : _splitter.Current;

    public override bool IsBroken => _isBroken;

    public static JsonRecords? Recognise(LineReader lines, string head, string[] first, StampReader stamps)
    {
        string[] written = [.. first.Where(line => line.Trim().Length > 0)];
        int objects = written.Count(line => IsObjectStart(line.AsSpan().TrimStart('\x1E')) && line.TrimEnd(' ', ',')[^1] == '}');
        bool isDocument = StartsDocument(head.AsSpan().TrimStart(), written[0]) && (written.Length == 1 || !IsObjectStart(written[0].AsSpan().TrimStart()) || JsonSplitter.ValueLength(written[0].AsSpan().Trim()) == 0 && written[0].TrimEnd()[^1] is '{' or '[' or ',' or '}');
        if (!isDocument && (objects == 0 || (4 * objects < written.Length && !IsObjectStart(written[0].AsSpan().TrimStart())) || written.Count(line => stamps.Scan(line.AsSpan().TrimStart('['), out _) > 0) >= objects)) return null;

        JsonSplitter.ArrayPlace? array = isDocument ? JsonSplitter.FindArray(head) : null;
        JsonSplitter? Split(LineReader text) => isDocument ? new(text, array) : null;
        var rows = new List<string?[]>();
        var table = new Table(isDocument ? "JSON" : "JSON Lines", [], rows) { IsOpenEnded = true };
        for (var sample = new JsonRecords(LineReader.Over(lines.Source, head), Split, table); rows.Count < Limits.SampleRows && sample.Next();)
            if (!sample.IsBroken) rows.Add([.. Enumerable.Range(0, table.Columns.Count).Select(column => sample.Field(column).ToString())]);
        bool isEmpty = array is not null && table.Columns.Count == 0 && head.Length < Limits.HeadLength;
        if (isEmpty) table.Columns.AddRange(["time", "x", "y", "z"]);
        return new(lines, Split, table with { HasHeader = !table.Columns.TrueForAll(name => name is [>= '0' and <= '9']) });
    }

    public override ReadOnlySpan<char> Field(int column) => _fields[column];

    public override void Select(int[] columns, bool needsExactRows) => _fields = new(Table.Columns, columns);

    /// <summary>A column that was asked for beyond the sample's, and that no record had.</summary>
    public string? NeverSeen(int sampled) => Table.Columns.Where((_, column) => column >= sampled && !_fields.WasEverSeen(column)).FirstOrDefault();

    [MethodImpl(Arithmetic.Hot)]
    public override bool Next()
    {
        if (_splitter is null) return NextInLines();
        if (!_splitter.Next()) return false;
        _isBroken = !_fields.Read(Text, false);
        return true;
    }

    private static bool IsObjectStart(ReadOnlySpan<char> text) => text is ['{', ..] && text[1..].TrimStart().At(0) is '"' or '}' or '\0';

    /// <summary>A log line may start with a bracket too, as in [2026-03-14 09:30:00] or [123].</summary>
    private static bool StartsDocument(ReadOnlySpan<char> text, string firstLine)
    {
        if (text.At(0) != '[') return IsObjectStart(text);
        char inner = text[1..].TrimStart().At(0);
        return inner is '{' or '"' or '[' or ']' || (inner is '-' or (>= '0' and <= '9') && firstLine.AsSpan().Trim("[]0123456789.,-+eE \t".AsSpan()).Length == 0);
    }

    /// <summary>A line with one pair of braces is one record, whose rest need not be parsed. Another may hold several.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private bool NextInLines()
    {
        ReadOnlySpan<char> line = _lines.Current;
        for (_start = _end; ; _start = 0, line = _lines.Current)
        {
            while (_start < line.Length && line[_start] is ',' or <= ' ') _start++;
            if (_start < line.Length) break;
            _end = 0;
            if (!_lines.Next()) return false;
        }

        ReadOnlySpan<char> rest = line[_start..];
        bool isFlat = rest is ['{', .., '}'] && rest[1..^1].IndexOfAny('{', '}') < 0;
        int length = isFlat || rest[0] != '{' ? 0 : JsonSplitter.ValueLength(rest);
        if (length < 0) throw JsonSplitter.TooDeep(_lines);
        _end = length == 0 ? line.Length : _start + length;
        _isBroken = (length == 0 && !isFlat) || !_fields.Read(Text, true);
        return true;
    }
}
