using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>Finds which columns of a table hold times, and which of them is the event's own.</summary>
internal sealed class TimeColumnFinder(Table table, ReadOptions options)
{
    private readonly ClockFinder _clocks = new(table);

    /// <summary>Null if the table has no times.</summary>
    public Selection? FindBest()
    {
        IEnumerable<Selection> candidates = table.SearchedColumns.Select(At).OfType<Selection>();
        if ((candidates.OrderBy(new TimeRanking(table).Rank).FirstOrDefault() ?? FindSplitFormat()) is { } found)
        {
            return found;
        }

        return FindByNameAlone() is { } named ? DateParts.Find(table, table.SearchedColumns) ?? named : null;
    }

    /// <summary>The times in a column, with the clock column that goes with them. Null if it holds none.</summary>
    public Selection? At(int column)
    {
        if (ReaderFor(column) is not { } reader)
        {
            return null;
        }

        if (_clocks.ClockFor(column, reader) is not { } clock)
        {
            // Six digits with no clock beside them may be any number.
            return reader is CompactDates ? null : new Selection(PatternKind.Time, [column], reader);
        }

        return new Selection(PatternKind.Time, [column, clock], reader) { HasCompactClock = !table.HoldsClocks(clock) };
    }

    /// <summary>Null if the column holds no times.</summary>
    public StampReader? ReaderFor(int column)
    {
        StampReader? reader = FindReader(column);
        return table.CountsFrom1904 && reader is NumericTimes numeric ? numeric.From1904() : reader;
    }

    private StampReader? FindReader(int column)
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
        if (!mayHoldNumericTimes)
        {
            return null;
        }

        return HoldsCompactDates(column)
            ? CompactDates.Instance
            : NumericTimes.Infer(table.KeyOf(column), NumbersIn(column));
    }

    private bool HoldsCompactDates(int column) =>
        table.RankOf(column) == TimeRank.OwnDate
        && table.HoldsMostly(column, CompactDates.Instance.IsStamp)
        && table.Values(column).Any(value => value.Length == "yyMMdd".Length || value[0] is '8' or '9');

    /// <summary>
    /// Two neighbouring columns that are a time only together: under -TimeFormat, or as 03-14 and a clock.
    /// </summary>
    private Selection? FindSplitFormat()
    {
        foreach (int second in table.SearchedColumns.Skip(1))
        {
            bool areNamedAsTimes =
                table.RankOf(second - 1) <= TimeRank.OwnDate && table.RankOf(second) <= TimeRank.OwnDate;
            if (options.Stamps is not FormattedTimes && !areNamedAsTimes)
            {
                continue;
            }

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
            .ColumnIndices.Where(column => table.RankOf(column) <= TimeRank.OwnDate)
            .Where(column => table.Rows.Count == 0 || HoldsText(column))
            .Select(column => new Selection(PatternKind.Time, [column], options.Stamps))
            .FirstOrDefault();
    }

    /// <summary>Under the name of the event's own time, one readable value is enough.</summary>
    private bool HoldsDamagedTimes(int column) =>
        table.RankOf(column) == TimeRank.OwnTime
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
}
