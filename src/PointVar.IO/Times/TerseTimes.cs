namespace PointVar.IO;

/// <summary>
/// Spellings that look like other numbers, and are times only where a log has one on line after line: klog's
/// E0314 09:05:07, Chrome's 0314/090507, Hadoop's 260314 090507, 260314090507.123, 03.14 09:05:07 and
/// daemontools' TAI64N.
/// </summary>
internal sealed class TerseTimes : StampReader
{
    private const int TaiLength = 24;

    /// <summary>The label of the first second of 1970.</summary>
    private const long TaiEpoch = (1L << 62) + 10;

    public static TerseTimes Instance { get; } = new();

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = new Stamp { Year = Stamp.NoYear, Offset = Stamp.NoOffset };
        if (text is ['4', '0', '0', '0', '0', '0', '0', '0', ..])
        {
            return ScanTai(text, ref stamp);
        }

        var cursor = new Cursor(text);
        if (!TakeDate(ref cursor, ref stamp))
        {
            return 0;
        }

        cursor.TakeSpaces();
        int digits = cursor.CountDigits();
        bool hasClock = digits == 6 || (digits is 1 or 2 && cursor.Peek(digits) == ':');
        bool isDate =
            stamp.Style == DateStyle.Unordered
                ? DateOrder.Fitting(stamp) != DateOrders.None
                : Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day);
        bool isRead = isDate && hasClock && ClockScanner.TakeClock(ref cursor, ref stamp);
        return isRead ? cursor.Position : 0;
    }

    private static bool TakeDate(ref Cursor cursor, ref Stamp stamp)
    {
        bool hasLevel = cursor.TakeAny("IWEF");
        int digits = cursor.CountDigits();
        char mark = cursor.Peek(digits);
        bool isDotted = !hasLevel && digits == 2 && mark == '.' && cursor.Peek(5) == ' ';
        bool isJoined = digits == 12 && mark == '.';
        bool hasYear = !hasLevel && ((digits == 6 && mark == ' ') || isJoined);
        if (!isDotted && !hasYear && !(digits == 4 && mark == (hasLevel ? ' ' : '/')))
        {
            return false;
        }

        stamp.Year = hasYear ? Stamp.FullYear(cursor.TakeDigits(2)) : Stamp.NoYear;
        stamp.Style = isDotted ? DateStyle.Unordered : DateStyle.YearFirst;
        stamp.Month = (byte)cursor.TakeDigits(2);
        cursor.Take('.');
        if (cursor.CountDigits() < 2)
        {
            return false;
        }

        stamp.Day = (byte)cursor.TakeDigits(2);
        cursor.Position += isJoined ? 0 : 1;
        return true;
    }

    /// <summary>Sixteen hexadecimal digits of seconds, and eight of nanoseconds.</summary>
    private static int ScanTai(ReadOnlySpan<char> text, ref Stamp stamp)
    {
        if (text.Length < TaiLength || !TryReadHex(text[..16], out long label))
        {
            return 0;
        }

        if (!TryReadHex(text[16..TaiLength], out long nanoseconds))
        {
            return 0;
        }

        long ticks = DateTimeOffset.FromUnixTimeSeconds(label - TaiEpoch).UtcTicks + nanoseconds / 100;
        stamp = Stamp.Of(ticks, isUtc: true);
        return TaiLength;
    }

    private static bool TryReadHex(ReadOnlySpan<char> text, out long value) =>
        long.TryParse(text.ToString(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value);
}
