using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Recognises a timestamp at the start of a text, in any of the usual spellings.</summary>
internal static class DateScanner
{
    /// <summary>The timestamp's length, or 0 if there is none.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = new() { Year = Stamp.NoYear, Offset = Stamp.NoOffset };
        var cursor = new Cursor(text);
        if (TakeIsoDateAndClock(text, ref cursor, ref stamp)) return cursor.Position;
        if (!TakeDate(ref cursor, ref stamp)) return 0;
        int dateEnd = cursor.Position;
        if (TakeGap(ref cursor) && ClockScanner.LooksLikeClock(cursor, cursor.Peek(-1) == 'T' || text[..dateEnd].IndexOfAny('-', '/', ' ') < 0))
        {
            if (!ClockScanner.TakeClock(ref cursor, ref stamp)) return 0;
            if (stamp.Year == Stamp.NoYear) TakeTrailingYear(ref cursor, ref stamp);
            else ClockScanner.TakeZone(ref cursor, ref stamp);
        }
        else
        {
            cursor.Position = dateEnd;
            if (stamp.Year == Stamp.NoYear) return 0;
        }

        bool isValid = stamp.Style == DateStyle.Unordered ? DateOrder.Fitting(stamp) != DateOrders.None : Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day);
        return isValid ? cursor.Position : 0;
    }

    /// <summary>A shortcut for the commonest spelling, 2026-03-14T09:30:00 with any fraction and zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeIsoDateAndClock(ReadOnlySpan<char> text, ref Cursor cursor, ref Stamp stamp)
    {
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, 'T', _, _, ':', _, _, ':', _, _, 'Z' or '.' or '+' or '-', _, ..]) return false;
        int century = TwoDigits(text, 0), year = TwoDigits(text, 2), month = TwoDigits(text, 5), day = TwoDigits(text, 8), hour = TwoDigits(text, 11), minute = TwoDigits(text, 14), second = TwoDigits(text, 17);
        if (century is < 10 or > 98 || year > 99 || hour > 23 || minute > 59 || second > 59 || !Stamp.IsDate(100 * century + year, month, day)) return false;
        cursor.Position = 19;
        long fraction = text[20].IsDigit() && cursor.Take('.') ? cursor.TakeFraction(TimeSpan.TicksPerSecond) : 0;
        (stamp.Year, stamp.Month, stamp.Day, stamp.Detail) = ((short)(100 * century + year), (byte)month, (byte)day, 3);
        stamp.Ticks = ((hour * 60 + minute) * 60L + second) * TimeSpan.TicksPerSecond + fraction;
        ClockScanner.TakeZone(ref cursor, ref stamp);
        return true;
    }

    /// <summary>100 if they are not digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwoDigits(ReadOnlySpan<char> text, int at) => text[at].IsDigit() && text[at + 1].IsDigit() ? 10 * (text[at] - '0') + (text[at + 1] - '0') : 100;

    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeDate(ref Cursor cursor, ref Stamp stamp)
    {
        int digits = cursor.CountDigits();
        if (digits == 0)
        {
            ReadOnlySpan<char> word = cursor.TakeWord();
            if (cursor.Next is not (' ' or ',' or '.' or '-' or '/')) return false;
            if (!CalendarWords.IsWeekday(word)) return TakeAfterMonthName(ref cursor, word, ref stamp);
            cursor.TakeAny(",.");
            cursor.TakeSpaces();
            if ((digits = cursor.CountDigits()) == 0) return TakeAfterMonthName(ref cursor, cursor.TakeWord(), ref stamp);
        }

        if (digits == 4) return TakeYearFirst(ref cursor, ref stamp);
        if (digits != 8) return digits <= 2 && TakeDayOrMonthFirst(ref cursor, cursor.TakeDigits(digits), ref stamp);

        // Eight digits alone are a number, and a date only with a clock after them.
        (stamp.Year, stamp.Month, stamp.Day) = ((short)cursor.TakeDigits(4), (byte)cursor.TakeDigits(2), (byte)cursor.TakeDigits(2));
        return stamp.Year is >= 1900 and < 2200 && cursor.Next is 'T' or ' ' or '-' or '_' && cursor.Peek(1).IsDigit() && (cursor.Peek(3) == ':' || cursor.Peek(cursor.Next == 'T' ? 4 : 6).IsDigit());
    }

    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeYearFirst(ref Cursor cursor, ref Stamp stamp)
    {
        stamp.Year = (short)cursor.TakeDigits(4);
        char mark = cursor.Next;
        if (mark == 'W' || (mark == '-' && (cursor.Peek(1) == 'W' || (cursor.Peek(3).IsDigit() && cursor.Peek(4) is 'T' && cursor.Peek(2).IsDigit())))) return TakeWeekOrOrdinal(ref cursor, ref stamp);
        if (mark is not ('-' or '/' or '.' or '年' or ' ') || stamp.Year < (mark == '-' ? 1000 : 1500)) return false;
        cursor.Position++;
        if (mark == '.') cursor.TakeSpaces();
        if (mark == ' ' || !cursor.TakeNumber(1, 2, out int month)) month = CalendarWords.Month(cursor.TakeWord());
        if (!cursor.Take(mark == '年' ? '月' : mark)) return false;
        bool isSpaced = mark is '.' or ' ' && cursor.TakeSpaces();
        if (!cursor.TakeNumber(1, 2, out int day)) return false;
        if (mark == '年' || (mark == '.' && (isSpaced || cursor.Peek(1) == ' '))) cursor.TakeAny("日.");
        (stamp.Month, stamp.Day) = ((byte)month, (byte)day);
        return true;
    }

    /// <summary>ISO 8601's 2026-W11-6 and 2026-073.</summary>
    private static bool TakeWeekOrOrdinal(ref Cursor cursor, ref Stamp stamp)
    {
        if (stamp.Year is < 1000 or > 9000) return false;
        cursor.Take('-');
        var date = new DateTime(stamp.Year, 1, 1);
        if (cursor.Take('W'))
        {
            int week = cursor.CountDigits() >= 2 ? cursor.TakeDigits(2) : 0;
            cursor.Take('-');
            if (!cursor.TakeNumber(1, 1, out int weekday) || week is < 1 or > 53 || weekday is < 1 or > 7) return false;
            date = date.AddDays(3 - ((int)date.AddDays(3).DayOfWeek + 6) % 7 + 7 * (week - 1) + weekday - 1);
        }
        else if (!cursor.TakeNumber(3, 3, out int ordinal) || (date = date.AddDays(ordinal - 1)).Year != stamp.Year)
        {
            return false;
        }

        (stamp.Year, stamp.Month, stamp.Day) = ((short)date.Year, (byte)date.Month, (byte)date.Day);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeDayOrMonthFirst(ref Cursor cursor, int first, ref Stamp stamp)
    {
        if (char.IsLetter(cursor.Next)) TakeOrdinalSuffix(ref cursor);
        char mark = cursor.Next;
        if (mark is '/' or '-' or '.') cursor.Position++;
        if (mark is '.' or ' ') cursor.TakeSpaces();
        if (mark is '/' or '-' or '.' && cursor.TakeNumber(1, 2, out int second))
        {
            (stamp.Style, stamp.Month, stamp.Day) = (DateStyle.Unordered, (byte)first, (byte)second);
            if (!cursor.Take(mark)) return mark != '.';
            if (mark == '.') cursor.TakeSpaces();
            if (cursor.CountDigits() is not (2 or 4) || !cursor.TakeNumber(2, 4, out int year)) return false;

            // Thailand counts years from 543 BC.
            stamp.Year = (short)(year is >= 2500 and < 2700 ? year - 543 : year);
            if (mark == '.' && cursor.Peek(1) is ' ' or '\0') cursor.Take('.');

            // Not the start of an address or a version, such as 10.1.12.7.
            return !(cursor.Next == mark && cursor.Peek(1).IsDigit() && mark != '-') && year is < 100 or >= 1500;
        }

        if (mark == ' ') cursor.Take("de ");
        (stamp.Style, stamp.Day, stamp.Month) = (DateStyle.DayThenName, (byte)first, (byte)CalendarWords.Month(cursor.TakeWord()));
        if (stamp.Month == 0) return false;
        TakeYear(ref cursor, ref stamp);
        return true;
    }

    private static bool TakeAfterMonthName(ref Cursor cursor, scoped ReadOnlySpan<char> name, ref Stamp stamp)
    {
        cursor.TakeAny(".-/");
        cursor.TakeSpaces();
        if (!cursor.TakeNumber(1, 2, out int day) || (stamp.Month = (byte)CalendarWords.Month(name)) == 0) return false;
        (stamp.Style, stamp.Day) = (DateStyle.NameThenDay, (byte)day);
        if (char.IsLetter(cursor.Next)) TakeOrdinalSuffix(ref cursor);
        TakeYear(ref cursor, ref stamp);
        return true;
    }

    private static void TakeOrdinalSuffix(ref Cursor cursor) => _ = cursor.Peek(2) is ' ' or ',' && (cursor.Take("st") || cursor.Take("nd") || cursor.Take("rd") || cursor.Take("th"));

    /// <summary>A year after a named date, if there is one. Two digits before a colon are an hour, unless a dash or slash led to them.</summary>
    private static void TakeYear(ref Cursor cursor, ref Stamp stamp)
    {
        cursor.Take('.');
        int start = cursor.Position;
        bool isJoined = cursor.Take('/') || cursor.Take('-');
        cursor.Take(',');
        if (cursor.TakeSpaces() && cursor.Next == 'd') cursor.Take("de ");
        int digits = cursor.CountDigits();
        if (digits == 4 || (digits == 2 && (isJoined || cursor.Peek(2) is not (':' or '.')))) stamp.Year = Stamp.FullYear(cursor.TakeDigits(digits));
        else cursor.Position = start;
    }

    /// <summary>The C library's order: Sat Mar 14 09:30:00 [CET] 2026. After a syslog stamp comes a host, which is neither.</summary>
    private static void TakeTrailingYear(ref Cursor cursor, ref Stamp stamp)
    {
        Cursor ahead = cursor;
        Stamp longer = stamp;
        ClockScanner.TakeZone(ref ahead, ref longer);
        if (ahead.TakeSpaces() && ahead.TakeNumber(4, 4, out int year) && year is >= 1970 and < 2100 && !char.IsLetter(ahead.Next) && ahead.Next is not ('.' or '-') && !(ahead.Next == ':' && char.IsLetterOrDigit(ahead.Peek(1))) && stamp.Style != DateStyle.Unordered)
        {
            cursor = ahead;
            stamp = longer with { Year = (short)year, Detail = (byte)(longer.Detail + 1) };
            if (stamp.Offset == Stamp.NoOffset) ClockScanner.TakeZone(ref cursor, ref stamp);
        }
        else if (cursor.Next is 'Z' or '+' or '-' || cursor.Peek(1) is '+' or '-')
        {
            ClockScanner.TakeZone(ref cursor, ref stamp);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeGap(ref Cursor cursor)
    {
        if (cursor.Next is 'T' or ' ' && cursor.Peek(1).IsDigit()) return cursor.Take(cursor.Next);
        bool hasGap = cursor.TakeAny("t:_-,;|\t") | cursor.TakeSpaces();
        if (cursor.Take("at ") || cursor.Take("- ") || cursor.Take("@ ") || cursor.Take("um ") || cursor.Take("г. ")) cursor.TakeSpaces();
        return hasGap;
    }
}
