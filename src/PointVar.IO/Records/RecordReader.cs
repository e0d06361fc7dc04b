using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.IO;

/// <summary>Turns the records of one source into events, and tallies those that it cannot read.</summary>
internal sealed class RecordReader
{
    private readonly Source _source;
    private readonly Selection _selection;
    private readonly Collector _collector;
    private readonly RecordFilter? _filter;
    private readonly bool _needsMatchGroups;

    /// <summary>One for each axis, and none for times.</summary>
    private readonly NumberColumn[] _coordinates = [];

    /// <summary>One of the two is null: the first for places, the second for times.</summary>
    private readonly TimeReader? _timeReader;
    private readonly RunningTotals? _totals;

    /// <summary>Null without -GroupBy.</summary>
    private readonly Grouper? _grouper;

    /// <summary>Null without -CountProperty.</summary>
    private readonly NumberColumn? _counts;
    private readonly NamedField _countField;

    private byte _lastDetail;

    /// <param name="table">The plan's, or a copy to which named columns may be added.</param>
    public RecordReader(Source source, ReadPlan plan, Table table, ReadOptions options, Collector collector)
    {
        Selection selection = plan.Selection;
        _source = source;
        _selection = selection;
        _collector = collector;
        _filter = options.Filter;

        var chooser = new ColumnChooser(source.Name, table, options);
        List<NamedField> named = [.. options.GroupBy.Select(name => NamedField.Find(name, _filter, chooser))];
        if (named.Count > 0)
        {
            _grouper = new Grouper([.. named], collector);
        }

        if (options.CountProperty is { } countName)
        {
            _countField = NamedField.Find(countName, _filter, chooser);
            _counts = NumberColumn.OfCounts(source.Name, table, _countField, options.Culture);
            named.Add(_countField);
        }

        _needsMatchGroups = named.Exists(field => field.IsMatchGroup);
        IEnumerable<int> namedColumns = named.Where(field => !field.IsMatchGroup).Select(field => field.Index);
        Columns = [.. selection.AllColumns.Union(namedColumns)];

        if (collector is TimeCollector times)
        {
            _timeReader = new TimeReader(selection, table);
            Times = new TimeResolver(source, plan.Rules, options, times.Add);
        }
        else
        {
            _coordinates = NumberColumn.OfMeasurements(source.Name, table, selection.Columns, options.Culture);
            _totals = new RunningTotals(_coordinates.Length);
        }
    }

    /// <summary>Every column that is read.</summary>
    public int[] Columns { get; }

    /// <summary>Null if the events are places.</summary>
    public TimeResolver? Times { get; }

    /// <summary>False if the record cannot be read, which is then the caller's to tally.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool TryAccept(Record record)
    {
        bool isRead = !record.IsBroken && TryAdd(record);
        _source.Readable += isRead ? 1 : 0;
        return isRead;
    }

    public void Accept(Record record)
    {
        if (TryAccept(record))
        {
            return;
        }

        if (_source.IsStrict)
        {
            string expected = Times is null ? "a number" : "a time that can be read without -TimeFormat";
            throw ReadErrors.BadValue(_source.Locate(record.Line), record.Text.ToString(), expected);
        }

        _source.Reject(record.Line, record.Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAdd(Record record) => Times is { } times ? TryAddTime(record, times) : TryAddPlace(record);

    [MethodImpl(Arithmetic.Hot)]
    private bool TryAddTime(Record record, TimeResolver times)
    {
        if (!_timeReader!.TryRead(record, out Stamp stamp))
        {
            return false;
        }

        bool isCutShort = stamp.Detail < _lastDetail && record.MayBeCutIn(_selection.Columns[^1]);
        if (isCutShort)
        {
            return false;
        }

        _lastDetail = stamp.Detail;
        if (!TryClassify(record, out int group, out double count))
        {
            return false;
        }

        times.Add(stamp, group, count, record.Line);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryAddPlace(Record record)
    {
        Point place = default;
        for (int axis = 0; axis < _coordinates.Length; axis++)
        {
            if (!_coordinates[axis].TryRead(record, out double value))
            {
                return false;
            }

            if (!value.IsFinite())
            {
                throw Errors.NotFinite(_source.Locate(record.Line), value);
            }

            place = place.With(axis, value);
        }

        if (_totals!.IsTotal(record, place))
        {
            return true;
        }

        if (_selection.Kind == PatternKind.Geographic && !Geography.IsDegrees(place))
        {
            throw Geography.NotDegrees(_source.Locate(record.Line), place);
        }

        if (!TryClassify(record, out int group, out double count))
        {
            return false;
        }

        ((PlaceCollector)_collector).Add(place, group, count);
        return true;
    }

    /// <summary>False if the count cannot be read. A record that -Match leaves out is in no group.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private bool TryClassify(Record record, out int group, out double count)
    {
        group = Collector.NoGroup;
        count = 1;
        Match? match = null;
        if (_filter is not null && !_filter.Accepts(record, _source, _needsMatchGroups, out match))
        {
            return true;
        }

        if (_counts is not null && !TryReadCount(_counts, record, match, out count))
        {
            return false;
        }

        group = _grouper is null ? 0 : _grouper.GroupOf(record, match);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryReadCount(NumberColumn counts, Record record, Match? match, out double count)
    {
        // Asking an object for its typed value is slow, and matters only if the text has a mark.
        ReadOnlySpan<char> text = _countField.In(record, match);
        bool textSuffices = _countField.IsMatchGroup || !Numbers.HasMark(text);
        bool isNumber = textSuffices ? counts.TryRead(text, out count) : counts.TryRead(record, out count);
        return isNumber && Numbers.IsCount(count);
    }
}
