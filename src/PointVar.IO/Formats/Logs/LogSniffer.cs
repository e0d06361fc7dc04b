namespace PointVar.IO;

/// <summary>Finds where the lines of a plain log keep the time of their event, among any other times in them.</summary>
internal static class LogSniffer
{
    /// <summary>Any more are in the message.</summary>
    private const int MaxTimesPerLine = 4;

    /// <summary>The commonest place must have under so many times the lines of one that is considered.</summary>
    private const int MaxSupportRatio = 2;

    /// <summary>A time that starts its line needs less support, as the lines between may be a long message.</summary>
    private const int MaxSupportRatioAtLineStart = 10;

    /// <summary>Fewer times may be equal by chance.</summary>
    private const int MinLinesToBeConstant = 3;

    /// <summary>A constant time gives way to a changing one that nearly as many lines have.</summary>
    private const double MinRivalShare = 0.9;

    /// <summary>A bare date is the record's own if so many of its lines have a time of day elsewhere.</summary>
    private const int MinClockApartPercent = 80;

    // Further along than these, a bare date and a time that never changes are in the message.
    private const int MaxWordsBeforeBareDate = 1;
    private const int MaxWordsBeforeConstantTime = 4;

    /// <summary>The usual number of words before the time is this percentile, which leaves out messages.</summary>
    private const int UsualWordsPercentile = 90;

    /// <summary>Room for a later line's longer prefix, such as a thread's name with blanks.</summary>
    private const int SpareWords = 3;

    /// <summary>Null if the lines have no times of their own.</summary>
    public static LogAnchor? Find(string[] lines, StampReader stamps)
    {
        List<Candidate> candidates =
        [
            .. lines
                .Take(Limits.SampleRows)
                .SelectMany(line => TimesIn(line, stamps))
                .GroupBy(time => time.Place, (place, times) => new Candidate(place, [.. times])),
        ];
        if (candidates.Count == 0)
        {
            return null;
        }

        Candidate best = Choose(candidates);
        int[] wordsBefore = [.. best.Times.Select(time => time.WordsBefore).OrderBy(count => count)];
        int linesWithClock = best.Times.Count(time => time.LineHasClock);
        bool isClockApart = !best.Place.HasClock && 100 * linesWithClock >= MinClockApartPercent * best.Lines;
        if (!isClockApart && IsInMessage(best, wordsBefore))
        {
            return null;
        }

        return new LogAnchor(stamps, best.Place, MaxWords(best.Place, wordsBefore, isClockApart))
        {
            HasCommaFraction = best.Mostly(time => time.HasCommaFraction),
            IsClockApart = isClockApart,
            IgnoresZoneWords = !best.Mostly(time => time.Stamp.Offset != Stamp.NoOffset),
        };
    }

    /// <summary>Of the places where many lines have a time, the earliest whose times change and have a clock.</summary>
    private static Candidate Choose(List<Candidate> candidates)
    {
        int maxLines = candidates.Max(candidate => candidate.Lines);
        return candidates
            .Where(IsCommon)
            .OrderBy(GivesWayToChangingTime)
            .ThenByDescending(candidate => candidate.Place.HasClock)
            .ThenBy(candidate => candidate.Times.Average(time => time.Start))
            .First();

        bool IsCommon(Candidate candidate)
        {
            int ratio = candidate.Place.Lead == LogAnchor.LineStart ? MaxSupportRatioAtLineStart : MaxSupportRatio;
            return ratio * candidate.Lines > maxLines;
        }

        bool GivesWayToChangingTime(Candidate candidate) =>
            candidate.IsConstant
            && candidates.Exists(rival =>
                !rival.IsConstant && rival.Place.HasClock && rival.Lines >= MinRivalShare * candidate.Lines
            );
    }

