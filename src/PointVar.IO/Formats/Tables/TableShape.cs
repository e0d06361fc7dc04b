namespace PointVar.IO;

/// <summary>Where the header is among a table's first rows, and what lies below it.</summary>
internal sealed class TableShape
{
    /// <summary>The rows from which the columns' types are judged.</summary>
    private const int MaxTypicalRows = 60;

    /// <summary>Bounds the work on a very wide table.</summary>
    private const int MaxExaminedColumns = 300;

    /// <summary>A column holds a type if one in so many of its values does. The others may say "n/a".</summary>
    private const int ValuesPerTypedValue = 3;

    private static readonly string[] TotalWords =
    [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sum",
        "summe",
        "gesamt",
        "gesamtergebnis",
        "totaal",
        "totale",
        "somme",
        "suma",
        "итого",
        "合計",
        "合计",
    ];

    private readonly StampReader _stamps;
    private readonly int[] _typedColumns;
    private readonly int[] _stampColumns;

    /// <summary>The title, the header and the units, which come again where files were joined.</summary>
    private readonly string[][] _rowsAboveData;

    /// <param name="rows">Without empty rows and rules.</param>
    public TableShape(IReadOnlyList<string[]> rows, StampReader stamps)
    {
        _stamps = stamps;

        // A legend may be longer than the table below it.
        int clearHeader = HeaderFinder.FirstClearHeader(rows, stamps) ?? 0;
        string[][] body =
        [
            .. rows.Skip(clearHeader).Where((row, index) => !IsComment(row) || HasTimeBelow(row, index)),
        ];
        Width = CommonestLength(body);
        string[][] typicalRows = [.. body.Where(row => row.Length == Width).Take(MaxTypicalRows)];
        _typedColumns = ColumnsHolding(typicalRows, cell => IsTyped(cell, stamps));
        _stampColumns = ColumnsHolding(typicalRows, stamps.IsStamp);

        HeaderIndex = new HeaderFinder(Width, typicalRows, _typedColumns, stamps).Find(rows);
        Header = HeaderIndex is { } index ? WithoutCommentMark(rows[index]) : [];
        FirstDataIndex = HeaderIndex + 1 is { } below
            ? below + UnitRows.Count(rows.Skip(below), _typedColumns, stamps)
            : 0;
        _rowsAboveData = [.. rows.Take(FirstDataIndex)];
        Data = [.. rows.Skip(FirstDataIndex).Where(row => !IsCommentAmongRows(row))];
        Regularity = Data.Length == 0 ? 1 : (double)Data.Count(HasUsualWidth) / Data.Length;

        bool HasTimeBelow(string[] row, int index) =>
            index > 0
            && !IsComment(rows[clearHeader])
            && row.Length == rows[clearHeader].Length
            && row.Any(stamps.IsStamp);
    }

    /// <summary>The commonest number of fields.</summary>
    public int Width { get; }

    /// <summary>How many columns hold numbers or times.</summary>
    public int TypedColumns => _typedColumns.Length;

    /// <summary>Whether a column holds times.</summary>
    public bool HasStamps => _stampColumns.Length > 0;

    public int? HeaderIndex { get; }

    public int FirstDataIndex { get; }

    /// <summary>
    /// Whether several lines above the header start with a time, so that the table is a log's message.
    /// </summary>
    public bool FollowsLog => _rowsAboveData.Count(row => HeaderFinder.StartsWithTime(row, _stamps)) > 1;

    /// <summary>Empty if there is none.</summary>
    public string[] Header { get; }

    public bool HasKnownNames => Header.Any(ColumnNames.IsKnown);

    /// <summary>Whether the first cells count the rows from 0 or 1, as R and pandas write them.</summary>
    public bool NumbersItsRows =>
        Data is [["0" or "1", ..] first, _, ..]
        && Data.Select((row, index) => row[0] == Invariant($"{index + (first[0] == "0" ? 0 : 1)}"))
            .All(isNext => isNext);

    public bool NamesItsTimes =>
        _stampColumns.Any(column => ColumnNames.IsKnown(Header.ElementAtOrDefault(column) ?? ""));

    public string[][] Data { get; }

    /// <summary>The share of the data rows that have the usual number of fields.</summary>
    public double Regularity { get; }

    /// <summary>Empty, or drawn with dashes and the like.</summary>
    public static bool IsRule(ReadOnlySpan<char> text) => text.Trim(" \t,;|\"-=+_:`─┼".AsSpan()).Length == 0;

