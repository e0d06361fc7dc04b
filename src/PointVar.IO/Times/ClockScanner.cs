using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Recognises a time of day.</summary>
internal static class ClockScanner
{
    private const char LastAscii = '\x7F';

    /// <summary>Set in an ASCII letter, this bit makes it lower case.</summary>
    private const int LowerCaseBit = 0x20;

    private static readonly (string Morning, string Afternoon)[] HalvesOfDay =
    [
        ("AM", "PM"),
        ("a.m.", "p.m."),
        ("a. m.", "p. m."),
        ("a.\u00A0m.", "p.\u00A0m."),
        ("上午", "下午"),
        ("午前", "午後"),
        ("오전", "오후"),
        ("πμ", "μμ"),
        ("π.μ.", "μ.μ."),
        ("ص", "م"),
        ("vorm.", "nachm."),
    ];

    private enum HalfOfDay
    {
        Unstated,
        Morning,
        Afternoon,
    }

    /// <summary>A whole text that is a time of day, with perhaps a zone.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, ref Stamp stamp)
    {
        var cursor = new Cursor(text.Trim());
        if (!LooksLikeClock(cursor, mayBeCompact: false) || !TakeClock(ref cursor, ref stamp))
        {
            return false;
        }

        ZoneScanner.TakeZone(ref cursor, ref stamp);
        return cursor.Next == '\0';
    }

    /// <summary>A whole text of the form HHmmss, from which a spreadsheet may have dropped the leading zeros.</summary>
    public static bool TryReadCompact(ReadOnlySpan<char> text, ref Stamp stamp)
    {
        const int Digits = 6;
        text = text.Trim();
        int digits = new Cursor(text).CountDigits();
        if (digits is 0 or > Digits)
        {
            return false;
        }

        var cursor = new Cursor((new string('0', Digits - digits) + text.ToString()).AsSpan());
        return TakeClock(ref cursor, ref stamp) && cursor.Next == '\0';
    }

    /// <summary>Whether a clock starts here, sound or damaged.</summary>
    /// <param name="mayBeCompact">Whether it may have no marks, as in 093000.</param>
    [MethodImpl(Arithmetic.Hot)]
    public static bool LooksLikeClock(Cursor cursor, bool mayBeCompact)
    {
        if (cursor.Rest is [>= '0' and <= '9', >= '0' and <= '9', ':', ..])
        {
            return true;
        }

        TakeLeadingHalfOfDay(ref cursor);
        cursor.TakeSpaces();
        int digits = cursor.CountDigits();
        bool followsT = cursor.Peek(-1) == 'T';
        if (digits is not (1 or 2))
        {
            return mayBeCompact && (digits == 6 || (digits == 4 && followsT));
        }

        char mark = cursor.Peek(digits);
        if (mark == ':' || followsT)
        {
            return true;
        }

        // 09.30.00 and 09-30-00 are clocks. 09.30 is one only if nothing follows.
        if (mark is '.' or '-')
        {
            char afterMinutes = cursor.Peek(digits + 3);
            bool endsAsClock = afterMinutes == mark || (mark == '.' && afterMinutes == '\0');
            return cursor.Peek(digits + 2).IsDigit() && endsAsClock;
        }

        cursor.Position += digits;
        return TakeHalfOfDay(ref cursor) != HalfOfDay.Unstated;
    }

