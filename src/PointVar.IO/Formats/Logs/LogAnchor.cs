using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Where in a line a plain log keeps the time of its event.</summary>
internal sealed class LogAnchor(StampReader stamps, LogAnchor.Place place, int mostWords)
{
    private const char LineStart = '\n';

    /// <summary>A record's own time comes before its message.</summary>
    private const int FurthestStart = 400;

    /// <summary>Whether times are like log4j's 09:30:00,123 followed by a blank, where the comma is no delimiter.</summary>
    public bool HasCommaFraction { get; private init; }

    /// <summary>Whether the place has only a date, and the time of day is elsewhere in the line.</summary>
    private bool IsClockApart { get; init; }

    /// <summary>Whether few lines name a zone, so that a word such as EST or WEST belongs to the message.</summary>
    private bool IgnoresZoneWords { get; init; }

    public static LogAnchor AtStart(StampReader stamps) => new(stamps, new(LineStart, default, true, 0), 0);

    /// <summary>
    /// Of the places at which many lines have a time, the earliest whose times change and have a clock. A time that
    /// starts its line needs less support, since the lines between may be a long message.
    /// </summary>
    public static LogAnchor? Find(string[] lines, StampReader stamps)
    {
        List<IGrouping<Place, Sighting>> places = [.. lines.Take(Limits.SampleRows).SelectMany(line => Sightings(line, stamps)).GroupBy(sighting => sighting.Place)];
        if (places.Count == 0) return null;
        int most = places.Max(group => group.Count());
        bool Changes(IGrouping<Place, Sighting> group) => group.Count() < 3 || group.Any(sighting => sighting.Stamp != group.First().Stamp);
        IGrouping<Place, Sighting> best = places.Where(group => (group.Key.Lead == LineStart ? 10 : 2) * group.Count() > most)
            .OrderBy(group => (!Changes(group) && places.Exists(other => Changes(other) && other.Key.HasClock && other.Count() >= 0.9 * group.Count()), !group.Key.HasClock, group.Average(sighting => sighting.Start))).First();
        int[] words = [.. best.Select(sighting => sighting.Words).OrderBy(count => count)];

        // A bare date, or a time that never changes, is in the message unless it leads the line.
        bool isClockApart = !best.Key.HasClock && 10 * best.Count(sighting => sighting.LineHasClock) >= 8 * words.Length;
        if (words[0] > 0 && !isClockApart && ((!best.Key.HasClock && words[^1] > 1) || (!Changes(best) && words[0] > 4))) return null;
        int usual = words[(words.Length - 1) * 9 / 10];
        return new(stamps, best.Key, best.Key.Lead == ' ' && usual == words[0] ? usual : isClockApart ? int.MaxValue : usual + 3)
        {
            HasCommaFraction = 2 * best.Count(sighting => sighting.HasCommaFraction) > words.Length,
            IsClockApart = isClockApart,
            IgnoresZoneWords = 2 * best.Count(sighting => sighting.Stamp.Offset != Stamp.NoOffset) <= words.Length,
        };
    }

    /// <param name="end">Where the time ends in the line.</param>
    [MethodImpl(Arithmetic.Hot)]
    public bool TryRead(ReadOnlySpan<char> line, out Stamp stamp, out int end)
    {
        if (!TryReadAtPlace(line, out stamp, out end)) return false;
        if (IgnoresZoneWords && char.IsLetter(line[end - 1]) && line[end - 1] != 'Z' && !line[..end].EndsWith("UTC".AsSpan())) stamp.Offset = Stamp.NoOffset;
        return !IsClockApart || TakeFirstClock(line, ref stamp);
    }

    private static bool TakeFirstClock(ReadOnlySpan<char> line, ref Stamp stamp)
    {
        for (int start = 0; start + 8 <= line.Length; start++)
        {
            var cursor = new Cursor(line[start..]);
            if (cursor.CountDigits() == 2 && line[start + 2] == ':' && line[start + 5] == ':' && !line.At(start - 1).IsDigit()) return ClockScanner.TakeClock(ref cursor, ref stamp);
        }

        return false;
    }

