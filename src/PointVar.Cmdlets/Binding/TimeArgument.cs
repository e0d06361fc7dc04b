namespace PointVar.Cmdlets;

/// <summary>A time as the user gave it. If it names no zone, its instant may have to wait for a pattern.</summary>
internal sealed class TimeArgument
{
    /// <summary>The readers' messages name a line, and an argument has only one.</summary>
    private const int Line = 1;

    private readonly string _parameter;
    private readonly Stamp _stamp;

    /// <summary>Text is read as the events' own times are.</summary>
    public TimeArgument(string parameter, object value, ReadOptions options)
    {
        _parameter = parameter;
        string text = Bind.Text(value);
        Stamp stamp = Bind.Unwrap(value) switch
        {
            DateTime time => Stamp.Of(time),
            DateTimeOffset time => Stamp.Of(time.UtcDateTime),
            _ => Parse(text, options.Stamps),
        };
        _stamp = stamp.Style == DateStyle.Unordered ? OrderDayAndMonth(stamp, text, options) : stamp;
    }

    public bool NeedsZone => !_stamp.HasZone;

    /// <summary>Null if the parameter was not given.</summary>
    public static TimeArgument? Optional(string parameter, object? value, ReadOptions options) =>
        value is null ? null : new TimeArgument(parameter, value, options);

    /// <param name="zone">The zone of a time that names none; null for the machine's.</param>
    public long UtcTicks(TimeZoneInfo? zone)
    {
        if (_stamp.Offset == Stamp.VagueOffset && zone is null)
        {
            throw ReadErrors.VagueZone($"-{_parameter}", Line);
        }

        return new WallClock(zone).ToUtc(_stamp);
    }

    private Stamp Parse(string text, StampReader reader)
    {
        if (TryReadWithYear(reader, text, out Stamp stamp) || TryReadWithYear(StampReader.Usual, text, out stamp))
        {
            return stamp;
        }

        throw CmdletErrors.NotATime(_parameter, text);
    }

    private static bool TryReadWithYear(StampReader reader, string text, out Stamp stamp) =>
        reader.TryRead(text.AsSpan(), out stamp) && stamp.Year != Stamp.NoYear;

    /// <summary>Settles a date such as 03/04/2026, by its own numbers or by -Culture.</summary>
    private Stamp OrderDayAndMonth(Stamp stamp, string text, ReadOptions options)
    {
        var order = new DateOrder($"-{_parameter}", options.Culture);
        order.Observe(stamp, Line);
        order.Conclude();
        order.AdoptOrFail(DateOrders.None);
        if (!DateOrder.TryApply(stamp, order.Settled, out Stamp ordered))
        {
            throw ReadErrors.BadValue($"-{_parameter}", text, "a date in that culture");
        }

        return ordered;
    }
}
