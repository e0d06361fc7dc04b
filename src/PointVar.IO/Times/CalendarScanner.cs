using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Recognises the date of a timestamp. Whether it exists is the caller's question. After a failure, the cursor and the
/// stamp are of no use.
/// </summary>
internal static class CalendarScanner
{
    /// <summary>Four digits under this are likelier another number, unless the spelling is ISO 8601's.</summary>
    private const int MinYear = 1500;
    private const int MinIsoYear = 1000;

    /// <summary>Leaves room to add weeks and days.</summary>
    private const int MaxIsoYear = 9000;

    /// <summary>Thailand counts years from 543 BC.</summary>
    private const int BuddhistYearsAhead = 543;
    private const int MinBuddhistYear = 2500;
    private const int MaxBuddhistYear = 2699;

    [MethodImpl(Arithmetic.Hot)]
    public static bool TakeDate(ref Cursor cursor, ref Stamp stamp)
    {
        int digits = cursor.CountDigits();
        if (digits == 0)
        {
            ReadOnlySpan<char> word = cursor.TakeWord();
            if (cursor.Next is not (' ' or '\u00A0' or ',' or '.' or '-' or '/'))
            {
                return false;
            }

            // Monit puts the zone first.
            if (
                word is [>= 'A' and <= 'Z', .., 'T' or 'C']
                && CalendarWords.Offset(word) is var offset and not Stamp.NoOffset
            )
            {
                stamp.Offset = offset;
                cursor.TakeSpaces();
                return TakeAfterMonthName(ref cursor, cursor.TakeWord(), ref stamp) && stamp.Year == Stamp.NoYear;
            }

            if (!CalendarWords.IsWeekday(word))
            {
                return TakeAfterMonthName(ref cursor, word, ref stamp);
            }

            cursor.TakeAny(",.");
            cursor.TakeSpaces();
            digits = cursor.CountDigits();
        }

        return digits switch
        {
            0 => TakeAfterMonthName(ref cursor, cursor.TakeWord(), ref stamp),
            1 or 2 => TakeDayOrMonthFirst(ref cursor, cursor.TakeDigits(digits), ref stamp),
            4 => TakeYearFirst(ref cursor, ref stamp),
            8 => TakeCompact(ref cursor, ref stamp),
            _ => false,
        };
    }

    /// <summary>20260314. Eight digits alone are a number, and a date only with a clock after them.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeCompact(ref Cursor cursor, ref Stamp stamp)
    {
        stamp.Year = (short)cursor.TakeDigits(4);
        stamp.Month = (byte)cursor.TakeDigits(2);
        stamp.Day = (byte)cursor.TakeDigits(2);

        bool hasGap = cursor.Next is 'T' or ' ' or '-' or '_';
        int minClockDigits = cursor.Next == 'T' ? 4 : 6;
        bool hasClock = cursor.Peek(1).IsDigit() && (cursor.Peek(3) == ':' || cursor.Peek(minClockDigits).IsDigit());
        return Stamp.IsModernYear(stamp.Year) && hasGap && hasClock;
    }

    /// <summary>2026-03-14, 2026/3/14, 2026. 03. 14., 2026 Mar 14 and 2026年3月14日.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeYearFirst(ref Cursor cursor, ref Stamp stamp)
    {
        stamp.Year = (short)cursor.TakeDigits(4);
        char mark = cursor.Next;
        bool isWeekDate = mark == 'W' || (mark == '-' && cursor.Peek(1) == 'W');
        bool isOrdinalDate =
            mark == '-' && cursor.Peek(3).IsDigit() && cursor.Peek(4) == 'T' && cursor.Peek(2).IsDigit();
        if (isWeekDate || isOrdinalDate)
        {
            return TakeWeekOrOrdinal(ref cursor, ref stamp);
        }

        int minYear = mark == '-' ? MinIsoYear : MinYear;
        // EXIF's 2026:03:14 is a date only with a clock after it.
        bool isExif = mark == ':' && cursor.Peek(6) is ' ' or '-' && cursor.Peek(9) == ':';
        if ((mark is not ('-' or '/' or '.' or '年' or ' ') && !isExif) || stamp.Year < minYear)
        {
            return false;
        }

        cursor.Position++;
        if (mark == '.')
        {
            cursor.TakeSpaces();
        }

        // Between blanks, only a name shows that this is a date.
        if (mark == ' ' || !cursor.TakeNumber(1, 2, out int month))
        {
            month = CalendarWords.Month(cursor.TakeWord());
        }

        if (!cursor.Take(mark == '年' ? '月' : mark))
        {
            return false;
        }

        bool isSpaced = mark is '.' or ' ' && cursor.TakeSpaces();
        if (!cursor.TakeNumber(1, 2, out int day))
        {
            return false;
        }

        bool mayHaveClosingMark = mark == '年' || (mark == '.' && (isSpaced || cursor.Peek(1) == ' '));
        if (mayHaveClosingMark)
        {
            cursor.TakeAny("日.");
        }

        stamp.Month = (byte)month;
        stamp.Day = (byte)day;
        return true;
    }

    /// <summary>ISO 8601's 2026-W11-6 and 2026-073, after the year.</summary>
    private static bool TakeWeekOrOrdinal(ref Cursor cursor, ref Stamp stamp)
    {
        if (stamp.Year is < MinIsoYear or > MaxIsoYear)
        {
            return false;
        }

        cursor.Take('-');
        DateTime? found = cursor.Take('W') ? TakeWeek(ref cursor, stamp.Year) : TakeOrdinal(ref cursor, stamp.Year);
        if (found is not { } date)
        {
            return false;
        }

        stamp.Year = (short)date.Year;
        stamp.Month = (byte)date.Month;
        stamp.Day = (byte)date.Day;
        return true;
    }

