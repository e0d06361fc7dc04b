using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>Turns the records of one source into events, and tallies those that it cannot read.</summary>
internal sealed class RecordReader
{
    private const string MissingGroup = "(none)";
    private readonly Source _source;
    private readonly Selection _selection;
    private readonly Collector _collector;
    private readonly TimeResolver? _times;
    private readonly RecordFilter? _filter;
    private readonly Numbers _numbers;

    /// <summary>Columns; a negative number −n stands for group n of -Match.</summary>
    private readonly int[] _groupColumns;
    private readonly int? _countColumn;
    private readonly bool _needsMatchGroups;
    private (string Name, int Number) _lastGroup = ("", Collector.NoGroup);
    private byte _lastDetail;

    public RecordReader(Source source, Table table, Selection selection, ReadOptions options, Collector collector)
    {
        (_source, _selection, _collector, _filter) = (source, selection, collector, options.Filter);
        var chooser = new ColumnChooser(source.Name, table, options);
        int Resolve(string name) => _filter?.GroupNumber(name) is > 0 and int group ? -group : chooser.Named(name);
        _groupColumns = Array.ConvertAll(options.GroupBy, Resolve);
        _countColumn = options.CountProperty is { } name ? Resolve(name) : null;
        int[] extras = _countColumn is { } column ? [.. _groupColumns, column] : _groupColumns;
        _needsMatchGroups = extras.Any(extra => extra < 0);
        Columns = [.. selection.Columns.Concat(extras.Where(extra => extra >= 0)).Distinct()];
        _times = collector is TimeCollector times ? new(source, options, times.Add) : null;
        _numbers = _times is null ? Numbers.For(source.Name, selection.Columns.SelectMany(table.Values), options.Culture, table.PresumesDecimalComma)
            : (options.Culture?.NumberFormat.NumberDecimalSeparator == "," || (options.Culture is null && table.PresumesDecimalComma)) ? Numbers.WithComma : Numbers.WithPoint;
    }

    /// <summary>Every column that is read.</summary>
    public int[] Columns { get; }

    public TimeResolver? Times => _times;

    [MethodImpl(Arithmetic.Hot)]
    public void Accept(Record record)
    {
        if (!record.IsBroken && (_times is null ? TryAddPlace(record) : TryAddTime(record, _times))) _source.Readable++;
        else if (_source.IsStrict) throw ReadErrors.BadValue(Where(record), record.Text.ToString(), _times is null ? "a number" : "a time that can be read without -TimeFormat");
        else if (!record.IsLayout) _source.Reject(record.Line, record.Text);
    }

    [MethodImpl(Arithmetic.Hot)]
    public static bool TryReadTime(Record record, Selection selection, out Stamp stamp)
    {
        int[] columns = selection.Columns;
        stamp = default;
        bool isRead = record.Typed(columns[0]) switch
        {
            null => record.TryReadStamp(columns[0], selection.Stamps, out stamp),
            DateTime time => (stamp = Stamp.Of(time)).Ticks > TimeSpan.TicksPerDay,
            double number when selection.Stamps is NumericTimes numeric => numeric.TryConvert(number, out stamp),
            _ => selection.Stamps.TryRead(record.Field(columns[0]), out stamp),
        };
        if (columns.Length == 1) return isRead;
        if (!isRead) return selection.Stamps.TryRead($"{record.Field(columns[0]).Trim().ToString()} {record.Field(columns[1]).Trim().ToString()}".AsSpan(), out stamp);
        long date = stamp.Ticks;
        if (!ClockScanner.TryRead(record.Field(columns[1]), ref stamp)) return false;
        if (stamp.Style == DateStyle.Number) stamp.Ticks += date;
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryAddTime(Record record, TimeResolver times)
    {
        if (!TryReadTime(record, _selection, out Stamp stamp) || (stamp.Detail < _lastDetail && record.MayBeCutIn(_selection.Columns[^1]))) return false;
        _lastDetail = stamp.Detail;
        if (!TryClassify(record, out int group, out double count)) return false;
        times.Add(stamp, group, count, record.Line);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryAddPlace(Record record)
    {
        Point place = default;
        for (int axis = 0; axis < _selection.Columns.Length; axis++)
        {
            int column = _selection.Columns[axis];
            if (record.Typed(column) is not double value && !_numbers.TryRead(record.Field(column), out value)) return false;
            place = place.With(axis, value.IsFinite() ? value : throw Errors.NotFinite(Where(record), value));
        }

        if (_selection.Kind == PatternKind.Geographic && !Geography.IsDegrees(place)) throw Geography.NotDegrees(Where(record), place);
        if (!TryClassify(record, out int group, out double count)) return false;
        ((PlaceCollector)_collector).Add(place, group, count);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryClassify(Record record, out int group, out double count)
    {
        (group, count) = (Collector.NoGroup, 1);
        Match? match = null;
        if (_filter is not null && !_filter.Accepts(record, _source, _needsMatchGroups, out match)) return true;
        if (_countColumn is { } column && !_numbers.TryReadCount(Read(record, column, match), out count)) return false;
        group = _groupColumns.Length == 0 ? 0 : GroupOf(record, match);
        return true;
    }

    private int GroupOf(Record record, Match? match)
    {
        ReadOnlySpan<char> name = default;
        foreach (int column in _groupColumns)
        {
            ReadOnlySpan<char> part = Read(record, column, match).Trim();
            if (part.Length == 0) part = MissingGroup.AsSpan();
            name = _groupColumns.Length == 1 ? part : (name.Length == 0 ? part.ToString() : $"{name.ToString()}, {part.ToString()}").AsSpan();
        }

        if (name.SequenceEqual(_lastGroup.Name.AsSpan())) return _lastGroup.Number;
        string text = name.ToString();
        return (_lastGroup = (text, _collector.GroupNamed(text))).Number;
    }

    private static ReadOnlySpan<char> Read(Record record, int column, Match? match) => column >= 0 ? record.Field(column) : match!.Groups[-column].Value.AsSpan();

    private string Where(Record record) => Invariant($"{char.ToUpperInvariant(_source.Noun[0])}{_source.Noun.Substring(1)} {record.Line} of {_source.Name}");
}
