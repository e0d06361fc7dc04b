using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The rows of a delimited or aligned table.</summary>
internal sealed class DelimitedRecords : Records
{
    /// <summary>Unless most rows have the usual number of fields, a short one is no sign of damage.</summary>
    private const double MinRegularity = 0.5;

    /// <summary>Spares making a string of a first cell that is too long to label a total.</summary>
    private const int MaxTotalLabelLength = 15;

    private readonly LineReader _lines;
    private readonly TableLayout _layout;
    private readonly List<FieldRange> _fields = [];

    /// <summary>The number of fields that a row should have.</summary>
    private readonly int _width;
    private int _wantedFields = int.MaxValue;
    private bool _needsExactRows;

    public DelimitedRecords(LineReader lines, TableLayout layout)
    {
        _lines = lines;
        _layout = layout;

        TableShape shape = layout.Shape;
        string format = layout.Delimiter is null ? "aligned columns" : "delimited text";
        Table = shape.ToTable(format) with { PresumesDecimalComma = layout.Delimiter == ';' };

        // R writes no heading over its row names.
        bool hasRowNames = layout.Splitter is BlankSplitter && shape.Header.Length == shape.Width - 1;
        if (hasRowNames)
        {
            Table.Columns.Insert(0, "Row");
            Table.Columns.RemoveAt(shape.Width);
        }

        _width = shape.HeaderIndex is null || hasRowNames ? shape.Width : shape.Header.Length;
    }

    public override Table Table { get; }

    public override long Line => _lines.Line;

    public override ReadOnlySpan<char> Text => _lines.Current;

    /// <summary>A shifted time would not parse, but a shifted number would, so rows of numbers must be exact.</summary>
    public override bool IsBroken => (_lines.IsUnterminated && IsCutShort()) || (_needsExactRows && IsMisshapen());

    public override bool IsLayout => _layout.Shape.IsLayout(_layout.Splitter.SplitAll(_lines));

    public override bool MayBeCutIn(int column) => _lines.IsUnterminated && column == _fields.Count - 1;

    [MethodImpl(Arithmetic.Hot)]
    public override ReadOnlySpan<char> Field(int column) =>
        column < _fields.Count ? _fields[column].In(_lines.Current) : default;

    public override void Select(int[] columns, bool needsExactRows)
    {
        _wantedFields = needsExactRows ? int.MaxValue : columns.Max() + 1;
        _needsExactRows = needsExactRows;
    }

    [MethodImpl(Arithmetic.Hot)]
    public override bool Next()
    {
        while (_lines.Next())
        {
            // Most rows start with a digit, which is quicker to see than that they are no rule.
            bool isRule = !_lines.Current.At(0).IsDigit() && TableShape.IsRule(_lines.Current);
            if (isRule || _lines.Line < _layout.FirstLine)
            {
                continue;
            }

            // Only all its fields show whether an unfinished line is whole.
            _layout.Splitter.Split(_lines, _lines.IsUnterminated ? int.MaxValue : _wantedFields, _fields);
            bool isComment = _lines.Current[0] == '#' && IsLayout;
            if (!isComment)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsCutShort() =>
        _fields.Count < Math.Min(_width, _layout.Shape.Width) && _layout.Shape.Regularity > MinRegularity;

    /// <summary>Whether the row has too many values, too few to tell which is which, or totals.</summary>
    private bool IsMisshapen()
    {
        for (int column = _width; column < _fields.Count; column++)
        {
            if (Field(column).Trim().Length > 0)
            {
                return true;
            }
        }

        if (_layout.Splitter is BlankSplitter && _fields.Count < _width)
        {
            return true;
        }

        ReadOnlySpan<char> first = Field(0).Trim();
        bool mayBeLabel = char.IsLetter(first.At(0)) && first.Length <= MaxTotalLabelLength;
        return mayBeLabel && TableShape.IsTotalLabel(first.ToString());
    }
}
