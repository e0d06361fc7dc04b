namespace PointVar.IO;

/// <summary>
/// The W3C extended log format, as IIS writes it. Times are UTC, and each #Fields line sets the columns from there on.
/// </summary>
internal sealed class W3cRecords : Records
{
    private const string FieldsDirective = "#Fields:";
    private const string DateDirective = "#Date:";
    private const string DateColumn = "date";

    /// <summary>The Windows Firewall's log says within its first lines that its times are not UTC.</summary>
    private const string LocalTimeDirective = "#Time Format: Local";
    private const int LocalTimeLines = 10;

    private readonly LineReader _lines;
    private readonly List<FieldRange> _fields = [];
    private Splitter _splitter = new BlankSplitter(stamps: null);

    /// <summary>Under the last #Fields line. −1 for a column that it lacks.</summary>
    private int[] _fieldOfColumn = [];
    private int[] _selectedColumns = [];
    private int _width;
    private int _wantedFields = int.MaxValue;

    /// <summary>From the last #Date line.</summary>
    private string _date = "";

    private W3cRecords(LineReader lines, Table table)
    {
        _lines = lines;
        Table = table;
    }

    public override Table Table { get; }

    public override TimeZoneInfo? Zone => IsLocal ? null : TimeZoneInfo.Utc;

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _lines.Current;

    public override bool IsBroken => _lines.IsUnterminated && _fields.Count < _width;

    private bool IsLocal { get; init; }

    /// <summary>Null unless a #Fields line comes before the first record.</summary>
    public static W3cRecords? Recognise(LineReader lines, string head, string[] firstLines)
    {
        IEnumerable<string> directives = firstLines.TakeWhile(line => line is "" or ['#', ..]);
        if (!directives.Any(line => Argument(line, FieldsDirective) is not null))
        {
            return null;
        }

        bool isLocal = firstLines.Take(LocalTimeLines).Contains(LocalTimeDirective);
        return new W3cRecords(lines, Sample(head)) { IsLocal = isLocal };
    }

    public override ReadOnlySpan<char> Field(int column)
    {
        int field = column < _fieldOfColumn.Length ? _fieldOfColumn[column] : -1;
        if (field < 0)
        {
            // A log with no date field has its date in a directive.
            return Table.Columns[column] == DateColumn ? _date.AsSpan() : default;
        }

        return field < _fields.Count ? _fields[field].In(_lines.Current) : default;
    }

    public override void Select(int[] columns, bool needsExactRows) => _selectedColumns = columns;

    public override bool Next()
    {
        while (_lines.Next())
        {
            ReadOnlySpan<char> text = _lines.Current;
            if (text.At(0) == '#')
            {
                ReadDirective(text.ToString());
            }
            else if (!text.IsWhiteSpace())
            {
                _splitter.Split(_lines, _lines.IsUnterminated ? int.MaxValue : _wantedFields, _fields);
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads on after the sampled rows, since a later directive may add columns.</summary>
    private static Table Sample(string head)
    {
        var rows = new List<string?[]>();
        var table = new Table("a W3C log", [], rows);
        var sample = new W3cRecords(LineReader.Over("", head), table);
        while (sample.Next())
        {
            if (rows.Count < Limits.SampleRows)
            {
                rows.Add([
                    .. Enumerable.Range(0, table.Columns.Count).Select(column => sample.Field(column).ToString()),
                ]);
            }
        }

        return table;
    }

    /// <summary>What follows a directive, or null if the line is another.</summary>
    private static string? Argument(string line, string directive) =>
        line.StartsWith(directive, StringComparison.OrdinalIgnoreCase) ? line.Substring(directive.Length).Trim() : null;

    private void ReadDirective(string line)
    {
        if (Argument(line, DateDirective) is { } dateAndTime)
        {
            _date = dateAndTime.Split(' ')[0];
        }
        else if (Argument(line, FieldsDirective) is { } list)
        {
            SetFields(list);
        }
    }

    private void SetFields(string list)
    {
        _splitter = list.Contains(",") ? new DelimiterSplitter(',') : new BlankSplitter(stamps: null);
        string[] names = list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        _width = names.Length;

        IEnumerable<string> columns = names.Contains("time") ? names.Prepend(DateColumn) : names;
        string[] newColumns = [.. columns.Except(Table.Columns)];
        Table.Columns.AddRange(newColumns);

        _fieldOfColumn = [.. Table.Columns.Select(name => Array.IndexOf(names, name))];
        if (_selectedColumns.Length > 0)
        {
            _wantedFields = _selectedColumns.Max(column => _fieldOfColumn[column]) + 1;
        }
    }
}
