using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>Finds which columns of a table hold times, and which of them is the event's own.</summary>
internal sealed class TimeColumnFinder(Table table, ReadOptions options)
{
    /// <summary>The other penalties are measured against this one, for each step of <see cref="TimeRank"/>.</summary>
    private const int RankPenalty = 2;

    /// <summary>A bare date loses to a time whose name is one rank worse, but not two.</summary>
    private const int NoClockPenalty = 3;

    /// <summary>Numbers that only might be times lose to a time whose name is two ranks worse.</summary>
    private const int GuessPenalty = 5;

    /// <summary>In fewer rows, equal times are no sign of a column that never changes.</summary>
    private const int MinRowsForConstant = 3;

    private static readonly string[] ClockKeys = ["time", "hour", "hhmm", "hhmmss", "zeit", "uhrzeit"];

    /// <summary>Null if the table has no times.</summary>
    public Selection? FindBest()
    {
        IEnumerable<Selection> candidates = table.ColumnIndices.Select(At).OfType<Selection>();
        return candidates.OrderBy(Rank).FirstOrDefault() ?? FindSplitFormat() ?? FindByNameAlone();
    }

    /// <summary>The times in a column, with the clock column that goes with them. Null if it holds none.</summary>
    public Selection? At(int column)
    {
        if (ReaderFor(column) is not { } reader)
        {
            return null;
        }

        int[] columns = ClockFor(column, reader) is { } clock ? [column, clock] : [column];
        return new Selection(PatternKind.Time, columns, reader);
    }

    /// <summary>Null if the column holds no times.</summary>
    public StampReader? ReaderFor(int column)
    {
        StampReader given = options.Stamps;
        string name = table.Columns[column];

        // Under a numeric -TimeFormat almost any number is a time, so a column with no other claim needs long ones.
        bool isAskedFor = options.Property.Length > 0 || table.Columns.Count == 1;
        if (given is NumericTimes && !isAskedFor && !ColumnNames.SaysTime(name))
        {
            return table.HoldsMostly(column, value => given.Scan(value.AsSpan(), out _) > 0) ? given : null;
        }

        if (table.HoldsMostly(column, given.IsStamp) || HoldsDamagedTimes(column))
        {
            return given;
        }

        bool mayHoldNumericTimes =
            given.IsUsual && ColumnNames.SaysTime(name) && table.HoldsMostly(column, Numbers.IsNumber);
        return mayHoldNumericTimes ? NumericTimes.Infer(ColumnNames.Key(name), NumbersIn(column)) : null;
    }

    /// <summary>The name of a column that is called a time of day, beside a chosen column of bare dates.</summary>
    public string? UnusedClock(Selection chosen)
    {
        if (!chosen.IsTime || chosen.Columns is not [var dates] || !table.HoldsBareDates(dates, chosen.Stamps))
        {
            return null;
        }

        return table
            .ColumnIndices.Where(column => column != dates && ClockKeys.Contains(KeyOf(column)))
            .Where(column => table.Values(column).Any())
            .Select(column => table.Columns[column])
            .FirstOrDefault();
    }

    /// <summary>The lowest wins, and then the leftmost. A column that never changes is the last resort.</summary>
    private (bool IsConstant, bool IsUnrelated, int Penalty, int Depth) Rank(Selection candidate)
    {
        TimeRank nameRank = candidate.Columns.Min(RankOf);
        bool hasClock = HasClock(candidate);

        int penalty = RankPenalty * (int)nameRank;
        if (!hasClock)
        {
            penalty += NoClockPenalty;
        }

        if (candidate.Stamps is NumericTimes { IsGuess: true })
        {
            penalty += GuessPenalty;
        }

        // A busy source can fill the whole sample within one tick of its clock.
        bool mayBeBusy = nameRank == TimeRank.OwnTime && hasClock && table.Rows.Count >= Limits.SampleRows;
        bool isConstant = !mayBeBusy && NeverChanges(candidate.Columns[^1]);
        int depth = table.Columns[candidate.Columns[0]].Count(letter => letter == '.');
        return (isConstant, nameRank == TimeRank.Unrelated, penalty, depth);
    }

    private bool HasClock(Selection candidate)
    {
        bool ShowsClock(string value) => candidate.Stamps.TryRead(value.AsSpan(), out Stamp stamp) && stamp.HasClock;

        return candidate.Columns.Length > 1
            || table.Values(candidate.Columns[0]).Take(ColumnContents.Probes).Any(ShowsClock);
    }

    private bool NeverChanges(int column) =>
        table.Rows.Count >= MinRowsForConstant && table.Values(column).Distinct().Take(2).Count() == 1;

    /// <summary>Two neighbouring columns that -TimeFormat reads together.</summary>
    private Selection? FindSplitFormat()
    {
        if (options.Stamps is not FormattedTimes)
        {
            return null;
        }

        for (int second = 1; second < table.Columns.Count; second++)
        {
            bool Fits(string?[] row) =>
                second < row.Length && options.Stamps.IsStamp($"{row[second - 1]} {row[second]}");

            if (table.Rows.Take(ColumnContents.Probes).Any(Fits))
            {
                return new Selection(PatternKind.Time, [second - 1, second], options.Stamps);
            }
        }

        return null;
    }

    /// <summary>Better to report such a column's values as unreadable than to pass over it in silence.</summary>
    private Selection? FindByNameAlone()
    {
        bool HoldsText(int column) => table.Values(column).Any() && !table.HoldsNumbers(column);

        return table
            .ColumnIndices.Where(column => RankOf(column) <= TimeRank.OwnDate)
            .Where(column => table.Rows.Count == 0 || HoldsText(column))
            .Select(column => new Selection(PatternKind.Time, [column], options.Stamps))
            .FirstOrDefault();
    }

    /// <summary>Under the name of the event's own time, one readable value is enough.</summary>
    private bool HoldsDamagedTimes(int column) =>
        RankOf(column) == TimeRank.OwnTime
        && table.Values(column).Take(Limits.SampleRows).Any(options.Stamps.IsStamp)
        && !table.HoldsNumbers(column);

    /// <summary>A time has no thousands marked, so either mark is the decimal one.</summary>
    private List<double> NumbersIn(int column)
    {
        var numbers = new List<double>();
        foreach (string value in table.Values(column))
        {
            if (Numbers.WithPoint.TryRead(value.Replace(',', '.').AsSpan(), out double number))
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }

    /// <summary>The clocks for a column of bare dates: the next column, or else one named as a time.</summary>
    private int? ClockFor(int dates, StampReader reader)
    {
        if (!table.HoldsBareDates(dates, reader))
        {
            return null;
        }

        bool IsRelated(int column) => Math.Abs(column - dates) == 1 || ColumnNames.SaysTime(table.Columns[column]);

        return table
            .ColumnIndices.Where(column => column != dates && IsRelated(column))
            .Where(column => table.HoldsClocks(column) && !KeyOf(column).Contains("duration"))
            .OrderByDescending(column => column == dates + 1)
            .ThenBy(RankOf)
            .Cast<int?>()
            .FirstOrDefault();
    }

    private string KeyOf(int column) => ColumnNames.Key(table.Columns[column]);

    private TimeRank RankOf(int column) => ColumnNames.RankAsTime(table.Columns[column]);
}
