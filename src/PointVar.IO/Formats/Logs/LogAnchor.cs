using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Where in a line a plain log keeps the time of its event.</summary>
/// <param name="maxWords">A time with more words before it is in a message.</param>
internal sealed class LogAnchor(StampReader stamps, LogAnchor.Place place, int maxWords)
{
    /// <summary>Stands for the character before a time that starts its line.</summary>
    public const char LineStart = '\n';

    /// <summary>Whether times are like log4j's 09:30:00,123 before a blank, where the comma is no delimiter.</summary>
    public bool HasCommaFraction { get; init; }

    /// <summary>Whether the place has only a date, and the time of day is elsewhere in the line.</summary>
    public bool IsClockApart { get; init; }

    /// <summary>Whether few lines name a zone, so that a word such as EST or WEST belongs to the message.</summary>
    public bool IgnoresZoneWords { get; init; }

    public static LogAnchor AtStart(StampReader stamps) =>
        new(stamps, new Place(LineStart, Style: default, HasClock: true, Ordinal: 0), maxWords: 0);

    /// <param name="end">Where the time ends in the line.</param>
    [MethodImpl(Arithmetic.Hot)]
    public bool TryRead(ReadOnlySpan<char> line, out Stamp stamp, out int end)
    {
        bool isRead =
            place.Lead == LineStart
                ? TryReadAtStart(line, out stamp, out end)
                : TryReadWithin(line, out stamp, out end);
        if (!isRead)
        {
            return false;
        }

        if (IgnoresZoneWords && EndsWithZoneWord(line[..end]))
        {
            stamp.Offset = Stamp.NoOffset;
        }

        return !IsClockApart || LogLine.TryTakeFirstClock(line, ref stamp);
    }

    /// <summary>Z and UTC are never words of a message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EndsWithZoneWord(ReadOnlySpan<char> time) =>
        char.IsLetter(time[^1]) && time[^1] != 'Z' && !time.EndsWith("UTC".AsSpan());

    [MethodImpl(Arithmetic.Hot)]
    private bool TryReadAtStart(ReadOnlySpan<char> line, out Stamp stamp, out int end)
    {
        int start = LogLine.Padding(line);
        end = start + stamps.Scan(line[start..], out stamp);
        return end > 1 && stamp.HasClock == place.HasClock && LogLine.TimeMayEndAt(line, end);
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryReadWithin(ReadOnlySpan<char> line, out Stamp stamp, out int end)
    {
        stamp = default;
        end = 0;
        int limit = Math.Min(line.Length, LogLine.MaxTimeStart);
        int start = 0;
        int ordinal = 0;
        while (true)
        {
            int lead = line[start..limit].IndexOf(place.Lead);
            if (lead < 0)
            {
                return false;
            }

            start += lead + 1;
            end = start + stamps.Scan(line[start..], out stamp);
            if (end == start)
            {
                continue;
            }

            bool isSameKind = stamp.Style == place.Style && stamp.HasClock == place.HasClock;
            if (isSameKind && LogLine.TimeMayEndAt(line, end))
            {
                if (ordinal == place.Ordinal)
                {
                    return LogLine.WordsBefore(line, start) <= maxWords;
                }

                ordinal++;
            }

            start = Math.Min(limit, end);
        }
    }

    /// <summary>The character before a time, the kind of time, and how many like it come earlier in the line.</summary>
    internal readonly record struct Place(char Lead, DateStyle Style, bool HasClock, int Ordinal);
}
