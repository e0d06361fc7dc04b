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

    /// <summary>A commit's timestamp within a record loses to the time at which the record was created.</summary>
    private const int OtherThingPenalty = 5;

    /// <summary>In fewer rows, equal times are no sign of a column that never changes.</summary>
    private const int MinRowsForConstant = 3;

    /// <summary>Numbers with no name are times only if so many rows have one.</summary>
    private const double MinGuessedShare = 0.9;

    /// <summary>Bounds the work on a very wide table. A later column can be named.</summary>
    private const int MaxSearchedColumns = 2000;

    private static readonly string[] ClockKeys = ["time", "hour", "hhmm", "hhmmss", "zeit", "uhrzeit"];

    private bool? _hasTimeOfItsOwn;

    private IEnumerable<int> Searched => table.ColumnIndices.Take(MaxSearchedColumns);

    /// <summary>The first few, since each column of dates is held against them.</summary>
    private HashSet<int> NamedAsTimes =>
        field ??= [
            .. Searched.Where(column => ColumnNames.SaysTime(table.Columns[column])).Take(ColumnContents.Probes),
        ];

    /// <summary>Whether a time that is surely the record's lies outside the things that the record has.</summary>
    private bool HasTimeOfItsOwn =>
        _hasTimeOfItsOwn ??= Searched
            .Select(column => table.Columns[column])
            .Where(name => ColumnNames.RankAsTime(name) == TimeRank.OwnTime || ColumnNames.SaysCreation(name))
            .Any(name => !ColumnNames.IsInOtherThing(name));

    /// <summary>Null if the table has no times.</summary>
    public Selection? FindBest()
    {
        IEnumerable<Selection> candidates = Searched.Select(At).OfType<Selection>();
        if ((candidates.OrderBy(Rank).FirstOrDefault() ?? FindSplitFormat()) is { } found)
        {
            return found;
        }

        return FindByNameAlone() is { } named ? DateParts.Find(table, Searched) ?? named : null;
    }

    /// <summary>
    /// Times in several columns of numbers, or in one that is not named as a time. Null if there are none.
    /// </summary>
    public Selection? FindUnlikely() =>
        DateParts.Find(table, Searched) ?? Searched.Select(StartsAt).OfType<Selection>().FirstOrDefault() ?? Unnamed();

    /// <summary>The Unix times in a column that is called start or the like. Null for any other.</summary>
    public Selection? StartsAt(int column) =>
        ColumnNames.SaysStart(table.Columns[column]) && HoldsRecentNumbers(column) ? UnixTimes(column) : null;

    /// <summary>The times in a column, with the clock column that goes with them. Null if it holds none.</summary>
    public Selection? At(int column)
    {
        if (ReaderFor(column) is not { } reader)
        {
            return null;
        }

        if (ClockFor(column, reader) is not { } clock)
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

        return HoldsCompactDates(column) ? CompactDates.Instance : NumericTimes.Infer(KeyOf(column), NumbersIn(column));
    }

    /// <summary>The name of a column that is called a time of day, beside a chosen column of bare dates.</summary>
    public string? UnusedClock(Selection chosen)
    {
        if (!chosen.IsTime || chosen.Columns is not [var dates] || !table.HoldsBareDates(dates, chosen.Stamps))
        {
            return null;
        }

        return table
            .ColumnIndices.Where(column =>
                column != dates && (ClockKeys.Contains(KeyOf(column)) || MayBeShortClock(column))
            )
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
        bool isConstant = !mayBeBusy && NeverChanges(candidate.Columns[^1]);
        return (isConstant, nameRank == TimeRank.Unrelated, penalty, ColumnNames.Depth(name));
    }

    private bool HasClock(Selection candidate)
    {
        bool ShowsClock(string value) => candidate.Stamps.TryRead(value.AsSpan(), out Stamp stamp) && stamp.HasClock;

        return candidate.Columns.Length > 1
            || table.Values(candidate.Columns[0]).Take(ColumnContents.Probes).Any(ShowsClock);
    }

    private bool NeverChanges(int column) =>
        table.Rows.Count >= MinRowsForConstant && table.Values(column).Distinct().Take(2).Count() == 1;

    private static Selection UnixTimes(int column) => new(PatternKind.Time, [column], RecentNumbers.Unix);

    private bool HoldsRecentNumbers(int column) =>
        options.Stamps.IsUsual && table.HoldsMostly(column, RecentNumbers.Instance.IsStamp);

    /// <summary>With no header, a table of numbers alone is one of coordinates.</summary>
    private Selection? Unnamed()
    {
        bool mayHoldTimes = !table.HasHeader && (table.IsSeries || !Searched.All(column => table.HoldsNumbers(column)));
        return Searched
            .Where(column => mayHoldTimes && HoldsRecentNumbers(column) && IsFilledAndChanging(column))
            .Select(column => UnixTimes(column) with { IsGuess = column > 0 && !table.IsSeries })
            .FirstOrDefault();
    }

    private bool IsFilledAndChanging(int column) =>
        table.Values(column).Count(RecentNumbers.Instance.IsStamp) >= MinGuessedShare * table.Rows.Count
        && !NeverChanges(column);

    /// <summary>As in acq_time, with values such as 930.</summary>
    private bool MayBeShortClock(int column) =>
        KeyOf(column).Contains("time")
        && ColumnNames.SaysTime(table.Columns[column])
        && table.Values(column).All(value => value.Length <= "HHmm".Length && IsCompactClock(value + "00"));

    private bool HoldsCompactDates(int column) =>
        RankOf(column) == TimeRank.OwnDate
        && table.HoldsMostly(column, CompactDates.Instance.IsStamp)
        && table.Values(column).Any(value => value.Length == "yyMMdd".Length || value[0] is '8' or '9');

    /// <summary>Four digits could be hours and minutes, or minutes and seconds.</summary>
    private bool HoldsCompactClocks(int column) =>
        ClockKeys.Contains(KeyOf(column))
        && table.Values(column).All(IsCompactClock)
        && table.Values(column).Any(value => value.Split('.')[0].Length == "HHmmss".Length);

    private static bool IsCompactClock(string value)
    {
        Stamp unused = default;
        return ClockScanner.TryReadCompact(value.AsSpan(), ref unused);
    }

    /// <summary>
    /// Two neighbouring columns that are a time only together: under -TimeFormat, or as 03-14 and a clock.
    /// </summary>
    private Selection? FindSplitFormat()
    {
        foreach (int second in Searched.Skip(1))
        {
            bool areNamedAsTimes = RankOf(second - 1) <= TimeRank.OwnDate && RankOf(second) <= TimeRank.OwnDate;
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

        bool IsRelated(int column) => Math.Abs(column - dates) == 1 || NamedAsTimes.Contains(column);

        return Searched
            .Where(column => column != dates && IsRelated(column) && !KeyOf(column).Contains("duration"))
            .Where(column => table.HoldsClocks(column) || HoldsCompactClocks(column))
            .OrderByDescending(column => column == dates + 1)
            .ThenBy(RankOf)
            .Cast<int?>()
            .FirstOrDefault();
    }

    private string KeyOf(int column) => ColumnNames.Key(table.Columns[column]);

    private TimeRank RankOf(int column) => ColumnNames.RankAsTime(table.Columns[column]);
}
