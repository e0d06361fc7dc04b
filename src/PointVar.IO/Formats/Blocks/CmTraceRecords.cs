namespace PointVar.IO;

/// <summary>
/// Records whose message comes first, over any number of lines. The month is always first, and the number after the
/// clock is a bias: the minutes that UTC is ahead.
/// </summary>
internal sealed class CmTraceRecords(LineReader lines, Table table) : NamedRecords(table)
{
    private const string ClientStart = "<![LOG[";
    private const string ClientEnd = "]LOG]!><";
    private const string ServerEnd = "$$<";

    private static readonly string[] ClientFields = ["component", "context", "type", "thread", "file"];

    private Stamp _stamp;
    private bool _hasTime;

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => lines.Current;

    public override bool IsBroken => !_hasTime;

    public override bool IsForeign => !Text.StartsWith(ClientStart.AsSpan()) && !EndsRecord(Text);

    public static bool EndsRecord(ReadOnlySpan<char> line) =>
        line.IndexOf(ClientEnd.AsSpan()) >= 0
        || (line.IndexOf(ServerEnd.AsSpan()) >= 0 && line.IndexOf("><thread=".AsSpan()) >= 0);

    public override bool TryReadStamp(int column, StampReader reader, out Stamp stamp)
    {
        stamp = _stamp;
        return true;
    }

    public override bool Next()
    {
        if (!lines.NextWritten())
        {
            return false;
        }

        ClearFields();
        _hasTime = JoinUpToEnd() && (Text.IndexOf(ClientEnd.AsSpan()) >= 0 ? ReadClient() : ReadServer());
        return true;
    }

    private static ReadOnlySpan<char> Attribute(ReadOnlySpan<char> tag, string name)
    {
        int start = tag.IndexOf($"{name}=\"".AsSpan());
        ReadOnlySpan<char> rest = start < 0 ? default : tag[(start + name.Length + 2)..];
        return rest[..Math.Max(0, rest.IndexOf('"'))];
    }

    /// <summary>The bias may be missing, and a negative one is also written as +-60 or --60.</summary>
    private static bool TryReadTime(ReadOnlySpan<char> date, ReadOnlySpan<char> time, out Stamp stamp)
    {
        bool isDate =
            DateScanner.Scan(date, out stamp) > 0
            && (stamp.Style != DateStyle.Unordered || DateOrder.TryApply(stamp, DateOrders.MonthFirst, out stamp));
        var cursor = new Cursor(time);
        if (!isDate || !ClockScanner.LooksLikeClock(cursor, false) || !ClockScanner.TakeClock(ref cursor, ref stamp))
        {
            return false;
        }

        bool hasSign = cursor.TakeAny("+-");
        cursor.TakeAny("+-");
        bool isNegative = cursor.Peek(-1) == '-';
        if (hasSign && cursor.TakeNumber(1, 3, out int bias) && bias <= 60 * ZoneScanner.MaxOffsetHours)
        {
            stamp.Offset = (short)(isNegative ? bias : -bias);
        }

        return cursor.Next == '\0';
    }

    /// <summary>False if another record starts first, or the text ends.</summary>
    private bool JoinUpToEnd()
    {
        bool hasEnd = EndsRecord(Text);
        while (!hasEnd)
        {
            LineReader.Extent before = lines.Mark;
            if (!lines.Extend(out ReadOnlySpan<char> added) || added.StartsWith(ClientStart.AsSpan()))
            {
                lines.Mark = before;
                return false;
            }

            hasEnd = EndsRecord(added);
        }

        return true;
    }

    private bool ReadClient()
    {
        int end = Text.LastIndexOf(ClientEnd.AsSpan());
        ReadOnlySpan<char> tag = Text[end..];
        ReadOnlySpan<char> date = Attribute(tag, "date");
        ReadOnlySpan<char> time = Attribute(tag, "time");
        SetField("timestamp", $"{date.ToString()} {time.ToString()}".AsSpan());
        SetField("Message", Text.StartsWith(ClientStart.AsSpan()) ? Text[ClientStart.Length..end] : Text[..end]);
        foreach (string name in ClientFields)
        {
            SetField(name, Attribute(tag, name));
        }

        return TryReadTime(date, time, out _stamp);
    }

    /// <summary>The message, and then the component, the time and the thread, each in angle brackets.</summary>
    private bool ReadServer()
    {
        int end = Text.LastIndexOf(ServerEnd.AsSpan());
        string[] tags = Text[(end + ServerEnd.Length)..].TrimEnd("> ".AsSpan()).ToString().Split(["><"], 4, default);
        if (tags is not [var component, var time, var thread, ..])
        {
            return false;
        }

        SetField("timestamp", time.AsSpan());
        SetField("Message", Text[..end].TrimEnd("~ ".AsSpan()));
        SetField("component", component.AsSpan());
        SetField("thread", thread.Split('=', ' ').ElementAtOrDefault(1).AsSpan());

        // Older servers write the C library's spelling, and the zone's name after it.
        return time.Split(' ') is [var date, var clock]
            ? TryReadTime(date.AsSpan(), clock.AsSpan(), out _stamp)
            : DateScanner.Scan(time.AsSpan(), out _stamp) > 0;
    }
}
