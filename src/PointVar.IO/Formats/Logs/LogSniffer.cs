namespace PointVar.IO;

/// <summary>Finds where the lines of a plain log keep the time of their event, among any other times in them.</summary>
internal sealed class LogSniffer
{
    /// <summary>The commonest place must have under so many times the lines of one that is considered.</summary>
    private const int MaxSupportRatio = 2;

    /// <summary>A time that starts its lines needs less support, as the lines between may be a long message.</summary>
    private const int MaxSupportRatioAtLineStart = 10;

    /// <summary>Fewer lines with a time may be a banner, or a message that quotes one.</summary>
    private const int MinLinesToBeSure = 3;

    /// <summary>With fewer, the text is a log only if they lead their lines or few other lines lie between.</summary>
    private const int MaxLinesPerUnsureRecord = 5;

    /// <summary>A time gives way to a better one that nearly as many lines have, and takes its year from one.</summary>
    private const double MinRivalShare = 0.8;

    /// <summary>Bounds the search for further programs in one log.</summary>
    private const int MaxOtherPlaces = 5;

    private static readonly string[] ZoneKeys = ["tz", "dtz", "timezone", "timeZone", "time_zone", "utc_offset"];

    private readonly Head _head;
    private readonly ReadOptions _options;
    private readonly List<string> _lines = [];
    private readonly List<FoundTime> _found = [];

    public LogSniffer(Head head, ReadOptions options)
    {
        _head = head;
        _options = options;
        int timedLines = 0;
        foreach (string line in head.Lines.TakeWhile(_ => timedLines < Limits.SampleRows))
        {
            string plain = ColourCodes.AreIn(line.AsSpan()) ? ColourCodes.Without(line.AsSpan()).ToString() : line;
            List<FoundTime> times = FoundTime.In(plain, _lines.Count, options.Stamps);
            timedLines += Math.Sign(times.Count);
            _found.AddRange(times);
            _lines.Add(plain);
        }
    }

    /// <summary>The lines that were sampled, without colour codes.</summary>
    public IReadOnlyList<string> Lines => _lines;

    /// <summary>The times of the place that was chosen. Null if the lines have no times of their own.</summary>
    public PlaceEvidence? Best()
    {
        PlaceEvidence? best = Choose(_found);
        return best is null || best.IsInMessage || !ExplainsEnough(best) ? null : best;
    }

    /// <summary>The year of a first record that has none, if the banner above it has that day's date.</summary>
    public int? YearInBanner(FoundTime first) =>
        _found
            .Where(time => time.Line < first.Line && first.Stamp.Year == Stamp.NoYear)
            .Select(time => (int?)LogAnchor.YearNear(first.Stamp, time.Stamp))
            .LastOrDefault(year => year is not null);

    public LogAnchor AnchorAt(PlaceEvidence best)
    {
        var anchor = new LogAnchor(best.Place)
        {
            IsClockApart = best.IsClockApart,
            IgnoresLooseZones = !best.HasSteadyZone,
            YearPlace = _options.Year is null ? FindYear(best) : null,
            ZoneKey = best.Label is null ? null : Array.Find(ZoneKeys, key => best.Mostly(time => HasZone(time, key))),
            IsColoured = _head.Lines.Take(_lines.Count).Any(line => ColourCodes.AreIn(line.AsSpan())),
        };

        // Under a heading such as "Start time:" comes a command's output, whose lines may start with anything.
        return best.Place is LabelPlace { IsHeading: true } ? anchor : WithOtherPlaces(anchor);
    }

    /// <summary>Of the places where many lines have a time, the earliest whose times change and have a clock.</summary>
    private static PlaceEvidence? Choose(IReadOnlyList<FoundTime> found)
    {
        // A stack trace may hold more times than the records do, and a message more numbers.
        List<PlaceEvidence> places = PlaceEvidence.Of(found);
        places = Preferring(places, place => !place.Mostly(time => time.IsInTrace));
        int maxLines = Preferring(places, place => !place.IsGuess).Select(place => place.Lines).DefaultIfEmpty().Max();
        return places
            .Where(IsCommon)
            .OrderBy(place => place.IsGuess)
            .ThenBy(GivesWayToChangingTime)
            .ThenByDescending(place => place.HasClock || (place.IsOwnTime && place.IsClockApart))
            .ThenBy(place => place.IsUnrelated)
            .ThenBy(GivesWayToOwnTime)
            .ThenByDescending(place => place.Place is LabelPlace { IsHeading: true } ? place.Lines : int.MaxValue)
            .ThenBy(place => place.Times.Average(time => time.Start))
            .FirstOrDefault();

        bool IsCommon(PlaceEvidence place)
        {
            bool isSureStart = place.LeadsLine && place.Lines >= MinLinesToBeSure;
            return (isSureStart ? MaxSupportRatioAtLineStart : MaxSupportRatio) * place.Lines > maxLines;
        }

        bool HasRival(PlaceEvidence place, Func<PlaceEvidence, bool> isBetter) =>
            places.Exists(rival => rival.HasClock && rival.Lines >= MinRivalShare * place.Lines && isBetter(rival));

        // A busy log may write a whole sample within one second, and a bare date is the same all day.
        bool GivesWayToChangingTime(PlaceEvidence place) =>
            place.IsConstant
            && !(place.IsOwnTime && !place.HasClock)
            && !(place.LeadsLine && place.HasClock && place.Times[0].Stamp.Detail >= Stamp.SecondDetail)
            && HasRival(place, rival => !rival.IsConstant);

        bool GivesWayToOwnTime(PlaceEvidence place) =>
            !place.IsOwnTime && IsInKeyedLine(place) && HasRival(place, rival => rival.IsOwnTime && !rival.IsConstant);
    }

