using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The fields of a plain log. Each record is taken apart only as far as the fields asked for need.</summary>
internal sealed class LogFields
{
    /// <summary>So many keys are listed. Any other can still be named.</summary>
    private const int MaxListedKeys = 200;

    private readonly LogAnchor _anchor;
    private readonly string[] _firstRecords;
    private readonly LineParts _parts;
    private long _line = -1;

    /// <summary>The current record without its colour codes; null if it has none.</summary>
    private string? _plain;

    public LogFields(LogLayout layout)
    {
        _firstRecords = Array.ConvertAll(layout.FirstRecords, line => ColourCodes.Without(line.AsSpan()).ToString());
        _anchor = layout.Anchor;
        bool isSyslog = SyslogHeader.IsUsualIn(_firstRecords, _anchor);
        _parts = new LineParts(isSyslog, timeIsPair: _anchor.Place is LabelPlace { IsHeading: false });
    }

    /// <summary>Those of the first records: their parts, and then their keys.</summary>
    public string[] Names => field ??= [.. SampledParts().Select(part => part.ToString()).Union(Keys)];

    private string[] Keys => field ??= [.. _firstRecords.SelectMany(Pairs.KeysOf).Distinct().Take(MaxListedKeys)];

    /// <summary>
    /// Null for File and Template. A key that is spelled just as the name is comes first, so that <c>file</c> finds
    /// the pair and <c>File</c> the source.
    /// </summary>
    public Field? Find(string name)
    {
        if (Keys.Contains(name))
        {
            return new PairField(this, name);
        }

        if (name.All(char.IsLetter) && Enum.TryParse(name, ignoreCase: true, out LinePart part))
        {
            var own = new PartField(this, part);
            return part is LinePart.Message ? own : new EitherField(own, PairFor(name));
        }

        return FieldNames.IsUniversal(name) ? null : PairFor(name);
    }

    /// <summary>The end of a dotted key suffices, as it does for a column.</summary>
    private PairField PairFor(string name) =>
        new(this, ColumnNames.Find([.. Keys], name) is >= 0 and var sampled ? Keys[sampled] : name);

    private SortedSet<LinePart> SampledParts()
    {
        var seen = new SortedSet<LinePart>();
        foreach (string line in _firstRecords)
        {
            _parts.MoveTo(TimeEndIn(line.AsSpan()));
            seen.UnionWith(LineParts.All.Where(part => _parts.TryRead(line.AsSpan(), part, out _)));
        }

        _line = -1;
        return seen;
    }

    private int TimeEndIn(ReadOnlySpan<char> line) => _anchor.TryRead(line, out _, out int end) ? end : 0;

    /// <summary>The record's text, to which <see cref="_parts"/> then refers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> TextOf(Record record)
    {
        ReadOnlySpan<char> text = record.Text;
        if (record.Line != _line)
        {
            _line = record.Line;
            _plain = ColourCodes.AreIn(text) ? ColourCodes.Without(text).ToString() : null;
            _parts.MoveTo(_plain is null ? ((LogRecords)record).TimeEnd : TimeEndIn(_plain.AsSpan()));
        }

        return _plain is null ? text : _plain.AsSpan();
    }

    private sealed class PartField(LogFields log, LinePart part) : Field
    {
        [MethodImpl(Arithmetic.Hot)]
        public override bool TryRead(Record record, out ReadOnlySpan<char> text) =>
            log._parts.TryRead(log.TextOf(record), part, out text);
    }

    private sealed class PairField(LogFields log, string key) : Field
    {
        [MethodImpl(Arithmetic.Hot)]
        public override bool TryRead(Record record, out ReadOnlySpan<char> text) =>
            Pairs.TryFind(log.TextOf(record), key, out text);
    }
}