    public static bool IsTotalLabel(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> label = cell.Trim().TrimEnd(':');
        foreach (string word in TotalWords)
        {
            if (label.Equals(word.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a cell holds a number or a time.</summary>
    public static bool IsTyped(string cell, StampReader stamps) => Numbers.IsNumber(cell) || stamps.IsStamp(cell);

    /// <summary>Whether a row starts with a # that is not part of a value.</summary>
    public static bool IsComment(string[] row)
    {
        if (row is not [['#', ..] first, ..])
        {
            return false;
        }

        bool isNumberHeading = first.Length == 1 && row.Length > 1;
        if (isNumberHeading || Numbers.IsNumber(first.Substring(1).Split(' ')[0]))
        {
            return false;
        }

        // A single word such as #general or #N/A, with figures in the other cells, is a value.
        bool isOneWord = first.IndexOfAny([' ', ':', '=']) < 0 && first.Any(char.IsLetterOrDigit);
        bool isValue = isOneWord && row.Skip(1).Any(cell => cell.Any(char.IsDigit));
        return !isValue;
    }

    /// <summary>
    /// Below the header, a row that has the table's width and types is data, whatever it starts with.
    /// </summary>
    public bool IsCommentAmongRows(string[] row) => IsComment(row) && !(row.Length == Width && HasUsualTypes(row));

    public bool HasUsualWidth(string[] row) => row.Length == Width || row.Length == Header.Length;

    /// <summary>
    /// Whether the cells that it has of the columns with numbers or times hold such, or some are empty.
    /// </summary>
    public bool HasUsualTypes(string[] row)
    {
        int[] filled = [.. _typedColumns.Where(column => column < row.Length && row[column].Trim().Length > 0)];
        bool HasType(int column) =>
            _stampColumns.Contains(column) ? _stamps.IsStamp(row[column]) : IsTyped(row[column].Trim(), _stamps);

        return filled.Length > 0 && filled.All(HasType);
    }

    public bool IsOtherHeader(string[] row) => HeaderFinder.IsClearHeader(row, _stamps);

    /// <summary>
    /// For a row that cannot be read: a comment, a repeated header, totals or a database's count of rows.
    /// </summary>
    public bool IsLayout(string[] row)
    {
        string[] filled = Array.FindAll(row, cell => cell.Length > 0);
        string first = filled.FirstOrDefault() ?? "";
        bool isCalledTotal = IsTotalLabel(first.AsSpan()) || IsTotalLabel(first.Split(' ', ':')[0].AsSpan());
        bool isTotal = isCalledTotal && (row.Length < Width || filled.Skip(1).All(cell => cell.Any(char.IsDigit)));
        bool isRowCount = first is ['(', >= '0' and <= '9', ..] && row[^1].EndsWith(")", StringComparison.Ordinal);
        bool isRepeated = row.SequenceEqual(Header) || Array.Exists(_rowsAboveData, row.SequenceEqual);
        return isTotal || isRowCount || isRepeated || IsCommentAmongRows(row);
    }

    public Table ToTable(string format)
    {
        List<string> columns = [.. Enumerable.Range(0, Math.Max(Width, Header.Length)).Select(ColumnName)];
        return new Table(format, columns, [.. Data.Where(row => !IsLayout(row) || IsNamedRow(row))])
        {
            HasHeader = HeaderIndex is not null,
        };
    }

    /// <summary>The longer of two that tie, and 0 for no rows.</summary>
    private static int CommonestLength(string[][] rows) =>
        rows.GroupBy(row => row.Length)
            .OrderByDescending(group => group.Count())
            .ThenByDescending(group => group.Key)
            .Select(group => group.Key)
            .FirstOrDefault();

    private static string[] WithoutCommentMark(string[] header) =>
        [.. header.Select((cell, column) => column == 0 ? cell.TrimStart('#', ' ') : cell)];

    /// <summary>A time shows that a row is no total, whatever it is called.</summary>
    private bool IsNamedRow(string[] row) => HasStamps && row.Length == Width && row.Any(_stamps.IsStamp);

    private int[] ColumnsHolding(string[][] rows, Func<string, bool> isOfType)
    {
        return [.. Enumerable.Range(0, Math.Min(Width, MaxExaminedColumns)).Where(HoldsType)];

        bool HoldsType(int column)
        {
            int ofType = rows.Count(row => isOfType(row[column]));
            int filled = rows.Count(row => row[column].Length > 0);
            return ofType > 0 && ValuesPerTypedValue * ofType >= filled;
        }
    }

    private string ColumnName(int column)
    {
        bool hasHeading = column < Header.Length && Header[column].Length > 0;
        return hasHeading ? Header[column] : Invariant($"Column{column + 1}");
    }
}
