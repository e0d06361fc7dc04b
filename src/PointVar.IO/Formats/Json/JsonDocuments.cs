using PointVar.Diagnostics;

namespace PointVar.IO;

/// <summary>The records within JSON documents.</summary>
internal sealed class JsonDocuments(LineReader lines, JsonLayout layout, Table table) : JsonRecords(table, layout)
{
    private readonly JsonSplitter _splitter = new(lines, layout.Place, layout.IsLineDelimited);
    private readonly string[]? _columns = layout.Columns;
    private readonly string? _headerRow = layout.HeaderRow;
    private bool _readsPlaces;

    /// <summary>The first other array from which a time was read.</summary>
    private (string Key, string TimeField)? _otherArray;

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => _splitter.Current;

    /// <summary>What only looked like a record is none if it cannot be read.</summary>
    public override bool IsLayout => _splitter.IsElsewhere;

    public override bool IsForeign => IsBroken;

    public override void Select(int[] columns, bool needsExactRows)
    {
        base.Select(columns, needsExactRows);
        _readsPlaces = needsExactRows;
    }

    public override bool TryReadStamp(int column, StampReader reader, out Stamp stamp)
    {
        bool isRead = base.TryReadStamp(column, reader, out stamp);
        if (isRead && _splitter.IsElsewhere && _splitter.ArrayKey != Table.RecordPath)
        {
            _otherArray ??= (_splitter.ArrayKey, Table.Columns[column]);
        }

        return isRead;
    }

    public override void Remark(string source, Action<CodedWarning> warn)
    {
        static string Quote(string? name) => ReadErrors.Quote(name.AsSpan());
        if (_otherArray is var (key, field))
        {
            warn(Warnings.SeveralArrays(source, Quote(Table.RecordPath), Quote(key), Quote(field)));
        }
    }

    public override bool Next()
    {
        while (_splitter.Next())
        {
            // Any pair of numbers would pass for a place, such as the corners of a box around them all.
            bool isDoubtful = _splitter.IsElsewhere && _readsPlaces && Text[0] == '[';
            if (!isDoubtful && (_headerRow is null || !Text.SequenceEqual(_headerRow.AsSpan())))
            {
                ReadFields(stopsEarly: false, _splitter.Columns ?? _columns);
                return true;
            }
        }

        return false;
    }
}
