using System.IO.Compression;
using ExcelDataReader;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The rows of the first sheet of an .xlsx workbook that has times or numbers.</summary>
internal sealed class Workbook : Records
{
    /// <summary>A cell that holds only a time of day comes with a date before this year.</summary>
    private const int MinYear = 1900;

    private readonly IEnumerator<Row> _rows;
    private readonly TableShape _shape;

    private Workbook(IEnumerable<Row> rows, TableShape shape)
    {
        _rows = rows.GetEnumerator();
        _shape = shape;
        Table = shape.ToTable("a workbook");
    }

    public override Table Table { get; }

    public override long Line => _rows.Current.Number;

    public override ReadOnlySpan<char> Text => string.Join(",", Texts(Cells)).AsSpan();

    public override bool IsBroken => Cells is [string label, ..] && TableShape.IsTotalLabel(label);

    public override bool IsLayout => _shape.IsLayout(Texts(Cells));

    private object?[] Cells => _rows.Current.Cells;

    public static Workbook Open(InputFile file, StampReader stamps, Notices notices)
    {
        MemoryStream content = file.ToMemory();
        RequireWorkbook(file.Name, content);
        content.Position = 0;

        Encodings.RegisterCodePages();
        IExcelDataReader reader = Guard(file.Name, () => ExcelReaderFactory.CreateOpenXmlReader(content));
        do
        {
            if (OpenSheet(Rows(reader, file.Name, notices.Work), stamps) is { } sheet)
            {
                if (reader.ResultsCount > 1)
                {
                    notices.Warn(Warnings.SeveralSheets(file.Name, reader.Name));
                }

                return sheet;
            }
        } while (Guard(file.Name, reader.NextResult));

        throw ReadErrors.InvalidFile(file.Name, $"none of its sheets holds times or numbers");
    }

    public override ReadOnlySpan<char> Field(int column) => ToText(Cells.ElementAtOrDefault(column)).AsSpan();

    public override object? Typed(int column)
    {
        object? cell = Cells.ElementAtOrDefault(column);
        return cell is double or DateTime { Year: >= MinYear } ? cell : null;
    }

    public override bool Next() => _rows.MoveNext();

    /// <summary>Refuses other zip archives, and a workbook that is too large to unpack.</summary>
    private static void RequireWorkbook(string source, MemoryStream content)
    {
        using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase)))
        {
            throw ReadErrors.NotText(source);
        }

        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.MaxDocumentSize)
        {
            throw ReadErrors.PastLimit(source, $"a workbook may unpack to {Limits.MaxDocumentSize >> 30} GB");
        }
    }

    /// <summary>Null if the sheet has no times, numbers or known names.</summary>
    private static Workbook? OpenSheet(IEnumerator<Row> rows, StampReader stamps)
    {
        var sample = new List<Row>();
        while (sample.Count <= Limits.SampleRows && rows.MoveNext())
        {
            sample.Add(rows.Current);
        }

        var shape = new TableShape([.. sample.Select(row => Texts(row.Cells))], stamps);
        if (shape.TypedColumns == 0 && !shape.HasKnownNames)
        {
            return null;
        }

        return new Workbook(sample.Skip(shape.FirstDataIndex).Concat(Remaining(rows)), shape);
    }

    /// <summary>The current sheet, without empty rows and rules.</summary>
    private static IEnumerator<Row> Rows(IExcelDataReader reader, string source, Work work)
    {
        for (long number = 1; Guard(source, reader.Read); number++)
        {
            work.Report((double)number / Math.Max(number, reader.RowCount));
            object?[] cells = Arithmetic.Tabulate<object?>(reader.FieldCount, reader.GetValue);
            if (!cells.All(IsEmptyOrRule))
            {
                yield return new Row(number, cells);
            }
        }
    }

    private static bool IsEmptyOrRule(object? cell) =>
        cell is null || (cell is string text && TableShape.IsRule(text.AsSpan()));

    private static IEnumerable<Row> Remaining(IEnumerator<Row> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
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

    private static string ToText(object? cell) =>
        cell switch
        {
            DateTime { Year: < MinYear } clock => Invariant($"{clock:HH:mm:ss.FFFFFFF}"),
            DateTime time => Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFFFFFF}"),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    private readonly record struct Row(long Number, object?[] Cells);
}
