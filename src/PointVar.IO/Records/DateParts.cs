using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>What one column holds of a time that is spread over several.</summary>
internal enum DatePart
{
    Year,
    Month,
    Day,
    Clock,
    Hour,
    Minute,
    Second,
}

/// <summary>Times whose month and day have a column each, as in Month,Date,Time or year,month,day,hour.</summary>
internal static class DateParts
{
    /// <summary>Null unless the columns hold a month and a day, and a year or a clock.</summary>
    public static Selection? Find(Table table, IEnumerable<int> columns)
    {
        var found = new SortedDictionary<DatePart, int>();
        foreach (int column in columns)
        {
            if (PartIn(table, column) is { } part && !found.ContainsKey(part))
            {
                found[part] = column;
            }
        }

        bool hasClock = found.ContainsKey(DatePart.Clock);
        bool isDate = found.ContainsKey(DatePart.Month) && found.ContainsKey(DatePart.Day);
        if (!isDate || !(hasClock || found.ContainsKey(DatePart.Year)))
        {
            return null;
        }

        DatePart last = hasClock || !found.ContainsKey(DatePart.Hour) ? DatePart.Clock : DatePart.Second;
        DatePart[] parts = [.. found.Keys.Where(part => part <= last)];
        return new Selection(PatternKind.Time, Array.ConvertAll(parts, part => found[part]), StampReader.Usual)
        {
            Parts = parts,
        };
    }

    public static bool TryRead(Record record, int[] columns, DatePart[] parts, out Stamp stamp)
    {
        stamp = new Stamp { Year = Stamp.NoYear, Offset = Stamp.NoOffset };
        for (int i = 0; i < parts.Length; i++)
        {
            if (!TryAdd(parts[i], record.Field(columns[i]).Trim(), ref stamp))
            {
                return false;
            }
        }

        return Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day);
    }

    private static DatePart? PartIn(Table table, int column)
    {
        DatePart[] named = ColumnNames.Key(table.Columns[column]) switch
        {
            "year" or "yr" or "yyyy" or "jahr" => [DatePart.Year],
            "month" or "mon" or "mo" or "monat" => [DatePart.Month],
            "day" or "dy" or "dd" or "tag" or "dayofmonth" => [DatePart.Day],
            "date" => [table.HoldsNumbers(column) ? DatePart.Day : DatePart.Month],
            "time" or "zeit" or "uhrzeit" => [DatePart.Clock],
            "hour" or "hr" or "hh" or "stunde" => [DatePart.Hour, DatePart.Clock],
            "minute" or "min" or "mn" => [DatePart.Minute],
            "second" or "sec" or "ss" or "sekunde" => [DatePart.Second],
            _ => [],
        };
        return named.Cast<DatePart?>().FirstOrDefault(part => table.HoldsMostly(column, value => Fits(part, value)));
    }

    private static bool Fits(DatePart? part, string value)
    {
        Stamp unused = default;
        return TryAdd(part!.Value, value.AsSpan(), ref unused);
    }

    private static bool TryAdd(DatePart part, ReadOnlySpan<char> text, ref Stamp stamp)
    {
        if (part == DatePart.Clock)
        {
            return ClockScanner.TryRead(text, ref stamp);
        }

        if (!Numbers.WithPoint.TryRead(text, out double number) && !Numbers.WithComma.TryRead(text, out number))
        {
            number = part == DatePart.Month ? CalendarWords.Month(text.TrimEnd('.')) : -1;
        }

        bool isWhole = number == Math.Floor(number);
        switch (part)
        {
            case DatePart.Year when isWhole && number is >= 1000 and < 9999:
                stamp.Year = (short)number;
                return true;
            case DatePart.Month when isWhole && number is >= 1 and <= 12:
                stamp.Month = (byte)number;
                return true;
            case DatePart.Day when isWhole && number is >= 1 and <= 31:
                stamp.Day = (byte)number;
                return true;
            case DatePart.Hour when number is >= 0 and <= 24:
                return Advance(ref stamp, number * TimeSpan.TicksPerHour);
            case DatePart.Minute when number is >= 0 and < 60:
                return Advance(ref stamp, number * TimeSpan.TicksPerMinute);
            case DatePart.Second when number is >= 0 and <= 60:
                return Advance(ref stamp, number * TimeSpan.TicksPerSecond);
            default:
                return false;
        }
    }

    private static bool Advance(ref Stamp stamp, double ticks)
    {
        stamp.Ticks += (long)Math.Round(ticks);
        stamp.Detail++;
        return true;
    }
}
