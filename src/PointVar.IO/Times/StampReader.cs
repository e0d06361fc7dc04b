using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Reads timestamps: the usual spellings, or the one that -TimeFormat names.</summary>
internal abstract class StampReader
{
    public static StampReader Usual { get; } = new UsualSpellings();

    /// <summary>False if the user named a format.</summary>
    public virtual bool IsUsual => false;

    public static StampReader For(string? format, CultureInfo? culture) =>
        format is null ? (culture is null ? Usual : new CultureTimes(culture))
        : Array.FindIndex(NumericTimes.Names, name => name.Equals(format, StringComparison.OrdinalIgnoreCase)) is >= 0 and var scale ? new NumericTimes((TimeScale)scale)
        : new FormattedTimes(format, culture ?? CultureInfo.InvariantCulture);

    /// <summary>The length of the timestamp at the start of a text, or 0.</summary>
    public abstract int Scan(ReadOnlySpan<char> text, out Stamp stamp);

    /// <summary>A whole text that is a timestamp.</summary>
    public abstract bool TryRead(ReadOnlySpan<char> text, out Stamp stamp);

    public bool IsStamp(string? text) => text is not null && TryRead(text.AsSpan(), out _);

    private sealed class UsualSpellings : StampReader
    {
        private static readonly NumericTimes Milliseconds = new(TimeScale.UnixMilliseconds);

        public override bool IsUsual => true;

        public override int Scan(ReadOnlySpan<char> text, out Stamp stamp) => DateScanner.Scan(text, out stamp);

        [MethodImpl(Arithmetic.Hot)]
        public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp) =>
            (DateScanner.Scan(text, out stamp) is > 0 and var length && length == text.Length) || (text.Length is > 5 and < 100 && TryReadDecorated(text.ToString(), out stamp));

        /// <summary>With brackets, direction marks, a foreign weekday or a note on the zone; or in Microsoft's JSON form.</summary>
        private static bool TryReadDecorated(string written, out Stamp stamp)
        {
            ReadOnlySpan<char> text = written.Replace(" h ", ":").Replace(" min ", ":").Replace("\u200E", "").Replace("\u200F", "").Replace("\\/", "/").AsSpan().Trim().Trim("[]'\"".AsSpan());
            if (text.StartsWith("/Date(".AsSpan()) && text.EndsWith(")/".AsSpan()) && text.Length > 8)
            {
                // The number is UTC, whatever offset follows it.
                int offset = text[7..].IndexOfAny('+', '-');
                return Milliseconds.TryRead(offset < 0 ? text[6..^2] : text[6..(7 + offset)], out stamp);
            }

            int length = DateScanner.Scan(text, out stamp);
            if (length == 0 && text.IndexOf(' ') is > 1 and var space && char.IsLetter(text[0]) && text[space - 1] is ',' or '.') length = DateScanner.Scan(text = text[(space + 1)..], out stamp);
            ReadOnlySpan<char> rest = text[length..].Trim();
            bool isZoneNote = stamp.Offset != Stamp.NoOffset && (rest is ['(' or '[', ..] || CalendarWords.Offset(rest) != Stamp.NoOffset);
            return length > 0 && (rest is "" or "Uhr" or "s" or "ч." || isZoneNote);
        }
    }
}
