namespace PointVar.IO;

/// <summary>A time that a sampled line has, at whatever place.</summary>
/// <param name="Line">The line's index in the sample.</param>
internal sealed record FoundTime(TimePlace Place, Stamp Stamp, int Line, string Text, int Start, int End)
{
    /// <summary>Any more are in the message.</summary>
    private const int MaxPerLine = 6;

    /// <summary>A time with a name may come after a long message.</summary>
    private const int MaxLabelledStart = 20_000;

    public int WordsBefore => LogLine.WordsBefore(Text.AsSpan(), Start - LogLine.Padding(Text.AsSpan()));

    /// <summary>Whether only marks come before it, as in [1773479107] or #1773479107.</summary>
    public bool LeadsLine =>
        Place is StartPlace || Text.AsSpan(0, Start).TrimStart(" [(<*#+:@\"'".AsSpan()).IsEmpty && !IsInTrace;

    public bool IsInTrace => LogLine.IsIndented(Text.AsSpan()) || Continuations.StartsWithException(Text.AsSpan());

    public bool HasLooseZone => Stamp.Offset != Stamp.NoOffset && ZoneScanner.EndsLoosely(Text.AsSpan(0, End));

    public static List<FoundTime> In(string line, int index, StampReader stamps)
    {
        var found = new List<FoundTime>();
        ReadOnlySpan<char> text = line.AsSpan();
        int limit = Math.Min(line.Length, MaxLabelledStart);
        for (int start = 0; start < limit && found.Count < MaxPerLine; start++)
        {
            bool mayStart = char.IsLetterOrDigit(line[start]) && LogLine.TimeMayStartAt(text, start);
            bool isInReach = start < LogLine.MaxTimeStart || text.At(start - 1) is '=' or '"' or ':';
            if (mayStart && isInReach && At(line, index, start, stamps, found) is { } time)
            {
                found.Add(time);
                start = time.End;
            }
        }

        return found;
    }

    private static FoundTime? At(string line, int index, int start, StampReader given, List<FoundTime> earlier)
    {
        ReadOnlySpan<char> text = line.AsSpan();
        int length = Scan(text[start..], given, out StampReader stamps, out Stamp stamp);
        if (length == 0 || !LogLine.TimeMayEndAt(text, start + length))
        {
            return null;
        }

        TimePlace place = PlaceOf(text, start, start + length, stamps, stamp, earlier);
        bool isInReach = start < LogLine.MaxTimeStart || place is LabelPlace;
        return isInReach ? new FoundTime(place, stamp, index, line, start, start + length) : null;
    }

    /// <summary>Without -TimeFormat, the spellings that only logs have are tried too.</summary>
    private static int Scan(ReadOnlySpan<char> text, StampReader given, out StampReader stamps, out Stamp stamp)
    {
        stamps = given;
        int length = stamps.Scan(text, out stamp);
        if (length > 0 || !given.IsUsual || !text.At(1).IsDigit())
        {
            return length;
        }

        stamps = TerseTimes.Instance;
        length = stamps.Scan(text, out stamp);
        if (length > 0)
        {
            return length;
        }

        stamps = RecentNumbers.Instance;
        return stamps.Scan(text, out stamp);
    }

    private static TimePlace PlaceOf(
        ReadOnlySpan<char> line,
        int start,
        int end,
        StampReader stamps,
        Stamp stamp,
        List<FoundTime> earlier
    )
    {
        if (start <= LogLine.Start(line))
        {
            return new StartPlace(stamps, stamp.HasClock);
        }

        if (Labels.Before(line, start, end, out bool isHeading) is { } label)
        {
            return new LabelPlace(stamps, stamp.HasClock, label, isHeading);
        }

        char lead = line[start - 1];
        int ordinal = earlier.Count(time =>
            time.Text.AsSpan().At(time.Start - 1) == lead
            && (time.Place.Stamps, time.Stamp.Style, time.Stamp.HasClock) == (stamps, stamp.Style, stamp.HasClock)
        );
        return new LeadPlace(stamps, stamp.HasClock, lead, stamp.Style, ordinal);
    }
}
