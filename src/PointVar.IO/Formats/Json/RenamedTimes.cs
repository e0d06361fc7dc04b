namespace PointVar.IO;

/// <summary>Finds the time of a JSON record that lacks the chosen field, or spells it otherwise.</summary>
/// <param name="table">The sample, in which <paramref name="chosen"/> is the time's column.</param>
internal sealed class RenamedTimes(Table table, int chosen, StampReader stamps)
{
    private readonly List<string> _names = [];

    /// <summary>For each of the names, whether it may stand in for the chosen one.</summary>
    private readonly List<bool> _mayStandIn = [];

    private JsonFields Fields => field ??= new JsonFields(_names, selected: null);

    public bool TryRead(ReadOnlySpan<char> record, out Stamp stamp)
    {
        stamp = default;
        if (!Fields.Read(record, stopsEarly: false, itemNames: null))
        {
            return false;
        }

        _mayStandIn.AddRange(_names.Skip(_mayStandIn.Count).Select(MayStandIn).ToList());

        // A value that is there but damaged stays so. OpenTelemetry writes 0 for a time that it does not know.
        int own = _names.IndexOf(table.Columns[chosen]);
        if (own >= 0 && Fields[own] is { IsEmpty: false } value and not "0")
        {
            return TryReadValue(value, out stamp);
        }

        for (int column = 0; column < _names.Count; column++)
        {
            if (_mayStandIn[column] && TryReadValue(Fields[column], out stamp))
            {
                return true;
            }
        }

        return false;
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
        bool isInArray = name.Split('.').Any(part => part is [>= '0' and <= '9']);
        bool isNamedAsTime = ColumnNames.SaysTime(name) && ColumnNames.RankAsTime(name) != TimeRank.Unrelated;
        return isNamedAsTime && !isInArray && !comesBesideChosen;
    }
}
