using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>
/// Values of <see cref="Stamp.Offset"/> that stand for a zone, where a number of minutes would not do.
/// </summary>
internal static class ZoneCodes
{
    /// <summary>Far past any offset.</summary>
    public const short First = 2000;

    /// <summary>Abbreviations with a usual meaning, and the zones that mean something else by them.</summary>
    private static readonly Shared[] SharedAbbreviations =
    [
        new("ADT", -180, ["Asia/Baghdad", "Arabic Standard Time"]),
        new("BST", 60, ["Asia/Dhaka", "Asia/Dacca", "Pacific/Bougainville", "Bangladesh", "Bougainville"]),
        new("CDT", -300, ["America/Havana", "Cuba", "Asia/Shanghai", "Asia/Taipei", "China", "Taipei"]),
        new("EDT", -240, ["Australia/", "AUS Eastern", "Tasmania"]),
        new("EST", -300, ["Australia/", "AUS Eastern", "E. Australia", "Tasmania"]),
        new("KST", 540, ["Asia/Pyongyang", "North Korea"]),
        new("MSK", 180, ["Europe/Moscow", "Russian Standard Time"]),
        new("MST", -420, ["Asia/Kuala_Lumpur", "Asia/Kuching", "Asia/Yangon", "Singapore Standard Time", "Myanmar"]),
        new("PST", -480, ["Asia/Manila", "Asia/Karachi", "Singapore Standard Time", "Pakistan"]),
    ];

    /// <summary>The zones that records have named. There are some hundreds at most.</summary>
    private static readonly List<TimeZoneInfo> Named = [];

    public static short OfAbbreviation(ReadOnlySpan<char> word)
    {
        for (int i = 0; i < SharedAbbreviations.Length; i++)
        {
            if (word.SequenceEqual(SharedAbbreviations[i].Abbreviation.AsSpan()))
            {
                return (short)(First + i);
            }
        }

        return Stamp.NoOffset;
    }

    public static short Of(TimeZoneInfo zone)
    {
        lock (Named)
        {
            int index = Named.FindIndex(known => known.Id == zone.Id);
            if (index < 0)
            {
                index = Named.Count;
                Named.Add(zone);
            }

            return (short)(First + SharedAbbreviations.Length + index);
        }
    }

    /// <summary>The zone that an offset or a code stands for.</summary>
    /// <param name="given">-TimeZone. An abbreviation that it uses is its own.</param>
    public static TimeZoneInfo Zone(short offset, TimeZoneInfo? given)
    {
        int index = offset - First;
        if (index < 0)
        {
            return offset == 0 ? TimeZoneInfo.Utc : Zones.Fixed(offset);
        }

        if (index < SharedAbbreviations.Length)
        {
            Shared shared = SharedAbbreviations[index];
            return given is not null && shared.IsUsedBy(given) ? given : Zones.Fixed(shared.UsualOffset);
        }

        lock (Named)
        {
            return Named[index - SharedAbbreviations.Length];
        }
    }

    /// <param name="OtherUsers">How their IANA and Windows names start.</param>
    private sealed record Shared(string Abbreviation, int UsualOffset, string[] OtherUsers)
    {
        public bool IsUsedBy(TimeZoneInfo zone) =>
            Array.Exists(OtherUsers, name => zone.Id.StartsWith(name, StringComparison.OrdinalIgnoreCase));
    }
}
