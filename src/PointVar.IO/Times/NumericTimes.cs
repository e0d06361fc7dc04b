namespace PointVar.IO;

/// <summary>Times written as a number.</summary>
internal sealed class NumericTimes(TimeScale scale) : StampReader
{
    private const long UnixEpoch = 621355968000000000;
    private const long ExcelEpoch = 599264352000000000;
    private const long FileTimeEpoch = 504911232000000000;

    private const long TicksPerMicrosecond = 10;
    private const int NanosecondsPerTick = 100;
    private const double MillisecondsPerDay = 86_400_000;

    /// <summary>The most that a ulong always holds.</summary>
    private const int MaxDigits = 19;

    /// <summary>Past any time in any unit, and within the range of a decimal.</summary>
    private const double MaxValue = 1e20;

    /// <summary>April 1970. Under the scale Unix, a smaller number is no time.</summary>
    private const double MinUnixSeconds = 1e7;

    /// <summary>1 March 1900. Before it Excel is a day out, since it takes 1900 for a leap year.</summary>
    private const int MinExcelSerial = 61;

    /// <summary>A shorter number with an exponent, such as a spreadsheet's 1.77348E+09, has lost its seconds.</summary>
    private const int MinScientificLength = 14;

    /// <summary>The length of yyyyMMdd.</summary>
    private const int DateDigits = 8;

    /// <summary>The length of yyyyMMddHHmmssfff.</summary>
    private const int MillisecondDateDigits = 17;

    public static string[] Names { get; } = Enum.GetNames(typeof(TimeScale));

    /// <summary>Whether the numbers could as well be something else, so that other time columns come first.</summary>
    public bool IsGuess { get; private init; }

    /// <summary>For Excel's serials in a workbook whose days are counted from 1904.</summary>
    private long EpochShift { get; init; }

    /// <summary>The same reader, for a workbook that counts its days from 1904.</summary>
    public NumericTimes From1904()
    {
        const long Shift = 1462 * TimeSpan.TicksPerDay;
        return scale == TimeScale.Excel ? new NumericTimes(scale) { IsGuess = IsGuess, EpochShift = Shift } : this;
    }

    /// <summary>The reader for a column that is named as a time, if its numbers are of a plausible size.</summary>
    public static StampReader? Infer(string name, IReadOnlyList<double> values)
    {
        if (values.Count == 0)
        {
            return null;
        }

        // Both ranges span the present. As nanoseconds they are 1990 and 1974, when nothing logged nanoseconds.
        double median = values.OrderBy(value => value).ElementAt(values.Count / 2);
        bool mayCountTicks = median > 1e16;
        bool isTicks = median is > 6.2e17 and < 6.6e17 || (mayCountTicks && name.Contains("ticks"));
        bool isFileTime = median is > 1.2e17 and < 1.5e17 || (mayCountTicks && name.Contains("filetime"));
        if (isTicks || isFileTime)
        {
            return new NumericTimes(isTicks ? TimeScale.Ticks : TimeScale.FileTime);
        }

        if (values.All(IsDigitDateAndHour))
        {
            return new FormattedTimes("yyyyMMddHH", CultureInfo.InvariantCulture);
        }

        // From seconds in 1973 to nanoseconds in 2286.
        bool isUnixSize = median is >= 1e8 and < 1e19;
        if (isUnixSize || values.All(value => IsDigitDate((decimal)Math.Min(1e9, Math.Abs(value)))))
        {
            return new NumericTimes(TimeScale.Unix);
        }

        // From 1954 to 2119.
        bool isExcelSize = values.All(value => value is >= 20_000 and < 80_000);
        return isExcelSize ? new NumericTimes(TimeScale.Excel) { IsGuess = true } : null;
    }