    /// <summary>Sets the stamp's ticks and detail, where a clock is known to start. False if it is damaged.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static bool TakeClock(ref Cursor cursor, ref Stamp stamp)
    {
        HalfOfDay half = TakeLeadingHalfOfDay(ref cursor);
        cursor.TakeSpaces();
        if (!TakeFields(ref cursor, out Fields clock))
        {
            return false;
        }

        long fraction = TakeFraction(ref cursor, clock.Count);
        if (half == HalfOfDay.Unstated && cursor.Next is not ('Z' or '\0' or '+' or '-') && !IsHost(cursor, stamp))
        {
            half = TakeHalfOfDay(ref cursor);
        }

        // Seconds of one digit may be all that is left of two.
        stamp.Detail = clock.HasShortSeconds ? Stamp.MinuteDetail : (byte)clock.Count;
        if (half != HalfOfDay.Unstated && clock.Hour <= 12)
        {
            clock.Hour = clock.Hour % 12 + (half == HalfOfDay.Afternoon ? 12 : 0);
            stamp.Detail++;
        }

        stamp.Ticks = Stamp.TicksSinceMidnight(clock.Hour, clock.Minute, clock.Second) + fraction;

        // A leap second and 24:00 run on into the next minute or day.
        bool isHour = clock.Hour < 24 || stamp.Ticks == TimeSpan.TicksPerDay;
        return isHour && clock.Minute < 60 && clock.Second <= 60;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeFields(ref Cursor cursor, out Fields clock)
    {
        if (TakeUsualFields(ref cursor, out clock))
        {
            return true;
        }

        int digits = cursor.CountDigits();
        clock = new Fields { Hour = cursor.TakeDigits(Math.Min(2, digits)), Count = 1 };
        if (digits > 2)
        {
            clock.Minute = cursor.TakeDigits(2);
            clock.Second = cursor.TakeDigits(digits - 4);
            clock.Count = digits / 2;
            return true;
        }

        // A single dash starts an offset.
        char mark = cursor.Next;
        bool hasMinutes = mark is ':' or '.' || (mark == '-' && cursor.Peek(3) == '-');
        if (!hasMinutes)
        {
            return true;
        }

        cursor.Position++;
        clock.Count = Stamp.MinuteDetail;

        // Some programs pad nothing, as in 9:5:7.
        bool isUnpadded = mark == ':' && cursor.Peek(1) == ':';
        if (!cursor.TakeNumber(isUnpadded ? 1 : 2, 2, out clock.Minute))
        {
            return false;
        }

        // A mark at the very end shows that the seconds were cut off. Windows Setup writes 09:05.07.259.
        bool promisesSeconds = cursor.Next == mark && (cursor.Peek(1).IsDigit() || cursor.Peek(1) == '\0');
        if (!promisesSeconds && !(cursor.Next == '.' && cursor.Peek(3) == '.' && cursor.Peek(4).IsDigit()))
        {
            return true;
        }

        cursor.Position++;
        clock.Count = Stamp.SecondDetail;
        clock.HasShortSeconds = !cursor.Peek(1).IsDigit();
        return cursor.TakeNumber(mark == ':' ? 1 : 2, 2, out clock.Second);
    }

    /// <summary>A shortcut for HH:mm:ss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeUsualFields(ref Cursor cursor, out Fields clock)
    {
        const int Length = 8;
        clock = default;
        ReadOnlySpan<char> text = cursor.Rest;
        if (text is not [_, _, ':', _, _, ':', _, _, ..] || text.At(Length).IsDigit())
        {
            return false;
        }

        clock.Hour = DateScanner.TwoDigits(text, 0);
        clock.Minute = DateScanner.TwoDigits(text, 3);
        clock.Second = DateScanner.TwoDigits(text, 6);
        clock.Count = Stamp.SecondDetail;
        bool isUsual = clock is { Hour: <= 24, Minute: <= 59, Second: <= 59 };
        cursor.Position += isUsual ? Length : 0;
        return isUsual;
    }

    /// <summary>Syslog's clock has 24 hours, so a lower-case am or pm after it names the host.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsHost(Cursor cursor, in Stamp stamp) =>
        stamp is { Style: DateStyle.NameThenDay, Year: Stamp.NoYear }
        && cursor.Peek(2) == 'm'
        && cursor.Peek(3) == ' '
        && cursor.Peek(-"HH:mm:ss".Length).IsDigit()
        && char.IsLetter(cursor.Peek(4));

    /// <summary>In ticks, the fraction of a minute or second. A comma or colon may start only a second's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long TakeFraction(ref Cursor cursor, int fields)
    {
        if (fields < Stamp.MinuteDetail || !cursor.Peek(1).IsDigit())
        {
            return 0;
        }

        bool hasSeconds = fields == Stamp.SecondDetail;
        bool isFraction =
            cursor.Next == '.' || (hasSeconds && cursor.Next is ',' or ':' && !StartsAnotherField(cursor));
        if (!isFraction)
        {
            return 0;
        }

        cursor.Position++;
        return cursor.TakeFraction(hasSeconds ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMinute);
    }

    /// <summary>Whether the digits after a mark go on as a date, a decimal or an address would.</summary>
    private static bool StartsAnotherField(Cursor cursor)
    {
        cursor.Position++;
        int digits = cursor.CountDigits();
        char mark = cursor.Peek(digits);
        bool isIsoDate = mark == '-' && cursor.Peek(digits + 3) == '-';
        return cursor.Peek(digits + 1).IsDigit() && (mark is '.' or '/' || isIsoDate);
    }

    /// <summary>Chinese, Japanese and Korean put it before the hour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static HalfOfDay TakeLeadingHalfOfDay(ref Cursor cursor) =>
        cursor.Next > LastAscii ? TakeHalfOfDay(ref cursor) : HalfOfDay.Unstated;

    private static HalfOfDay TakeHalfOfDay(ref Cursor cursor)
    {
        Cursor start = cursor;
        start.TakeSpaces();
        bool isAscii = start.Next <= LastAscii;
        if (isAscii && (start.Next | LowerCaseBit) is not ('a' or 'p' or 'v' or 'n'))
        {
            return HalfOfDay.Unstated;
        }

        foreach ((string morning, string afternoon) in HalvesOfDay)
        {
            Cursor end = start;
            bool isMorning = end.Take(morning);
            bool isFound = isMorning || end.Take(afternoon);
            if (isFound && !(isAscii && ContinuesAsName(end)))
            {
                cursor = end;
                return isMorning ? HalfOfDay.Morning : HalfOfDay.Afternoon;
            }
        }

        return HalfOfDay.Unstated;
    }

    /// <summary>As in the host names amber, pm_2, am-web and pm-01, and unlike PM-05:00 and PM-0500.</summary>
    private static bool ContinuesAsName(Cursor cursor)
    {
        if (cursor.Next is not ('-' or '.'))
        {
            return char.IsLetterOrDigit(cursor.Next) || cursor.Next == '_';
        }

        Cursor offset = cursor;
        offset.Position++;
        bool hasMinutes = offset.CountDigits() == 4 || (offset.CountDigits() == 2 && offset.Peek(2) == ':');
        bool isOffset = cursor.Next == '-' && cursor.Peek(-1) == 'M' && hasMinutes;
        return char.IsLetterOrDigit(offset.Next) && !isOffset;
    }

    private struct Fields
    {
        public int Hour;
        public int Minute;
        public int Second;
        public bool HasShortSeconds;

        /// <summary>How many of the three were written.</summary>
        public int Count;
    }
}
