namespace PointVar.IO;

/// <summary>Times in a .NET format. The format's parts also say where a time ends within a line.</summary>
internal sealed class FormattedTimes : StampReader
{
    /// <summary>The one-letter formats that have a whole date.</summary>
    private const string StandardFormats = "dDfFgGoOrRsu";

    private const string Specifiers = "yMdHhmsfFtzK";
    private const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;

    /// <summary>Longer than any format writes, so that a message is not parsed only to be refused.</summary>
    private const int MaxFormattedLength = 200;

    /// <summary>The length of +01:00.</summary>
    private const int OffsetLength = 6;

    private static readonly string[] UtcNames = ["Z", "GMT", "UTC"];

    /// <summary>A date that every culture's calendar can write.</summary>
    private static readonly DateTime TrialDate = new(2049, 12, 31);

    /// <summary>A leap year stands in for a missing one, which .NET would take from today's date.</summary>
    private static readonly string StandInYear = Invariant($"{Stamp.LeapYear}|");

    private readonly DateTimeFormatInfo _names;
    private readonly string _format;
    private readonly List<Part> _parts;
    private readonly bool _hasYear;
    private readonly bool _hasClock;
    private readonly bool _hasZone;
    private readonly bool _isUtc;

    /// <summary>Whether a month's name may end in a point that the format does not show, as in janv.</summary>
    private readonly bool _monthsHavePoints;

