namespace PointVar.IO;

/// <summary>Orders a table's times by how likely each is to be the event's own.</summary>
internal sealed class TimeRanking(Table table)
{
    /// <summary>The other penalties are measured against this one, for each step of <see cref="TimeRank"/>.</summary>
    private const int RankPenalty = 2;

    /// <summary>A bare date loses to a time whose name is one rank worse, but not two.</summary>
    private const int NoClockPenalty = 3;

    /// <summary>Numbers that only might be times lose to a time whose name is two ranks worse.</summary>
    private const int GuessPenalty = 5;

    /// <summary>A commit's timestamp within a record loses to the time at which the record was created.</summary>
    private const int OtherThingPenalty = 5;

    private bool? _hasTimeOfItsOwn;

    /// <summary>Whether a time that is surely the record's lies outside the things that the record has.</summary>
    private bool HasTimeOfItsOwn =>
        _hasTimeOfItsOwn ??= table
            .SearchedColumns.Select(column => table.Columns[column])
            .Where(name => ColumnNames.RankAsTime(name) == TimeRank.OwnTime || ColumnNames.SaysCreation(name))
            .Any(name => !ColumnNames.IsInOtherThing(name));

    /// <summary>The lowest wins, and then the leftmost. A column that never changes is the last resort.</summary>
    public (bool IsConstant, bool IsUnrelated, int Penalty, int Depth) Rank(Selection candidate)
    {
        TimeRank nameRank = candidate.Columns.Min(table.RankOf);
        bool hasClock = HasClock(candidate);

        int penalty = RankPenalty * (int)nameRank;
        if (!hasClock)
        {
            penalty += NoClockPenalty;
        }

        string name = table.Columns[candidate.Columns[0]];
        if (ColumnNames.IsInOtherThing(name) && HasTimeOfItsOwn)
        {
            penalty += OtherThingPenalty;
        }

        if (candidate.Stamps is NumericTimes { IsGuess: true })
        {
            penalty += GuessPenalty;
        }

        // A busy source can fill the whole sample within one tick of its clock.
        bool mayBeBusy = nameRank == TimeRank.OwnTime && hasClock && table.Rows.Count >= Limits.SampleRows;
        bool isConstant = !mayBeBusy && table.NeverChanges(candidate.Columns[^1]);
        return (isConstant, nameRank == TimeRank.Unrelated, penalty, ColumnNames.Depth(name));
    }

    private bool HasClock(Selection candidate)
    {
        bool ShowsClock(string value) => candidate.Stamps.TryRead(value.AsSpan(), out Stamp stamp) && stamp.HasClock;

        return candidate.Columns.Length > 1
            || table.Values(candidate.Columns[0]).Take(ColumnContents.Probes).Any(ShowsClock);
    }
}