    private static DateTime? TakeWeek(ref Cursor cursor, int year)
    {
        int week = cursor.CountDigits() >= 2 ? cursor.TakeDigits(2) : 0;
        cursor.Take('-');
        if (!cursor.TakeNumber(1, 1, out int weekday) || week is < 1 or > 53 || weekday is < 1 or > 7)
        {
            return null;
        }

        // Week 1 is the one with 4 January in it.
        var fourthOfJanuary = new DateTime(year, 1, 4);
        int daysSinceMonday = ((int)fourthOfJanuary.DayOfWeek + 6) % 7;
        return fourthOfJanuary.AddDays(7 * (week - 1) + (weekday - 1) - daysSinceMonday);
    }

    private static DateTime? TakeOrdinal(ref Cursor cursor, int year)
    {
        if (!cursor.TakeNumber(3, 3, out int dayOfYear))
        {
            return null;
        }

        DateTime date = new DateTime(year, 1, 1).AddDays(dayOfYear - 1);
        return date.Year == year ? date : null;
    }

    /// <summary>03/14/2026, 14.03.26, 14-Mar-2026 and 14 de marzo de 2026, after the first number.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeDayOrMonthFirst(ref Cursor cursor, int first, ref Stamp stamp)
    {
        TakeOrdinalSuffix(ref cursor);
        char mark = cursor.Next;
        bool isPunctuated = mark is '/' or '-' or '.';
        if (isPunctuated)
        {
            cursor.Position++;
        }

        if (mark is '.' or ' ')
        {
            cursor.TakeSpaces();
        }

        if (isPunctuated && cursor.TakeNumber(1, 2, out int second))
        {
            stamp.Style = DateStyle.Unordered;
            stamp.Month = (byte)first;
            stamp.Day = (byte)second;

            // With no year, 3/14 is a date but 3.14 is a number.
            return cursor.Take(mark) ? TakeYearAfterNumbers(ref cursor, mark, ref stamp) : mark != '.';
        }

        if (mark == ' ')
        {
            cursor.Take("de ");
        }

        stamp.Style = DateStyle.DayThenName;
        stamp.Day = (byte)first;
        stamp.Month = (byte)CalendarWords.Month(cursor.TakeWord());
        if (stamp.Month == 0)
        {
            return false;
        }

        TakeYearAfterName(ref cursor, ref stamp);
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private static bool TakeYearAfterNumbers(ref Cursor cursor, char mark, ref Stamp stamp)
    {
        if (mark == '.')
        {
            cursor.TakeSpaces();
        }

        int digits = cursor.CountDigits();
        if (digits is not (2 or 4))
        {
            return false;
        }

        int year = cursor.TakeDigits(digits);
        bool isBuddhist = year is >= MinBuddhistYear and <= MaxBuddhistYear;
        stamp.Year = (short)(isBuddhist ? year - BuddhistYearsAhead : year);
        if (mark == '.' && cursor.Peek(1) is ' ' or '\0')
        {
            cursor.Take('.');
        }

        // An address or a version, such as 10.1.12.7.
        bool hasFourthNumber = mark != '-' && cursor.Next == mark && cursor.Peek(1).IsDigit();
        return !hasFourthNumber && year is < 100 or >= MinYear;
    }

    /// <summary>Mar 14 and March 14th, 2026, after the name.</summary>
    private static bool TakeAfterMonthName(ref Cursor cursor, scoped ReadOnlySpan<char> name, ref Stamp stamp)
    {
        cursor.TakeAny(".-/");
        cursor.TakeSpaces();
        if (!cursor.TakeNumber(1, 2, out int day))
        {
            return false;
        }

        stamp.Month = (byte)CalendarWords.Month(name);
        if (stamp.Month == 0)
        {
            return false;
        }

        stamp.Style = DateStyle.NameThenDay;
        stamp.Day = (byte)day;
        TakeOrdinalSuffix(ref cursor);
        TakeYearAfterName(ref cursor, ref stamp);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeOrdinalSuffix(ref Cursor cursor)
    {
        bool hasTwoLetters = char.IsLetter(cursor.Next) && cursor.Peek(2) is ' ' or ',';
        return hasTwoLetters && (cursor.Take("st") || cursor.Take("nd") || cursor.Take("rd") || cursor.Take("th"));
    }

    /// <summary>The year, if there is one.</summary>
    private static void TakeYearAfterName(ref Cursor cursor, ref Stamp stamp)
    {
        cursor.Take('.');
        int start = cursor.Position;
        bool isJoined = cursor.Take('/') || cursor.Take('-');
        cursor.Take(',');
        if (cursor.TakeSpaces() && cursor.Next == 'd')
        {
            cursor.Take("de ");
        }

        // Two digits before a colon are an hour, unless a dash or slash led to them.
        int digits = cursor.CountDigits();
        bool isShortYear = digits == 2 && (isJoined || cursor.Peek(2) is not (':' or '.'));
        if (digits == 4 || isShortYear)
        {
            stamp.Year = Stamp.FullYear(cursor.TakeDigits(digits));
        }
        else
        {
            cursor.Position = start;
        }
    }
}
