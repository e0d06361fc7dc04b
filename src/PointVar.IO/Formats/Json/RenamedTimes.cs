namespace PointVar.IO;

/// <summary>Finds the time of a JSON record that lacks the chosen field, or spells it otherwise.</summary>
/// <param name="table">The sample, in which <paramref name="chosen"/> is the time's column.</param>
internal sealed class RenamedTimes(Table table, int chosen, StampReader stamps)
{
    private readonly List<string> _names = [];

    /// <summary>Of the first so many names, those that may stand in for the chosen one, the likeliest first.</summary>
    private int _judgedNames;
    private int[] _standIns = [];

    private JsonFields Fields => field ??= new JsonFields(_names, selected: null);

    public bool TryRead(ReadOnlySpan<char> record, out Stamp stamp)
    {
        stamp = default;
        if (!Fields.Read(record, stopsEarly: false, itemNames: null))
        {
            return false;
        }

        JudgeNewNames();

        // A value that is there but damaged stays so. OpenTelemetry writes 0 for a time that it does not know.
        int own = _names.IndexOf(table.Columns[chosen]);
        if (own >= 0 && Fields[own] is { IsEmpty: false } value and not "0")
        {
            return TryReadValue(value, out stamp);
        }

        foreach (int column in _standIns)
        {
            if (TryReadValue(Fields[column], out stamp))
            {
                return true;
            }
        }

        return false;
    }

    private void JudgeNewNames()
    {
        if (_judgedNames == _names.Count)
        {
            return;
        }

        IEnumerable<int> added = Enumerable.Range(_judgedNames, _names.Count - _judgedNames);
        IEnumerable<int> standIns = _standIns.Concat(added.Where(column => MayStandIn(_names[column])));
        _standIns = [.. standIns.OrderBy(column => ColumnNames.RankAsTime(_names[column]))];
        _judgedNames = _names.Count;
    }

    private bool TryReadValue(ReadOnlySpan<char> value, out Stamp stamp) =>
        stamps.TryRead(value, out stamp) || RecentNumbers.Instance.TryRead(value, out stamp);

    /// <summary>A field that the sample has beside the chosen one is another time, and no new name for it.</summary>
    private bool MayStandIn(string name)
    {
        if (ColumnNames.Key(name) == "observedtimeunixnano")
        {
            return true;
        }

        int column = table.Columns.IndexOf(name);
        bool IsFilled(string?[] row, int index) =>
            index >= 0 && index < row.Length && !string.IsNullOrEmpty(row[index]);
        bool comesBesideChosen = table.Rows.Any(row => IsFilled(row, column) && IsFilled(row, chosen));

        bool isNamedAsTime = ColumnNames.SaysTime(name) && ColumnNames.RankAsTime(name) != TimeRank.Unrelated;
        return isNamedAsTime && !ColumnNames.IsInOtherThing(name) && !comesBesideChosen;
    }
}
