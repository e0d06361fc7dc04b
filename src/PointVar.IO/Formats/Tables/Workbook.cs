using System.IO.Compression;
using ExcelDataReader;

namespace PointVar.IO;

/// <summary>The rows of the first sheet of an .xlsx workbook that has times or numbers.</summary>
internal sealed class Workbook : Records
{
    private readonly IEnumerator<(long Number, object?[] Cells)> _rows;
    private readonly TableShape _shape;

    private Workbook(IEnumerable<(long, object?[])> rows, TableShape shape) => (_rows, _shape, Table) = (rows.GetEnumerator(), shape, shape.ToTable("a workbook"));

    public override Table Table { get; }

    public override long Line => _rows.Current.Number;

    public override ReadOnlySpan<char> Text => string.Join(",", Texts(_rows.Current.Cells)).AsSpan();

    public override bool IsBroken => _rows.Current.Cells is [string label, ..] && TableShape.IsTotalLabel(label);

    public override bool IsLayout => _shape.IsLayout(Texts(_rows.Current.Cells));

    public static Workbook? Open(InputFile file, StampReader stamps, Notices notices)
    {
        MemoryStream content = file.ToMemory();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase))) throw ReadErrors.NotText(file.Name);
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.MaxDocumentSize) throw ReadErrors.PastLimit(file.Name, $"a workbook may unpack to {Limits.MaxDocumentSize >> 30} GB");
        }

        Encodings.RegisterCodePages();
        content.Position = 0;
        IExcelDataReader reader = Guard(file.Name, () => ExcelReaderFactory.CreateOpenXmlReader(content));
        do
        {
            IEnumerator<(long, object?[] Cells)> rows = Rows(reader, file.Name, notices.Work);
            var head = new List<(long, object?[] Cells)>();
            while (head.Count <= Limits.SampleRows && rows.MoveNext()) head.Add(rows.Current);
            var shape = new TableShape([.. head.Select(row => Texts(row.Cells))], stamps);
            if (shape.TypedColumns == 0 && !shape.HasKnownNames) continue;
            if (reader.ResultsCount > 1) notices.Warn(Warnings.SeveralSheets(file.Name, reader.Name));
            return new(head.Skip(shape.HeaderIndex + 1 ?? 0).Concat(Rest(rows)), shape);
        }
        while (Guard(file.Name, reader.NextResult));
        throw ReadErrors.InvalidFile(file.Name, $"none of its sheets holds times or numbers");
    }

    public override ReadOnlySpan<char> Field(int column) => ToText(_rows.Current.Cells.ElementAtOrDefault(column)).AsSpan();

    public override object? Typed(int column) => _rows.Current.Cells.ElementAtOrDefault(column) is (double or DateTime { Year: >= 1900 }) and var value ? value : null;

    public override bool Next() => _rows.MoveNext();

    private static IEnumerator<(long, object?[])> Rows(IExcelDataReader reader, string source, Work work)
    {
        for (long number = 1; Guard(source, reader.Read); number++)
        {
            work.Report((double)number / Math.Max(number, reader.RowCount));
            object?[] cells = Arithmetic.Tabulate<object?>(reader.FieldCount, reader.GetValue);
            if (!cells.All(cell => cell is null || (cell is string text && TableShape.IsRule(text.AsSpan())))) yield return (number, cells);
        }
    }

    private static IEnumerable<T> Rest<T>(IEnumerator<T> rows)
    {
        while (rows.MoveNext()) yield return rows.Current;
    }

    /// <summary>The library throws many types on a damaged file.</summary>
    private static T Guard<T>(string source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or OutOfMemoryException))
        {
            throw ReadErrors.Unreadable(source, exception);
        }
    }

    private static string[] Texts(object?[] cells) => Array.ConvertAll(cells, ToText);

    /// <summary>A cell that holds only a time of day comes with a date before 1900.</summary>
    private static string ToText(object? cell) => cell switch
    {
        DateTime { Year: < 1900 } clock => Invariant($"{clock:HH:mm:ss.FFFFFFF}"),
        DateTime time => Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFFFFFF}"),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };
}
