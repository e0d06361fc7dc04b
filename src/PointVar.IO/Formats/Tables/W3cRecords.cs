namespace PointVar.IO;

/// <summary>The W3C extended log format, as IIS writes it. Times are UTC, and each #Fields line sets the columns from there on.</summary>
internal sealed class W3cRecords : Records
{
    private const string FieldsDirective = "#Fields:", DateDirective = "#Date:";
    private readonly LineReader _lines;
    private readonly List<FieldRange> _fields = [];
    private Splitter _splitter = new BlankSplitter(null);
    private int[] _fieldOfColumn = [], _selected = [];
    private int _width, _wanted = int.MaxValue;
    private string _date = "";

    private W3cRecords(LineReader lines, Table table) => (_lines, Table) = (lines, table);

    public override Table Table { get; }

    /// <summary>The Windows Firewall's log says in a directive that it is the exception.</summary>
    public override TimeZoneInfo? Zone => IsLocal ? null : TimeZoneInfo.Utc;

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _lines.Current;

    public override bool IsBroken => _lines.IsUnterminated && _fields.Count < _width;

    private bool IsLocal { get; init; }

    public static W3cRecords? Recognise(LineReader lines, string head, string[] first)
    {
        if (!first.TakeWhile(line => line.Length == 0 || line[0] == '#').Any(line => line.StartsWith(FieldsDirective, StringComparison.OrdinalIgnoreCase))) return null;
        var rows = new List<string?[]>();
        var table = new Table("a W3C log", [], rows);
        for (var sample = new W3cRecords(LineReader.Over("", head), table); sample.Next();)
            if (rows.Count < Limits.SampleRows) rows.Add([.. Enumerable.Range(0, table.Columns.Count).Select(column => sample.Field(column).ToString())]);
        return new(lines, table) { IsLocal = first.Take(10).Contains("#Time Format: Local") };
    }

    /// <summary>A log with no date field has its date in a directive.</summary>
    public override ReadOnlySpan<char> Field(int column)
    {
        int field = column < _fieldOfColumn.Length ? _fieldOfColumn[column] : -1;
        return field >= 0 ? (field < _fields.Count ? _fields[field].In(_lines.Current) : default) : Table.Columns[column] == "date" ? _date.AsSpan() : default;
    }

    public override void Select(int[] columns, bool needsExactRows) => _selected = columns;

    public override bool Next()
    {
        while (_lines.Next())
        {
            ReadOnlySpan<char> text = _lines.Current;
            if (text.At(0) == '#') ReadDirective(text.ToString());
            if (text.At(0) == '#' || text.IsWhiteSpace()) continue;
            _splitter.Split(_lines, _lines.IsUnterminated ? int.MaxValue : _wanted, _fields);
            return true;
        }

        return false;
    }

    private void ReadDirective(string line)
    {
        if (line.StartsWith(DateDirective, StringComparison.OrdinalIgnoreCase)) _date = line.Substring(DateDirective.Length).Trim().Split(' ')[0];
        if (!line.StartsWith(FieldsDirective, StringComparison.OrdinalIgnoreCase)) return;
        string list = line.Substring(FieldsDirective.Length).Trim();
        _splitter = list.Contains(",") ? new DelimiterSplitter(',') : new BlankSplitter(null);
        string[] names = list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        Table.Columns.AddRange([.. (names.Contains("time") ? names.Prepend("date") : names).Except(Table.Columns)]);
        (_fieldOfColumn, _width) = ([.. Table.Columns.Select(name => Array.IndexOf(names, name))], names.Length);
        if (_selected.Length > 0) _wanted = _selected.Max(column => _fieldOfColumn[column]) + 1;
    }
}
