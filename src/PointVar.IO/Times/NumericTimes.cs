namespace PointVar.IO;

internal enum TimeScale
{
    /// <summary>Seconds to nanoseconds since 1970, told apart by size; or a date written as digits alone.</summary>
    Unix,
    UnixSeconds,
    UnixMilliseconds,
    UnixMicroseconds,
    UnixNanoseconds,
    Excel,
    FileTime,
    Ticks,
}

/// <summary>Times written as a number.</summary>
internal sealed class NumericTimes(TimeScale scale) : StampReader
{
    private const long UnixEpoch = 621355968000000000, ExcelEpoch = 599264352000000000, FileTimeEpoch = 504911232000000000;

    public static string[] Names { get; } = Enum.GetNames(typeof(TimeScale));

    /// <summary>Whether the numbers could as well be something else, so that any other time column is preferred.</summary>
    public bool IsGuess { get; private init; }

    /// <summary>The reader for a column whose name says that it is a time, if its numbers are of a plausible size.</summary>
    public static StampReader? Infer(string name, IReadOnlyList<double> values)
    {
        if (values.Count == 0) return null;
        double median = values.OrderBy(value => value).ElementAt(values.Count / 2);

        // As nanoseconds, these would be in 1974 and 1990, when nothing logged nanoseconds.
        if (median is > 6.2e17 and < 6.6e17 || (median > 1e16 && name.Contains("ticks"))) return new NumericTimes(TimeScale.Ticks);
        if (median is > 1.2e17 and < 1.5e17 || (median > 1e16 && name.Contains("filetime"))) return new NumericTimes(TimeScale.FileTime);
        if (values.All(value => value is > 1e9 and < 3e9 && value % 100 < 24 && IsDigitDate((decimal)(value / 100)))) return new FormattedTimes("yyyyMMddHH", CultureInfo.InvariantCulture);
        if (median is >= 1e8 and < 1e19 || values.All(value => IsDigitDate((decimal)Math.Min(1e9, Math.Abs(value))))) return new NumericTimes(TimeScale.Unix);
        return values.All(value => value is >= 20_000 and < 80_000) ? new NumericTimes(TimeScale.Excel) { IsGuess = true } : null;
    }

    /// <summary>Within a line, a short number is not taken for a time.</summary>
    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        return new Cursor(text).CountDigits() >= (scale == TimeScale.Excel ? 5 : 9) ? Take(text, false, out stamp) : 0;
    }

    /// <summary>A column of numbers may hold some times as text too.</summary>
    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        text = text.Trim();
        if (Take(text, true, out stamp) is > 0 and var length && length == text.Length) return true;
        return text.IndexOfAny('e', 'E') > 0 && Numbers.WithPoint.TryRead(text, out double value) && text.Length > 13
            ? TryConvert(value, out stamp)
            : Usual.TryRead(text, out stamp);
    }

    public bool TryConvert(double value, out Stamp stamp)
    {
        stamp = default;
        return Math.Abs(value) < 1e20 && TryRead(((decimal)value + (decimal)(value - (double)(decimal)value)).ToString("0.############", CultureInfo.InvariantCulture).AsSpan(), out stamp);
    }

    private int Take(ReadOnlySpan<char> text, bool allowsComma, out Stamp stamp)
    {
        stamp = default;
        var cursor = new Cursor(text);
        int sign = cursor.Take('-') ? -1 : 1, digits = cursor.CountDigits();
        if (digits is 0 or > 19) return 0;
        ulong whole = 0;
        for (int i = 0; i < digits; i++) whole = 10 * whole + (ulong)cursor.TakeDigits(1);
        if (scale == TimeScale.Unix && sign > 0 && digits is 8 or 12 or 14 or 17 && IsDigitDate(whole / (decimal)Math.Pow(10, digits - 8)) && (digits != 17 || whole > 2e16))
            return ReadDigitDate(text, digits, out stamp);

        TimeScale unit = scale != TimeScale.Unix ? scale : whole < 1e11 ? TimeScale.UnixSeconds : whole < 1e14 ? TimeScale.UnixMilliseconds : whole < 1e17 ? TimeScale.UnixMicroseconds : TimeScale.UnixNanoseconds;
        long perUnit = unit switch { TimeScale.UnixSeconds => TimeSpan.TicksPerSecond, TimeScale.UnixMilliseconds => 10_000, TimeScale.UnixMicroseconds => 10, TimeScale.Excel => TimeSpan.TicksPerDay, _ => 1 };
        if (unit == TimeScale.UnixNanoseconds) whole /= 100;
        if ((double)whole * perUnit > DateTime.MaxValue.Ticks || (scale == TimeScale.Unix && whole < 1e7) || (unit == TimeScale.Excel && whole < 61)) return 0;
        long ticks = (long)whole * perUnit;
        if (cursor.Peek(1).IsDigit() && (cursor.Take('.') || (allowsComma && cursor.Take(','))))
        {
            int start = cursor.Position;
            long fraction = cursor.TakeFraction(unit == TimeScale.Excel ? 1 : perUnit);

            // A serial day holds a time only to about a millisecond.
            if (unit == TimeScale.Excel && Portable.TryParseDouble(("." + text[start..cursor.Position].ToString()).AsSpan(), out double day)) fraction = (long)Math.Round(day * 864e5) * 10_000;
            ticks += fraction;
        }

        ticks = sign * ticks + unit switch { TimeScale.Excel => ExcelEpoch, TimeScale.FileTime => FileTimeEpoch, TimeScale.Ticks => 0, _ => UnixEpoch };
        stamp = Stamp.Of(ticks, unit != TimeScale.Excel) with { Detail = (byte)digits };
        return ticks > 0 && ticks < DateTime.MaxValue.Ticks ? cursor.Position : 0;
    }

    /// <summary>Whether the whole part reads as yyyyMMdd.</summary>
    private static bool IsDigitDate(decimal value) => value is > 19700000 and < 21000000 && Stamp.IsDate((int)value / 10000, (int)value / 100 % 100, (int)value % 100);

    private static int ReadDigitDate(ReadOnlySpan<char> text, int digits, out Stamp stamp)
    {
        string written = text.ToString(), clock = digits == 8 ? "0000" : digits == 17 ? written.Substring(8).Insert(6, ".") : written.Substring(8);
        int length = DateScanner.Scan((written.Substring(0, 8) + "T" + clock).AsSpan(), out stamp);
        if (digits == 8) stamp.Detail = 0;
        return length == 0 ? 0 : digits == 8 ? 8 : length - (digits == 17 ? 2 : 1);
    }
}
