namespace PointVar.IO;

/// <summary>The times that the sampled lines have at one place.</summary>
internal sealed class PlaceEvidence(FoundTime[] times)
{
    /// <summary>Fewer times may be equal by chance.</summary>
    private const int MinLinesToBeConstant = 3;

    /// <summary>A bare date is the record's own if so many of its lines have a time of day elsewhere.</summary>
    private const double MinClockApartShare = 0.8;

    // Further along than these, a bare date and a time that never changes are in the message.
    private const int MaxWordsBeforeBareDate = 1;
    private const int MaxWordsBeforeConstantTime = 4;

    /// <summary>The usual number of words before the time is this percentile, which leaves out messages.</summary>
    private const int UsualWordsPercentile = 90;

    /// <summary>Room for a later line's longer prefix, such as a thread's name with blanks.</summary>
    private const int SpareWords = 3;

    /// <summary>As much as summer time moves a zone.</summary>
    private const int MaxOffsetChange = 60;

    public FoundTime[] Times => times;

    public int Lines => times.Length;

    public bool HasClock => times[0].Place.HasClock;

    public string? Label => (times[0].Place as LabelPlace)?.Label;

    public bool LeadsLine => Mostly(time => time.LeadsLine);

    public bool IsConstant => Lines >= MinLinesToBeConstant && times.All(time => time.Stamp == times[0].Stamp);

    /// <summary>Whether it is a number that nothing calls a time, and that does not lead its line.</summary>
    public bool IsGuess => times[0].Place.Stamps is RecentNumbers && !LeadsLine && !IsNamedAsTime && !IsDigitDate;

    public bool IsNamedAsTime => Label is { } label && Labels.NamesMoment(label.Split(' ')[^1]);

    /// <summary>By its name, also in auditd's and CEF's words.</summary>
    public bool IsOwnTime =>
        Label is { } label && (label is "audit" or "rt" || ColumnNames.RankAsTime(label) <= TimeRank.OwnDate);

    /// <summary>As in End time: or expires=.</summary>
    public bool IsUnrelated => Label is { } label && ColumnNames.RankAsTime(label) == TimeRank.Unrelated;

    public bool IsClockApart =>
        !HasClock && times.Count(time => LogLine.HasClock(time.Text.AsSpan())) >= MinClockApartShare * Lines;

    /// <summary>A bare date, or a time that never changes, is in the message unless it leads the line.</summary>
    public bool IsInMessage
    {
        get
        {
            bool isLateDate = !HasClock && WordsBefore[^1] > MaxWordsBeforeBareDate;
            bool isLateConstant = IsConstant && !IsOwnTime && WordsBefore[0] > MaxWordsBeforeConstantTime;
            return !IsClockApart && WordsBefore[0] > 0 && (isLateDate || isLateConstant);
        }
    }

    /// <summary>Whether most lines name a zone, and a short offset is the same on all of them.</summary>
    public bool HasSteadyZone
    {
        get
        {
            int[] offsets = [.. times.Where(HasShortOffset).Select(time => (int)time.Stamp.Offset)];
            bool isSteady = offsets.Length == 0 || offsets.Max() - offsets.Min() <= MaxOffsetChange;
            return isSteady && Mostly(time => time.Stamp.Offset != Stamp.NoOffset);
        }
    }

    /// <summary>With a bound on how far along the time may be.</summary>
    public TimePlace Place =>
        times[0].Place is LeadPlace lead ? lead with { MaxWords = MaxWords(lead) } : times[0].Place;

    /// <summary>As in "Startzeit: 20260314090507". Few other numbers spell a date and a clock.</summary>
    private bool IsDigitDate => Label is not null && times.All(time => time.Stamp.Style != DateStyle.Number);

    /// <summary>For each line, in rising order.</summary>
    private int[] WordsBefore => field ??= [.. times.Select(time => time.WordsBefore).OrderBy(count => count)];

    public static List<PlaceEvidence> Of(IEnumerable<FoundTime> found) =>
        [.. found.GroupBy(time => time.Place, (_, times) => new PlaceEvidence([.. times.Where(IsFirstInLine())]))];

    public bool Mostly(Func<FoundTime, bool> holds) => 2 * times.Count(holds) > Lines;

    private static Func<FoundTime, bool> IsFirstInLine()
    {
        var lines = new HashSet<int>();
        return time => lines.Add(time.Line);
    }

    private static bool HasShortOffset(FoundTime time) => time.HasLooseZone && time.Text[time.End - 1].IsDigit();

    private int MaxWords(LeadPlace place)
    {
        int usual = WordsBefore[(Lines - 1) * UsualWordsPercentile / 100];

        // A blank comes before the times in messages too, so only the count of words tells them apart.
        bool isFixedWord = place.Lead == ' ' && usual == WordsBefore[0];
        if (isFixedWord)
        {
            return usual;
        }

        return IsClockApart ? int.MaxValue : usual + SpareWords;
    }
}