    public FormattedTimes(string format, CultureInfo culture)
    {
        _names = NamesOf(culture);
        bool isStandard = format.Length == 1 && StandardFormats.Contains(format);
        _format = isStandard ? _names.GetAllDateTimePatterns(format[0])[0] : format;
        _parts = Split(_format);
        if (!Has('M') || !Has('d') || !CanWrite())
        {
            throw ReadErrors.BadTimeFormat(format);
        }

        _hasYear = Has('y');
        _hasClock = Has('H') || Has('h');
        _hasZone = Has('z') || Has('K');

        string unquotedEnd = _format.TrimEnd('\'', '"');
        _isUtc = UtcNames.Any(name => unquotedEnd.EndsWith(name, StringComparison.Ordinal));
        _monthsHavePoints =
            !_format.Contains("M.")
            && _names.AbbreviatedMonthNames.Any(name => name.EndsWith(".", StringComparison.Ordinal));
    }

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        int length = Measure(text);
        return length > 0 && TryRead(text[..length], out stamp) ? length : 0;
    }

    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        if (text.Length > MaxFormattedLength || !TryParse(text.ToString(), out DateTimeOffset time))
        {
            return false;
        }

        stamp = new Stamp
        {
            Year = _hasYear ? (short)time.Year : Stamp.NoYear,
            Month = (byte)time.Month,
            Day = (byte)time.Day,
            Ticks = time.TimeOfDay.Ticks,
            Offset = _isUtc || IsZoneWritten(text) ? (short)time.Offset.TotalMinutes : Stamp.NoOffset,
            Detail = _hasClock ? Stamp.MinuteDetail : (byte)0,
        };
        return Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day);
    }

    /// <summary>The culture's names, with two-digit years read as everywhere else.</summary>
    private static DateTimeFormatInfo NamesOf(CultureInfo culture)
    {
        var names = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        if (names.Calendar is GregorianCalendar)
        {
            names.Calendar = new GregorianCalendar { TwoDigitYearMax = Stamp.FullYear(Stamp.CenturyPivot - 1) };
        }

        return names;
    }

    private static List<Part> Split(string format)
    {
        var parts = new List<Part>();
        char? openQuote = null;
        for (int i = 0; i < format.Length; i++)
        {
            char letter = format[i];
            if (letter == openQuote)
            {
                openQuote = null;
            }
            else if (openQuote is null && letter is '\'' or '"')
            {
                openQuote = letter;
            }
            else if (letter == '\\' && i + 1 < format.Length)
            {
                i++;
                parts.Add(Part.Literal(format[i]));
            }
            else if (openQuote is not null || Specifiers.IndexOf(letter) < 0)
            {
                parts.Add(Part.Literal(letter));
            }
            else if (i > 0 && format[i - 1] == letter && !parts[^1].IsLiteral)
            {
                parts[^1] = new Part(letter, parts[^1].Repeats + 1);
            }
            else
            {
                parts.Add(new Part(letter, Repeats: 1));
            }
        }

        return parts;
    }

    /// <summary>A slash or colon in a format stands for the culture's own separator.</summary>
    private static void SkipLiteral(ref Cursor cursor, char letter)
    {
        if (letter == ' ')
        {
            cursor.TakeSpaces();
        }
        else if (!cursor.Take(letter) && letter is '/' or ':')
        {
            cursor.TakeAny("./-");
        }
    }

    private static void SkipZone(ref Cursor cursor)
    {
        if (cursor.Take('Z'))
        {
            return;
        }

        bool hasHours = cursor.TakeAny("+-") && cursor.TakeNumber(1, 4, out _);
        if (hasHours && cursor.Peek(1).IsDigit() && cursor.Take(':'))
        {
            cursor.TakeNumber(2, 2, out _);
        }
    }

    private bool Has(char specifier) => _parts.Exists(part => part.Letter == specifier && !part.IsLiteral);

    private bool CanWrite()
    {
        try
        {
            _ = TrialDate.ToString(_format, _names);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private bool TryParse(string text, out DateTimeOffset time) =>
        _hasYear
            ? DateTimeOffset.TryParseExact(text, _format, _names, Styles, out time)
            : DateTimeOffset.TryParseExact(StandInYear + text, "yyyy'|'" + _format, _names, Styles, out time);

    /// <summary>A final K also matches no zone at all, so then the text's end must show one.</summary>
    private bool IsZoneWritten(ReadOnlySpan<char> text)
    {
        if (!_hasZone || _format[^1] != 'K')
        {
            return _hasZone;
        }

        ReadOnlySpan<char> trimmed = text.TrimEnd();
        ReadOnlySpan<char> end = trimmed[Math.Max(0, trimmed.Length - OffsetLength)..];
        return end.At(0) is '+' or '-' || end.At(1) is '+' or '-' || end.At(OffsetLength - 1) == 'Z';
    }

    /// <summary>The length of the text that has the format's shape, or 0.</summary>
    private int Measure(ReadOnlySpan<char> text)
    {
        var cursor = new Cursor(text);
        foreach (Part part in _parts)
        {
            int start = cursor.Position;
            Skip(ref cursor, part);
            if (cursor.Position == start && !part.IsOptional)
            {
                return 0;
            }
        }

        return cursor.Position;
    }

    private void Skip(ref Cursor cursor, Part part)
    {
        if (part.IsLiteral)
        {
            SkipLiteral(ref cursor, part.Letter);
        }
        else if (part.Letter is 'z' or 'K')
        {
            SkipZone(ref cursor);
        }
        else if (part.IsWord)
        {
            bool hasWord = cursor.TakeWord().Length > 0;
            if (hasWord && part.Letter == 'M' && _monthsHavePoints)
            {
                cursor.Take('.');
            }
        }
        else
        {
            cursor.Position += Math.Min(cursor.CountDigits(), part.MaxDigits);
        }
    }

    /// <summary>A run of one specifier, such as MMM, or a literal character.</summary>
    private readonly record struct Part(char Letter, int Repeats)
    {
        public bool IsLiteral => Repeats == 0;

        /// <summary>AM or PM, or the name of a month or weekday.</summary>
        public bool IsWord => Letter == 't' || (Letter is 'M' or 'd' && Repeats > 2);

        /// <summary>F and K may match nothing, and so may the point before an F.</summary>
        public bool IsOptional => Letter is 'F' or 'K' or '.';

        public int MaxDigits => Letter is 'f' or 'F' ? Repeats : Math.Max(2, Repeats);

        public static Part Literal(char letter) => new(letter, Repeats: 0);
    }
}