    /// <summary>Within a line, a short number is not taken for a time.</summary>
    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        int minDigits = scale == TimeScale.Excel ? 5 : 9;
        return new Cursor(text).CountDigits() >= minDigits ? Take(text, allowsComma: false, out stamp) : 0;
    }

    /// <summary>A column of numbers may hold some times as text too.</summary>
    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        text = text.Trim();
        int length = Take(text, allowsComma: true, out stamp);
        if (length > 0 && length == text.Length)
        {
            return true;
        }

        bool mayBeScientific = text.Length >= MinScientificLength && text.IndexOfAny('e', 'E') > 0;
        if (mayBeScientific && Numbers.WithPoint.TryRead(text, out double value))
        {
            return TryConvert(value, out stamp);
        }

        return Usual.TryRead(text, out stamp);
    }

    public bool TryConvert(double value, out Stamp stamp)
    {
        stamp = default;
        if (!(Math.Abs(value) < MaxValue))
        {
            return false;
        }

        // The conversion keeps only 15 digits, so the rest is converted apart.
        decimal leading = (decimal)value;
        decimal exact = leading + (decimal)(value - (double)leading);
        return TryRead(exact.ToString("0.############", CultureInfo.InvariantCulture).AsSpan(), out stamp);
    }

    /// <summary>The length of the number at the start of a text, or 0 if it is no time.</summary>
    private int Take(ReadOnlySpan<char> text, bool allowsComma, out Stamp stamp)
    {
        stamp = default;
        var cursor = new Cursor(text);
        int sign = cursor.Take('-') ? -1 : 1;
        int digits = cursor.CountDigits();
        if (digits is 0 or > MaxDigits)
        {
            return 0;
        }

        ulong whole = 0;
        for (int i = 0; i < digits; i++)
        {
            whole = 10 * whole + (ulong)cursor.TakeDigits(1);
        }

        if (scale == TimeScale.Unix && sign > 0 && StartsWithDigitDate(whole, digits))
        {
            return ReadDigitDate(text, digits, out stamp);
        }

        TimeScale unit = scale == TimeScale.Unix ? UnixUnitOf(whole) : scale;
        if (!TryGetTicks(whole, unit, out long elapsed))
        {
            return 0;
        }

        if (cursor.Peek(1).IsDigit() && (cursor.Take('.') || (allowsComma && cursor.Take(','))))
        {
            elapsed +=
                unit == TimeScale.Excel ? TakeDayFraction(text, ref cursor) : cursor.TakeFraction(TicksPer(unit));
        }

        long ticks = EpochOf(unit) + EpochShift + sign * elapsed;
        stamp = Stamp.Of(ticks, isUtc: unit != TimeScale.Excel);
        stamp.Detail = (byte)digits;
        return ticks > 0 && ticks < DateTime.MaxValue.Ticks ? cursor.Position : 0;
    }

    /// <summary>False if the number is too large or too small for a time.</summary>
    private bool TryGetTicks(ulong whole, TimeScale unit, out long ticks)
    {
        if (unit == TimeScale.UnixNanoseconds)
        {
            whole /= NanosecondsPerTick;
        }

        long ticksPerUnit = TicksPer(unit);
        ticks = (long)whole * ticksPerUnit;
        bool isTooLarge = (double)whole * ticksPerUnit > DateTime.MaxValue.Ticks;
        bool isTooSmall = scale switch
        {
            TimeScale.Unix => whole < MinUnixSeconds,
            TimeScale.Excel => whole < MinExcelSerial,
            _ => false,
        };
        return !isTooLarge && !isTooSmall;
    }

    /// <summary>Each bound is the year 5138 in the coarser unit, and 1973 in the finer.</summary>
    private static TimeScale UnixUnitOf(double value) =>
        value switch
        {
            < 1e11 => TimeScale.UnixSeconds,
            < 1e14 => TimeScale.UnixMilliseconds,
            < 1e17 => TimeScale.UnixMicroseconds,
            _ => TimeScale.UnixNanoseconds,
        };

    /// <summary>Nanoseconds are first divided down to ticks.</summary>
    private static long TicksPer(TimeScale unit) =>
        unit switch
        {
            TimeScale.Excel => TimeSpan.TicksPerDay,
            TimeScale.UnixSeconds => TimeSpan.TicksPerSecond,
            TimeScale.UnixMilliseconds => TimeSpan.TicksPerMillisecond,
            TimeScale.UnixMicroseconds => TicksPerMicrosecond,
            _ => 1,
        };

    private static long EpochOf(TimeScale unit) =>
        unit switch
        {
            TimeScale.Excel => ExcelEpoch,
            TimeScale.FileTime => FileTimeEpoch,
            TimeScale.Ticks => 0,
            _ => UnixEpoch,
        };

    /// <summary>In ticks. A serial day holds a time only to about a millisecond, so it is rounded to one.</summary>
    private static long TakeDayFraction(ReadOnlySpan<char> text, ref Cursor cursor)
    {
        int digits = cursor.CountDigits();
        string fraction = "." + text.Slice(cursor.Position, digits).ToString();
        cursor.Position += digits;

        double days = double.Parse(fraction, CultureInfo.InvariantCulture);
        return (long)Math.Round(days * MillisecondsPerDay) * TimeSpan.TicksPerMillisecond;
    }

    /// <summary>Whether the whole part reads as yyyyMMdd, from 1970 to 2099.</summary>
    private static bool IsDigitDate(decimal value)
    {
        if (value is <= 1970_00_00 or >= 2100_00_00)
        {
            return false;
        }

        int date = (int)value;
        return Stamp.IsDate(year: date / 10000, month: date / 100 % 100, day: date % 100);
    }

    /// <summary>Whether it reads as yyyyMMddHH.</summary>
    private static bool IsDigitDateAndHour(double value) =>
        value is > 1e9 and < 3e9 && value % 100 < 24 && IsDigitDate((decimal)(value / 100));

    /// <summary>Whether it reads as yyyyMMdd, alone or with HHmm, HHmmss or HHmmssfff.</summary>
    private static bool StartsWithDigitDate(ulong whole, int digits)
    {
        bool hasDateLength = digits is DateDigits or 12 or 14 || (digits == MillisecondDateDigits && whole > 2e16);
        return hasDateLength && IsDigitDate(whole / (decimal)Math.Pow(10, digits - DateDigits));
    }

    /// <summary>Respells the digits as a compact ISO 8601 time. The length is that of the original text.</summary>
    private static int ReadDigitDate(ReadOnlySpan<char> text, int digits, out Stamp stamp)
    {
        string date = text[..DateDigits].ToString();
        if (digits == DateDigits)
        {
            bool isDate = DateScanner.Scan((date + "T0000").AsSpan(), out stamp) > 0;
            stamp.Detail = 0;
            return isDate ? DateDigits : 0;
        }

        string clock = text[DateDigits..].ToString();
        if (digits == MillisecondDateDigits)
        {
            clock = clock.Insert("HHmmss".Length, ".");
        }

        string respelled = date + "T" + clock;
        int length = DateScanner.Scan(respelled.AsSpan(), out stamp);
        int inserted = respelled.Length - text.Length;
        return length == 0 ? 0 : length - inserted;
    }
}