    /// <summary>A day or month of one digit may be padded with a blank.</summary>
    private static int Padding(ReadOnlySpan<char> line) => line.At(0) == ' ' && line.At(1).IsDigit() && !line.At(2).IsDigit() ? 1 : 0;

    [MethodImpl(Arithmetic.Hot)]
    private bool TryReadAtPlace(ReadOnlySpan<char> line, out Stamp stamp, out int end)
    {
        if (place.Lead == LineStart) return (end = Padding(line) + stamps.Scan(line[Padding(line)..], out stamp)) > 1 && stamp.HasClock == place.HasClock && EndsCleanly(line, end);
        (stamp, end) = (default, 0);
        int limit = Math.Min(line.Length, FurthestStart);
        for (int start = 0, passed = 0; line[start..limit].IndexOf(place.Lead) is >= 0 and var found;)
        {
            start += found + 1;
            end = start + stamps.Scan(line[start..], out stamp);
            if (end == start) continue;
            if (stamp.Style == place.Style && stamp.HasClock == place.HasClock && EndsCleanly(line, end) && passed++ == place.Ordinal) return WordsBefore(line, start) <= mostWords;
            start = Math.Min(limit, end);
        }

        return false;
    }

    private static List<Sighting> Sightings(string line, StampReader stamps)
    {
        var found = new List<Sighting>();
        ReadOnlySpan<char> text = line.AsSpan();
        for (int start = 0; start < Math.Min(line.Length, FurthestStart) && found.Count < 4; start++)
        {
            char lead = start <= Padding(text) ? LineStart : line[start - 1];
            if (!char.IsLetterOrDigit(line[start]) || !MayLead(text, start)) continue;
            int end = start + stamps.Scan(text[start..], out Stamp stamp);
            if (end == start) continue;
            var kind = new Place(lead, lead == LineStart ? default : stamp.Style, stamp.HasClock, 0);
            Stamp spare = default;
            int comma = text[start..end].LastIndexOf(',');
            bool hasCommaFraction = comma > 0 && line[start + comma + 1].IsDigit() && text.At(start + comma - 3) == ':' && text.At(end) is not (',' or '\0');
            if (EndsCleanly(text, end)) found.Add(new(kind with { Ordinal = found.Count(earlier => earlier.Place with { Ordinal = 0 } == kind) }, stamp, start, WordsBefore(text, start - Padding(text)), hasCommaFraction, stamp.HasClock || TakeFirstClock(text, ref spare)));
            start = end;
        }

        return found;
    }

    /// <summary>Not within a word, a number or a path. A colour code ends in m, and klog puts a level's letter first.</summary>
    private static bool MayLead(ReadOnlySpan<char> line, int start) => start == 0 || line[start - 1] switch
    {
        '_' or '/' or '\\' or '.' => false,
        '-' => line.At(start - 2) is ' ' or ']',
        'm' => line[..start].LastIndexOf('\x1B') is >= 0 and var escape && start - escape < 12,
        var lead => !char.IsLetterOrDigit(lead) || (start == 1 && char.IsUpper(lead) && line[start].IsDigit()),
    };

    private static bool EndsCleanly(ReadOnlySpan<char> line, int end) =>
        line.At(end) is var next && !char.IsLetterOrDigit(next) && next is not ('_' or '/' or '\\') && !(next == '.' && char.IsLetter(line.At(end + 1)));

    /// <summary>A deeply indented line counts as far along, so that a time within a stack trace is not taken.</summary>
    private static int WordsBefore(ReadOnlySpan<char> line, int start)
    {
        int words = line is ['\t', ..] or [' ', ' ', ' ', ' ', ..] && !line[..start].IsWhiteSpace() ? 20 : 0;
        for (int i = 1; i < start; i++)
            if (line[i] is ' ' or '\t' && line[i - 1] is not (' ' or '\t')) words++;
        return words;
    }

    /// <summary>The character before a time, the kind of time, and how many like it come earlier in the line.</summary>
    internal readonly record struct Place(char Lead, DateStyle Style, bool HasClock, int Ordinal);

    private sealed record Sighting(Place Place, Stamp Stamp, int Start, int Words, bool HasCommaFraction, bool LineHasClock);
}
