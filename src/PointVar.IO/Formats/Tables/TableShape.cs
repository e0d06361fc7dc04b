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

    /// <param name="rows">Without empty rows and rules.</param>
    public TableShape(IReadOnlyList<string[]> rows, StampReader stamps)
    {
        string[][] uncommented = [.. rows.Where(row => !IsComment(row))];
        Width = CommonestLength(uncommented);

        string[][] typicalRows = [.. uncommented.Where(row => row.Length == Width).Take(MaxTypicalRows)];
        int[] typedColumns = ColumnsHolding(typicalRows, cell => IsTyped(cell, stamps));
        TypedColumns = typedColumns.Length;
        HasStamps = ColumnsHolding(typicalRows, stamps.IsStamp).Length > 0;

        HeaderIndex = new HeaderFinder(Width, typicalRows, typedColumns, stamps).Find(rows);
        Header = HeaderIndex is { } index ? WithoutCommentMark(rows[index]) : [];

        Data = [.. rows.Skip(FirstDataIndex).Where(row => !IsComment(row))];
        int regularRows = Data.Count(row => row.Length == Width || row.Length == Header.Length);
        Regularity = Data.Length == 0 ? 1 : (double)regularRows / Data.Length;
    }

    /// <summary>The commonest number of fields.</summary>
    public int Width { get; }

    /// <summary>How many columns hold numbers or times.</summary>
    public int TypedColumns { get; }

    /// <summary>Whether a column holds times.</summary>
    public bool HasStamps { get; }

    public int? HeaderIndex { get; }

    public int FirstDataIndex => HeaderIndex is { } index ? index + 1 : 0;

    /// <summary>Empty if there is none.</summary>
    public string[] Header { get; }

    public bool HasKnownNames => Header.Any(ColumnNames.IsKnown);

    public string[][] Data { get; }

    /// <summary>The share of the data rows that have the usual number of fields.</summary>
    public double Regularity { get; }

    /// <summary>Empty, or drawn with dashes and the like.</summary>
    public static bool IsRule(ReadOnlySpan<char> text) => text.Trim(" \t,;|\"-=+_:─┼".AsSpan()).Length == 0;

    public static bool IsTotalLabel(string cell) => TotalWords.Contains(cell.TrimEnd(':', ' ').ToLowerInvariant());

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
        if (isNumberHeading || Numbers.IsNumber(first.Substring(1)))
        {
            return false;
        }

        // A single word such as #general or #N/A, with figures in the other cells, is a value.
        bool isOneWord = first.IndexOfAny([' ', ':', '=']) < 0 && first.Any(char.IsLetterOrDigit);
        bool isValue = isOneWord && row.Skip(1).Any(cell => cell.Any(char.IsDigit));
        return !isValue;
    }

    /// <summary>A comment, a repeated header, a totals row or a database's count of rows.</summary>
    public bool IsLayout(string[] row)
    {
        string first = Array.Find(row, cell => cell.Length > 0) ?? "";
        bool isTotal = IsTotalLabel(first) || IsTotalLabel(first.Split(' ', ':')[0]);
        bool isRowCount = first is ['(', >= '0' and <= '9', ..] && row[^1].EndsWith(")", StringComparison.Ordinal);
        return isTotal || isRowCount || IsComment(row) || row.SequenceEqual(Header);
    }

    public Table ToTable(string format)
    {
        List<string> columns = [.. Enumerable.Range(0, Math.Max(Width, Header.Length)).Select(ColumnName)];
        return new Table(format, columns, [.. Data.Where(row => !IsLayout(row))])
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