    /// <summary>A bare date, or a time that never changes, is in the message unless it leads the line.</summary>
    /// <param name="wordsBefore">For each line, in rising order.</param>
    private static bool IsInMessage(Candidate candidate, int[] wordsBefore)
    {
        bool everLeadsLine = wordsBefore[0] == 0;
        bool isLateDate = !candidate.Place.HasClock && wordsBefore[^1] > MaxWordsBeforeBareDate;
        bool isLateConstant = candidate.IsConstant && wordsBefore[0] > MaxWordsBeforeConstantTime;
        return !everLeadsLine && (isLateDate || isLateConstant);
    }

    /// <param name="wordsBefore">For each line, in rising order.</param>
    private static int MaxWords(LogAnchor.Place place, int[] wordsBefore, bool isClockApart)
    {
        int usual = wordsBefore[(wordsBefore.Length - 1) * UsualWordsPercentile / 100];

        // A blank comes before the times in messages too, so only the count of words tells them apart.
        bool isFixedWord = place.Lead == ' ' && usual == wordsBefore[0];
        if (isFixedWord)
        {
            return usual;
        }

        return isClockApart ? int.MaxValue : usual + SpareWords;
    }

    private static List<FoundTime> TimesIn(string line, StampReader stamps)
    {
        var found = new List<FoundTime>();
        ReadOnlySpan<char> text = line.AsSpan();
        int limit = Math.Min(line.Length, LogLine.MaxTimeStart);
        for (int start = 0; start < limit && found.Count < MaxTimesPerLine; start++)
        {
            if (!char.IsLetterOrDigit(line[start]) || !LogLine.TimeMayStartAt(text, start))
            {
                continue;
            }

            int end = start + stamps.Scan(text[start..], out Stamp stamp);
            if (end > start && LogLine.TimeMayEndAt(text, end))
            {
                var time = new FoundTime(PlaceOf(text, start, stamp, found), stamp, start)
                {
                    WordsBefore = LogLine.WordsBefore(text, start - LogLine.Padding(text)),
                    HasCommaFraction = HasCommaFraction(text, start, end),
                    LineHasClock = stamp.HasClock || HasClock(text),
                };
                found.Add(time);
            }

            start = end;
        }

        return found;
    }

    /// <summary>At the start of a line, times of every style share one place.</summary>
    private static LogAnchor.Place PlaceOf(ReadOnlySpan<char> line, int start, Stamp stamp, List<FoundTime> earlier)
    {
        char lead = start <= LogLine.Padding(line) ? LogAnchor.LineStart : line[start - 1];
        DateStyle style = lead == LogAnchor.LineStart ? default : stamp.Style;
        var kind = new LogAnchor.Place(lead, style, stamp.HasClock, Ordinal: 0);
        int ordinal = earlier.Count(time => (time.Place with { Ordinal = 0 }) == kind);
        return kind with { Ordinal = ordinal };
    }

    /// <summary>As in 09:30:00,123 followed by neither a comma nor the line's end.</summary>
    private static bool HasCommaFraction(ReadOnlySpan<char> line, int start, int end)
    {
        int comma = start + line[start..end].LastIndexOf(',');
        bool followsSeconds = comma > start && line.At(comma - ":ss".Length) == ':';
        return followsSeconds && line.At(comma + 1).IsDigit() && line.At(end) is not (',' or '\0');
    }

    private static bool HasClock(ReadOnlySpan<char> line)
    {
        Stamp unused = default;
        return LogLine.TryTakeFirstClock(line, ref unused);
    }

    private sealed record FoundTime(LogAnchor.Place Place, Stamp Stamp, int Start)
    {
        public required int WordsBefore { get; init; }

        public required bool HasCommaFraction { get; init; }

        public required bool LineHasClock { get; init; }
    }

    /// <summary>The times that the sampled lines have at one place.</summary>
    private sealed record Candidate(LogAnchor.Place Place, FoundTime[] Times)
    {
        public int Lines => Times.Length;

        public bool IsConstant => Lines >= MinLinesToBeConstant && Times.All(time => time.Stamp == Times[0].Stamp);

        public bool Mostly(Func<FoundTime, bool> holds) => 2 * Times.Count(holds) > Lines;
    }
}
