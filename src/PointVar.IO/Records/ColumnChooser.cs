namespace PointVar.IO;

/// <summary>The columns that hold an event's place: coordinates, or a time with perhaps a separate clock.</summary>
internal sealed record Selection(PatternKind Kind, int[] Columns, StampReader Stamps);

/// <summary>Chooses the columns from their names and first values.</summary>
internal sealed class ColumnChooser(string source, Table table, ReadOptions options)
{
    /// <summary>Enough to see what a column holds, and few enough to keep a wide table quick.</summary>
    private const int Probes = 40;

    private IEnumerable<int> All => Enumerable.Range(0, table.Columns.Count);

    public int Named(string name)
    {
        int column = ColumnNames.Find(table.Columns, name);
        if (column >= 0) return column;
        if (!table.IsOpenEnded) throw ReadErrors.MissingProperty(source, name, table.Columns);
        table.Columns.Add(name);
        return table.Columns.Count - 1;
    }

    /// <param name="wanted">The kind that a window or an earlier file calls for.</param>
    public Selection Choose(PatternKind? wanted)
    {
        if (options.Property.Length > 0) return FromNames(Array.ConvertAll(options.Property, Named), wanted);
        if (options.IsGeographic) wanted = PatternKind.Geographic;
        Selection? found = wanted switch
        {
            null => FindTime() ?? FindDegrees() ?? FindAxes(null),
            PatternKind.Time => FindTime(),
            PatternKind.Geographic => FindDegrees() ?? FindAxes(2),
            PatternKind.Plane => FindAxes(2) ?? FindDegrees(),
            _ => FindAxes(wanted.Value.Dimension()),
        };

        // Points of another kind get the error that says so.
        return found ?? (options.IsGeographic || wanted == PatternKind.Time ? null : FindTime() ?? FindDegrees() ?? FindAxes(null))
            ?? throw ReadErrors.NoColumns(source, wanted, table.Columns);
    }

    /// <summary>A column of numbers that is named as a time of day, beside a chosen column of bare dates.</summary>
    public string? UnusedClock(Selection chosen) => chosen is { Kind: PatternKind.Time, Columns: [var dates] } && options.Property.Length == 0 && HoldsBareDates(dates, chosen.Stamps)
        ? All.Where(column => column != dates && ColumnNames.Key(table.Columns[column]) is "time" or "hour" or "hhmm" or "hhmmss" or "zeit" or "uhrzeit" && table.Values(column).Any()).Select(column => table.Columns[column]).FirstOrDefault()
        : null;

    private bool HoldsBareDates(int column, StampReader reader) => !table.Values(column).Any(value => reader.TryRead(value.AsSpan(), out Stamp stamp) && stamp.Ticks % TimeSpan.TicksPerDay != 0);

    private bool HoldsNumbers(int column) => table.Rows.Count == 0 || Mostly(column, Numbers.IsNumber);

    private Selection FromNames(int[] columns, PatternKind? wanted)
    {
        if (columns.Length > 3 || columns.Distinct().Count() < columns.Length) throw Errors.InvalidParameter($"-Property takes one to three different columns.");
        if (columns.Length == 2 && Array.FindIndex(columns, HoldsClocks) is >= 0 and var clock) return new(PatternKind.Time, [columns[1 - clock], columns[clock]], TimeReader(columns[1 - clock]) ?? options.Stamps);
        if (columns.Length == 2 && (options.Stamps is FormattedTimes || columns.All(column => ColumnNames.TimeRank(table.Columns[column]) <= 1))) return new(PatternKind.Time, columns, options.Stamps);
        if (columns.Length == 1)
        {
            StampReader? reader = wanted == PatternKind.Line && HoldsNumbers(columns[0]) ? null : TimeReader(columns[0]);
            if (reader is not null && ClockFor(columns[0], reader) is { } separate) return new(PatternKind.Time, [columns[0], separate], reader);
            if (reader is not null || !options.Stamps.IsUsual || !table.Values(columns[0]).Any(Numbers.IsNumber)) return new(wanted == PatternKind.Line ? PatternKind.Line : PatternKind.Time, columns, reader ?? options.Stamps);
            if (wanted == PatternKind.Time) throw ReadErrors.NoColumns(source, wanted, table.Columns);
        }

        string[] keys = Array.ConvertAll(columns, column => ColumnNames.Key(table.Columns[column]));
        if (columns.Length == 2 && ColumnNames.Latitudes.Contains(keys[0]) && ColumnNames.Longitudes.Contains(keys[1])) return new(PatternKind.Geographic, [columns[1], columns[0]], options.Stamps);
        if (options.IsGeographic && columns.Length != 2) throw Errors.InvalidParameter($"-Geographic needs two columns in -Property: longitude, then latitude.");
        return columns.Length == 2 && ColumnNames.Longitudes.Contains(keys[0]) && ColumnNames.Latitudes.Contains(keys[1]) ? new(PatternKind.Geographic, columns, options.Stamps) : Coordinates(columns);
    }

