namespace PointVar.IO;

/// <summary>Reads a zone that a record states apart from its time, as in tz="+0200" or a column utc_offset.</summary>
internal sealed class ZoneField(string name)
{
    /// <summary>Bounds the memory of the values that were looked up.</summary>
    private const int MaxRemembered = 2000;

    /// <summary>Longer than any zone's name.</summary>
    private const int MaxLength = 64;

    private const int MinutesPerQuarter = 15;

    /// <summary>Keys under which even a bare number is the distance ahead of UTC.</summary>
    private static readonly string[] OffsetKeys = ["utcoffset", "gmtoffset", "offsetutc", "utcdiff", "gmtoff"];

    private static readonly string[] ZoneKeys =
    [
        "tz",
        "dtz",
        "tzcd",
        "tzname",
        "tzoffset",
        "timezone",
        "timezoneid",
        "timezonename",
        "timezoneoffset",
        "zeitzone",
    ];

    /// <summary>These as often mean something else, so their values must leave no doubt.</summary>
    private static readonly string[] VagueKeys = ["zone", "offset"];

    private readonly string _key = ColumnNames.Key(name);
    private readonly Dictionary<string, short> _known = [];
    private string _last = "";
    private short _lastOffset = Stamp.NoOffset;

    public bool IsNamedAsZone => IsNamedAsOffset || ZoneKeys.Contains(_key) || VagueKeys.Contains(_key);

    private bool IsNamedAsOffset => Array.Exists(OffsetKeys, key => _key.StartsWith(key, StringComparison.Ordinal));

    /// <summary>Whether a value is a zone whatever its field is called.</summary>
    public static bool IsSurelyZone(string value) =>
        value is "UTC" or "GMT" or "Z" or ['+' or '-', _, _, ':', _, _] or ['+' or '-', '0' or '1', _, '0' or '3', '0']
        && Written(value) != Stamp.NoOffset;

    /// <summary>As in <see cref="Stamp.Offset"/>, and no offset if the text is no zone.</summary>
    public short Read(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.Length > MaxLength)
        {
            return Stamp.NoOffset;
        }

        if (!text.SequenceEqual(_last.AsSpan()))
        {
            _last = text.ToString();
            if (!_known.TryGetValue(_last, out _lastOffset))
            {
                _lastOffset = Parse(_last);
            }

            if (_known.Count < MaxRemembered)
            {
                _known[_last] = _lastOffset;
            }
        }

        return _lastOffset;
    }

    /// <summary>What could follow a clock: Z, +02:00, CET or GMT+1.</summary>
    public static short Written(string text)
    {
        var stamp = new Stamp { Offset = Stamp.NoOffset };
        var cursor = new Cursor(text.AsSpan());
        ZoneScanner.TakeZone(ref cursor, ref stamp);
        return cursor.Position == text.Length ? stamp.Offset : Stamp.NoOffset;
    }

    /// <summary>By an IANA or a Windows name.</summary>
    public static short Named(string text)
    {
        bool looksLikeName = text.Contains("/") || text.EndsWith(" Time", StringComparison.Ordinal);
        string standard = text.Replace(" Daylight Time", " Standard Time");
        return looksLikeName && WallClock.NamedZone(standard) is { } zone ? ZoneCodes.Of(zone) : Stamp.NoOffset;
    }

    /// <summary>Hours, minutes or seconds, told apart by size.</summary>
    private static short OfNumber(double number)
    {
        const int MaxMinutes = 60 * ZoneScanner.MaxOffsetHours;
        double minutes = Math.Abs(number) switch
        {
            <= ZoneScanner.MaxOffsetHours => 60 * number,
            <= MaxMinutes => number,
            _ => number / 60,
        };
        return Math.Abs(minutes) <= MaxMinutes && minutes % MinutesPerQuarter == 0 ? (short)minutes : Stamp.NoOffset;
    }

    private short Parse(string text)
    {
        bool isVague = !IsNamedAsOffset && !ZoneKeys.Contains(_key);
        if (Written(text) is var written and not Stamp.NoOffset && (!isVague || IsSurelyZone(text)))
        {
            return written;
        }

        if (!Numbers.WithPoint.TryRead(text.AsSpan(), out double number))
        {
            return Named(text);
        }

        // Elsewhere, programs disagree on the sign of minutes, and a bare 1 may be a zone's number.
        bool isSignedHours = !isVague && text[0] is '+' or '-' && Math.Abs(number) <= ZoneScanner.MaxOffsetHours;
        return IsNamedAsOffset || isSignedHours ? OfNumber(number) : Stamp.NoOffset;
    }
}
