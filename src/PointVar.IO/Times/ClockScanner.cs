using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Recognises a time of day and its zone.</summary>
internal static class ClockScanner
{
    private static readonly string[] Mornings = ["AM", "a.m.", "a. m.", "a.\u00A0m.", "上午", "午前", "오전", "πμ", "π.μ.", "ص", "vorm."];
    private static readonly string[] Afternoons = ["PM", "p.m.", "p. m.", "p.\u00A0m.", "下午", "午後", "오후", "μμ", "μ.μ.", "م", "nachm."];

    /// <summary>A whole text that is a time of day.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, ref Stamp stamp)
    {
        var cursor = new Cursor(text.Trim());
        if (!LooksLikeClock(cursor, false) || !TakeClock(ref cursor, ref stamp)) return false;
        TakeZone(ref cursor, ref stamp);
        return cursor.Next == '\0';
    }

    [MethodImpl(Arithmetic.Hot)]
    public static bool LooksLikeClock(Cursor cursor, bool mayBeCompact)
    {
        if (cursor.Next > '\x7F') TakeHalfOfDay(ref cursor);
        cursor.TakeSpaces();
        int digits = cursor.CountDigits();
        if (digits is not (1 or 2)) return mayBeCompact && (digits == 6 || (digits == 4 && cursor.Peek(-1) == 'T'));
        char mark = cursor.Peek(digits);
        if (mark == ':' || cursor.Peek(-1) == 'T') return true;
        if (mark is '.' or '-') return cursor.Peek(digits + 2).IsDigit() && (cursor.Peek(digits + 3) == mark || (mark == '.' && cursor.Peek(digits + 3) == '\0'));
        cursor.Position += digits;
        return TakeHalfOfDay(ref cursor) is not null;
    }

    [MethodImpl(Arithmetic.Hot)]
    public static bool TakeClock(ref Cursor cursor, ref Stamp stamp)
    {
        bool? isAfternoon = cursor.Next > '\x7F' ? TakeHalfOfDay(ref cursor) : null;
        cursor.TakeSpaces();
        int digits = cursor.CountDigits(), hour = cursor.TakeDigits(Math.Min(2, digits)), minute = 0, second = 0, parts = 1;
        char mark = cursor.Next;
        if (digits > 2)
        {
            (minute, second, parts) = (cursor.TakeDigits(2), cursor.TakeDigits(digits - 4), digits / 2);
        }
        else if (mark is ':' or '.' || (mark == '-' && cursor.Peek(3) == '-'))
        {
            cursor.Position++;
            if (!cursor.TakeNumber(2, 2, out minute)) return false;
            parts = 2;
            if (cursor.Next == mark && (cursor.Peek(1).IsDigit() || cursor.Peek(1) == '\0'))
            {
                cursor.Position++;
                if (!cursor.TakeNumber(2, 2, out second)) return false;
                parts = 3;
            }
        }

        long fraction = 0;
        if (parts > 1 && cursor.Peek(1).IsDigit() && (cursor.Next == '.' || (parts == 3 && cursor.Next is ',' or ':' && !StartsAnotherField(cursor))))
        {
            cursor.Position++;
            fraction = cursor.TakeFraction(parts == 3 ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMinute);
        }

        if (cursor.Next is not ('Z' or '\0' or '+' or '-')) isAfternoon ??= TakeHalfOfDay(ref cursor);
        if (isAfternoon is { } late && hour <= 12) (hour, parts) = (hour % 12 + (late ? 12 : 0), parts + 1);
        (stamp.Ticks, stamp.Detail) = (((hour * 60 + minute) * 60L + second) * TimeSpan.TicksPerSecond + fraction, (byte)parts);

        // A leap second and 24:00 run on into the next minute or day.
        return minute < 60 && second <= 60 && (hour < 24 || stamp.Ticks == TimeSpan.TicksPerDay);
    }

    /// <summary>Z, an abbreviation, an offset, or GMT with an offset, if one follows.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static void TakeZone(ref Cursor cursor, ref Stamp stamp)
    {
        Cursor ahead = cursor;
        bool isApart = ahead.Take(' ');
        if (!isApart && ahead.Next is 'Z' or 'z' && !char.IsLetter(ahead.Peek(1)))
        {
            (stamp.Offset, stamp.Detail, cursor.Position) = (0, (byte)(stamp.Detail + 1), ahead.Position + 1);
            return;
        }

        if (ahead.Next is >= 'A' and <= 'Z')
        {
            short named = CalendarWords.Offset(ahead.TakeWord());
            if (named == Stamp.NoOffset || ahead.Next.IsDigit() || ahead.Next == '_' || (ahead.Next is '-' or '.' && (named != 0 || char.IsLetter(ahead.Peek(1))))) return;
            (stamp.Offset, stamp.Detail, isApart) = (named, (byte)(stamp.Detail + 1), false);
            cursor = ahead;
            if (named != 0) return;
        }

        int sign = ahead.Take('+') ? 1 : ahead.Take('-') || ahead.Take('\u2212') ? -1 : 0, digits = ahead.CountDigits();
        if (sign == 0 || digits is not (1 or 2 or 4) || (digits == 1 && stamp.Offset != 0 && ahead.Peek(1) != ':')) return;
        int hours = ahead.TakeDigits(Math.Min(2, digits)), minutes = 0;
        bool hasMinutes = (digits == 4 || ahead.Take(':')) && ahead.TakeNumber(2, 2, out minutes);
        if (hours > 14 || minutes % 15 != 0 || minutes > 45 || (!hasMinutes && (isApart || ahead.Peek(-1) == ':'))) return;
        (stamp.Offset, stamp.Detail) = ((short)(sign * (60 * hours + minutes)), (byte)(stamp.Detail + 1));
        cursor = ahead;
    }

    /// <summary>Whether the digits after a mark go on as a date, a decimal or an address would, and so are no fraction.</summary>
    private static bool StartsAnotherField(Cursor cursor)
    {
        cursor.Position++;
        int digits = cursor.CountDigits();
        return cursor.Peek(digits + 1).IsDigit() && (cursor.Peek(digits) is '.' or '/' || (cursor.Peek(digits) == '-' && cursor.Peek(digits + 3) == '-'));
    }

    private static bool? TakeHalfOfDay(ref Cursor cursor)
    {
        Cursor ahead = cursor;
        ahead.TakeSpaces();
        if ((ahead.Next | 0x20) is not ('a' or 'p' or 'v' or 'n') && ahead.Next <= '\x7F') return null;
        for (int i = 0; i < Mornings.Length; i++)
        {
            Cursor after = ahead;
            bool isMorning = after.Take(Mornings[i]);
            if (!(isMorning || after.Take(Afternoons[i])) || (ahead.Next <= '\x7F' && (char.IsLetterOrDigit(after.Next) || after.Next == '_' || (after.Next is '-' or '.' && char.IsLetter(after.Peek(1)))))) continue;
            cursor = after;
            return !isMorning;
        }

        return null;
    }
}
