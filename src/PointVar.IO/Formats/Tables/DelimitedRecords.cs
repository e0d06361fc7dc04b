using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>The rows of a delimited or aligned table.</summary>
internal sealed class DelimitedRecords : Records
{
    private readonly LineReader _lines;
    private readonly TableLayout _layout;
    private readonly List<FieldRange> _fields = [];
    private readonly int _width;
    private int _wanted = int.MaxValue;
    private bool _needsExactRows;

    public DelimitedRecords(LineReader lines, TableLayout layout)
    {
        (_lines, _layout) = (lines, layout);
        TableShape shape = layout.Shape;
        Table = shape.ToTable(layout.Delimiter is null ? "aligned columns" : "delimited text") with { PresumesDecimalComma = layout.Delimiter == ';' };

        // R writes no heading over its row names.
        bool hasRowNames = layout.Splitter is BlankSplitter && shape.Header.Length == shape.Width - 1;
        if (hasRowNames) Table.Columns.Insert(0, "Row");
        if (hasRowNames) Table.Columns.RemoveAt(shape.Width);
        _width = shape.HeaderIndex is null || hasRowNames ? shape.Width : shape.Header.Length;
    }

    public override Table Table { get; }

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _lines.Current;

    /// <summary>A shifted time would not parse, but a shifted number would, so rows of numbers must not be too long.</summary>
    public override bool IsBroken => (_lines.IsUnterminated && _fields.Count < Math.Min(_width, _layout.Shape.Width) && _layout.Shape.Regularity > 0.5) || (_needsExactRows && IsMisshapen());

    public override bool IsLayout => _layout.Shape.IsLayout(_layout.Splitter.SplitAll(_lines));

    public override bool MayBeCutIn(int column) => _lines.IsUnterminated && column == _fields.Count - 1;

    [MethodImpl(Arithmetic.Hot)]
    public override ReadOnlySpan<char> Field(int column) => column < _fields.Count ? _fields[column].In(_lines.Current) : default;

    public override void Select(int[] columns, bool needsExactRows) => (_wanted, _needsExactRows) = (needsExactRows ? int.MaxValue : columns.Max() + 1, needsExactRows);

    [MethodImpl(Arithmetic.Hot)]
    public override bool Next()
    {
        while (_lines.Next())
        {
            if (_lines.Line < _layout.FirstLine || (!_lines.Current.At(0).IsDigit() && TableShape.IsRule(_lines.Current))) continue;
            _layout.Splitter.Split(_lines, _lines.IsUnterminated ? int.MaxValue : _wanted, _fields);
            if (_lines.Current[0] != '#' || !IsLayout) return true;
        }

        return false;
    }

    private bool IsMisshapen()
    {
        for (int column = _width; column < _fields.Count; column++)
            if (Field(column).Trim().Length > 0) return true;
        ReadOnlySpan<char> first = Field(0).Trim();
        return (_layout.Splitter is BlankSplitter && _fields.Count < _width) || (char.IsLetter(first.At(0)) && first.Length < 16 && TableShape.IsTotalLabel(first.ToString()));
    }
}
