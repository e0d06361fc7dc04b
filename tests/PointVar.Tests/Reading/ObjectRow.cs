using System.Globalization;

namespace PointVar.Tests;

/// <summary>A record whose fields have types, as those of a piped object or a workbook do.</summary>
internal sealed class ObjectRow(object?[] values) : IO.Record
{
    public override long Line => 1;

    public override ReadOnlySpan<char> Text => string.Join(" ", Texts);

    private string?[] Texts => Array.ConvertAll(values, value => Convert.ToString(value, CultureInfo.InvariantCulture));

    public static List<PointPattern> ReadAll(
        ReadOptions options,
        Notices notices,
        List<string> columns,
        params object?[][] items
    )
    {
        ObjectRow[] rows = Array.ConvertAll(items, item => new ObjectRow(item));
        var table = new IO.Table("objects", columns, Array.ConvertAll(rows, row => row.Texts));
        var events = new EventReader(options, notices);
        RecordReader reader = events.Begin(new Source(Source.Piped, DateTime.UtcNow, "item"), table);
        foreach (ObjectRow row in rows)
        {
            reader.Accept(row);
        }

        return events.Finish(defaultName: null);
    }

    public override ReadOnlySpan<char> Field(int column) => Texts[column];

    public override object? Typed(int column) => values[column] as double?;
}