    /// <summary>A column that never changes is the last resort. Then come the name's rank, a clock, the depth and the order.</summary>
    private Selection? FindTime()
    {
        var candidates = new List<(Selection Choice, (bool, bool, int, int) Rank)>();
        foreach (int column in All)
        {
            if (TimeReader(column) is not { } reader) continue;
            int[] columns = ClockFor(column, reader) is { } clock ? [column, clock] : [column];
            int rank = columns.Min(part => ColumnNames.TimeRank(table.Columns[part]));
            bool hasClock = columns.Length > 1 || table.Values(column).Take(Probes).Any(value => reader.TryRead(value.AsSpan(), out Stamp stamp) && stamp.HasClock);
            bool isConstant = table.Rows.Count > 2 && table.Values(columns[^1]).Distinct().Take(2).Count() == 1 && (rank > 0 || !hasClock || table.Rows.Count < Limits.SampleRows);
            candidates.Add((new(PatternKind.Time, columns, reader), (isConstant, rank == 3, 2 * rank + (hasClock ? 0 : 3) + (reader is NumericTimes { IsGuess: true } ? 5 : 0), table.Columns[column].Count(letter => letter == '.'))));
        }

        if (candidates.Count > 0) return candidates.OrderBy(candidate => candidate.Rank).First().Choice;
        if (options.Stamps is FormattedTimes && All.Skip(1).FirstOrDefault(second => table.Rows.Take(Probes).Any(row => second < row.Length && options.Stamps.IsStamp($"{row[second - 1]} {row[second]}"))) is > 0 and var last)
            return new(PatternKind.Time, [last - 1, last], options.Stamps);

        // Better to report such a column's values as unreadable than to pass over it in silence.
        return All.Where(column => ColumnNames.TimeRank(table.Columns[column]) <= 1 && (table.Rows.Count == 0 || (table.Values(column).Any() && !HoldsNumbers(column))))
            .Select(column => new Selection(PatternKind.Time, [column], options.Stamps)).FirstOrDefault();
    }

    private StampReader? TimeReader(int column)
    {
        string name = table.Columns[column];
        bool isAskedFor = options.Property.Length > 0 || table.Columns.Count == 1;
        if (options.Stamps is NumericTimes && !isAskedFor && !ColumnNames.SaysTime(name))
            return Mostly(column, value => options.Stamps.Scan(value.AsSpan(), out _) > 0) ? options.Stamps : null;
        if (Mostly(column, options.Stamps.IsStamp) || (ColumnNames.TimeRank(name) == 0 && table.Values(column).Take(Limits.SampleRows).Any(options.Stamps.IsStamp) && !HoldsNumbers(column))) return options.Stamps;
        if (!options.Stamps.IsUsual || !ColumnNames.SaysTime(name) || !Mostly(column, Numbers.IsNumber)) return null;
        return NumericTimes.Infer(ColumnNames.Key(name), [.. table.Values(column).Select(value => Numbers.WithPoint.TryRead(value.Replace(',', '.').AsSpan(), out double number) ? number : double.NaN).Where(Arithmetic.IsFinite)]);
    }

    /// <summary>The column of clock times that goes with a column of bare dates: the next one, or else one named as a time.</summary>
    private int? ClockFor(int dates, StampReader reader)
    {
        if (!HoldsBareDates(dates, reader)) return null;
        return All.Where(column => column != dates && (Math.Abs(column - dates) == 1 || ColumnNames.SaysTime(table.Columns[column])) && HoldsClocks(column) && !ColumnNames.Key(table.Columns[column]).Contains("duration"))
            .OrderBy(column => column == dates + 1 ? 0 : ColumnNames.TimeRank(table.Columns[column]) + 1).Cast<int?>().FirstOrDefault();
    }

    private bool HoldsClocks(int column) => Mostly(column, value =>
    {
        Stamp stamp = default;
        return !Numbers.IsNumber(value) && ClockScanner.TryRead(value.AsSpan(), ref stamp);
    });

    private Selection? FindDegrees() => (First(ColumnNames.Longitudes), First(ColumnNames.Latitudes)) is ({ } longitude, { } latitude)
        ? new(PatternKind.Geographic, [longitude, latitude], options.Stamps)
        : null;

    private Selection? FindAxes(int? dimension)
    {
        int[] columns = [.. ColumnNames.Axes.Select(First).TakeWhile(column => column.HasValue).Select(column => column.GetValueOrDefault())];
        int[] numeric = [.. All.Where(HoldsNumbers)];
        if (columns.Length == 0 && (!table.HasHeader || table.Columns.Count == 1) && numeric.Length <= 3) columns = numeric;
        if (columns.Length == 0 && dimension is null or 1) columns = [.. numeric.Where(column => ColumnNames.TimeRank(table.Columns[column]) == 0).Take(1)];
        return columns.Length < (dimension ?? 1) ? null : Coordinates([.. columns.Take(dimension ?? 3)]);
    }

    private Selection Coordinates(int[] columns) =>
        new(options.IsGeographic && columns.Length == 2 ? PatternKind.Geographic : PatternKinds.OfDimension(columns.Length), columns, options.Stamps);

    private int? First(string[] keys) => All.Where(column => keys.Contains(ColumnNames.Key(table.Columns[column])))
        .OrderBy(column => Array.IndexOf(keys, ColumnNames.Key(table.Columns[column]))).Cast<int?>().FirstOrDefault();

    private bool Mostly(int column, Func<string, bool> holds)
    {
        string[] values = [.. table.Values(column).Take(Probes)];
        return values.Length > 0 && 2 * values.Count(holds) >= values.Length;
    }
}
