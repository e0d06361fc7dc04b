namespace PointVar.IO;

/// <summary>Times in a .NET format. The format's parts also say where a time ends within a line.</summary>
internal sealed class FormattedTimes : StampReader
{
    private readonly List<(char Letter, int Count)> _parts = [];
    private readonly string _format;
    private readonly DateTimeFormatInfo _names;
    private readonly bool _hasYear, _hasZone, _isUtc;

    public FormattedTimes(string format, CultureInfo culture)
    {
        _names = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        if (_names.Calendar is GregorianCalendar) _names.Calendar = new GregorianCalendar { TwoDigitYearMax = 2068 };
        _format = format.Length == 1 && "dDfFgGoOrRsu".Contains(format) ? _names.GetAllDateTimePatterns(format[0])[0] : format;
        Split(_format);
        bool Has(char letter) => _parts.Exists(part => part.Letter == letter && part.Count > 0);
        if (!Has('M') || !Has('d')) throw ReadErrors.BadTimeFormat(format);
        (_hasYear, _hasZone) = (Has('y'), Has('z') || Has('K'));
        _isUtc = _format.TrimEnd('\'', '"') is var end && (end.EndsWith("Z", StringComparison.Ordinal) || end.EndsWith("GMT", StringComparison.Ordinal) || end.EndsWith("UTC", StringComparison.Ordinal));
        try
        {
            _ = DateTime.MaxValue.AddYears(-7950).ToString(_format, _names);
        }
        catch (FormatException)
        {
            throw ReadErrors.BadTimeFormat(format);
        }
    }

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        int length = Measure(text);
        return length > 0 && TryRead(text[..length], out stamp) ? length : 0;
    }

    /// <summary>A leap year stands in for a missing one, which .NET would take from today's date.</summary>
    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        (string written, string format) = _hasYear ? (text.ToString(), _format) : ("2000|" + text.ToString(), "yyyy'|'" + _format);
        if (text.Length > 200 || !DateTimeOffset.TryParseExact(written, format, _names, DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal, out DateTimeOffset time)) return false;
        var zone = new Cursor(text.TrimEnd()[Math.Max(0, text.TrimEnd().Length - 6)..]);
        bool isZoneWritten = _hasZone && (!_format.EndsWith("K", StringComparison.Ordinal) || zone.Next is '+' or '-' || zone.Peek(1) is '+' or '-' || zone.Peek(5) == 'Z');
        stamp = new()
        {
            Year = _hasYear ? (short)time.Year : Stamp.NoYear,
            Month = (byte)time.Month,
            Day = (byte)time.Day,
            Ticks = time.TimeOfDay.Ticks,
            Offset = isZoneWritten || _isUtc ? (short)time.Offset.TotalMinutes : Stamp.NoOffset,
            Detail = (byte)(_parts.Exists(part => part is ('H' or 'h', > 0)) ? 2 : 0),
        };
        return Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day);
    }

    /// <summary>Runs of one format letter, and literal characters with a count of 0.</summary>
    private void Split(string format)
    {
        char quote = '\0';
        for (int i = 0; i < format.Length; i++)
        {
            char letter = format[i];
            if (letter == quote || (quote == '\0' && letter is '\'' or '"')) quote = letter == quote ? '\0' : letter;
            else if (letter == '\\' && i + 1 < format.Length) _parts.Add((format[++i], 0));
            else if (quote != '\0' || "yMdHhmsfFtzK".IndexOf(letter) < 0) _parts.Add((letter, 0));
            else if (i > 0 && format[i - 1] == letter && _parts[^1].Count > 0) _parts[^1] = (letter, _parts[^1].Count + 1);
            else _parts.Add((letter, 1));
        }
    }

    /// <summary>The length of the text that has the format's shape, or 0.</summary>
    private int Measure(ReadOnlySpan<char> text)
    {
        var cursor = new Cursor(text);
        foreach ((char letter, int count) in _parts)
        {
            int start = cursor.Position;
            if (count == 0)
            {
                if (letter == ' ') cursor.TakeSpaces();
                else if (!cursor.Take(letter) && letter is '/' or ':') cursor.TakeAny("./-");
            }
            else if (letter is 'z' or 'K')
            {
                if (!cursor.Take('Z') && cursor.TakeAny("+-") && cursor.TakeNumber(1, 4, out _) && cursor.Peek(1).IsDigit() && cursor.Take(':')) cursor.TakeNumber(2, 2, out _);
            }
            else if (letter == 't' || (letter is 'M' or 'd' && count > 2))
            {
                if (cursor.TakeWord().Length > 0 && letter == 'M' && _names.AbbreviatedMonthNames.Any(name => name.EndsWith(".", StringComparison.Ordinal)) && !_format.Contains("M.")) cursor.Take('.');
            }
            else
            {
                cursor.Position += Math.Min(cursor.CountDigits(), letter is 'f' or 'F' ? count : Math.Max(2, count));
            }

            if (cursor.Position == start && letter is not ('F' or 'K' or '.')) return 0;
        }

        return cursor.Position;
    }
}