    /// <summary>Whether the time is a value, or within one, in a line of JSON or of key=value pairs.</summary>
    private static bool IsInKeyedLine(PlaceEvidence place) =>
        place.Mostly(time => time.Text.AsSpan(0, time.Start).IndexOfAny('=', '{') >= 0);

    private static List<PlaceEvidence> Preferring(List<PlaceEvidence> places, Predicate<PlaceEvidence> isPreferred) =>
        places.Exists(isPreferred) ? places.FindAll(isPreferred) : places;

    private static bool HasZone(FoundTime time, string key) =>
        new ZoneField(key).Read(Labels.ValueOf(time.Text.AsSpan(), key)) != Stamp.NoOffset;

    /// <summary>The likes of a leading time, "ts": and an access log's, which no message's second line has.</summary>
    private static bool IsAnotherProgram(PlaceEvidence place) =>
        place.HasClock
        && !place.IsInMessage
        && place.Place switch
        {
            LabelPlace label => !label.IsHeading && ColumnNames.RankAsTime(label.Label) == TimeRank.OwnTime,
            LeadPlace { Lead: '[', Style: DateStyle.DayThenName } => true,
            _ => place.LeadsLine && place.Lines >= MinLinesToBeSure,
        };

    /// <summary>A few dates do not make a log of prose, or of lines that have only a clock or an uptime.</summary>
    private bool ExplainsEnough(PlaceEvidence best)
    {
        string[] own = [.. _lines.Where(line => line.Length > 0 && !Continuations.IsTraceLine(line.AsSpan()))];
        if (best.IsGuess)
        {
            return best.Lines > 1 && best.Lines >= MinRivalShare * own.Length && !best.IsConstant;
        }

        bool hasOnlyClocks = own.Count(line => LogLine.StartsWithClock(line.AsSpan())) > MaxSupportRatio * best.Lines;
        bool isSure = best.Lines >= MinLinesToBeSure || (best.LeadsLine && best.HasClock);
        bool isSparse =
            own.Length > MaxLinesPerUnsureRecord * best.Lines
            && !(best.Place is LabelPlace { IsHeading: true } && best.Lines > 1);
        return !hasOnlyClocks && (isSure || !isSparse);
    }

    /// <summary>A date of the same day that nearly every line has. One in the future is something else's.</summary>
    private TimePlace? FindYear(PlaceEvidence best)
    {
        if (!best.Mostly(time => time.Stamp.Year == Stamp.NoYear))
        {
            return null;
        }

        Dictionary<int, Stamp> yearless = best.Times.ToDictionary(time => time.Line, time => time.Stamp);
        bool GivesYear(FoundTime time) =>
            yearless.TryGetValue(time.Line, out Stamp own)
            && LogAnchor.YearNear(own, time.Stamp) <= _head.Written.AddDays(1).Year;

        return PlaceEvidence
            .Of(_found)
            .Where(place => place.Times.Count(GivesYear) >= MinRivalShare * best.Lines)
            .Select(place => place.Place)
            .FirstOrDefault();
    }

    private LogAnchor WithOtherPlaces(LogAnchor anchor)
    {
        StampReader[] spellings = _options.Stamps.IsUsual ? [_options.Stamps, TerseTimes.Instance] : [_options.Stamps];
        anchor = anchor with { OtherPlaces = [.. spellings.Select(StartPlace.Loose)] };
        while (anchor.OtherPlaces.Length <= MaxOtherPlaces)
        {
            LogAnchor known = anchor;
            bool IsUnread(FoundTime time) =>
                time.Text[0] is not (' ' or '\t') && !known.TryRead(time.Text.AsSpan(), out _, out _);

            List<FoundTime> unread = _found.FindAll(IsUnread);
            if (PlaceEvidence.Of(unread).Find(IsAnotherProgram) is not { } other)
            {
                break;
            }

            anchor = anchor with { OtherPlaces = [.. anchor.OtherPlaces, other.Place] };
        }

        return anchor;
    }
}
