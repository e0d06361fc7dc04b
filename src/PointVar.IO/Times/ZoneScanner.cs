using System.Runtime.CompilerServices;
using System.Text;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Recognises the zone after a time of day.</summary>
internal static class ZoneScanner
{
    /// <summary>Kiribati's, the furthest from UTC.</summary>
    public const int MaxOffsetHours = 14;

    /// <summary>Z, an abbreviation, an offset, or GMT with an offset, if one follows.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static void TakeZone(ref Cursor cursor, ref Stamp stamp)
    {
        Cursor ahead = cursor;
        bool isApart = ahead.Take(' ');
        if (!isApart && ahead.Next is 'Z' or 'z' && !char.IsLetter(ahead.Peek(1)))
        {
            SetOffset(ref stamp, 0);
            cursor.Position++;
            return;
        }

        bool followsUtc = false;
        if (ahead.Next is >= 'A' and <= 'Z')
        {
            short named = TakeAbbreviation(ref ahead);
            if (named == Stamp.NoOffset)
            {
                return;
            }

            SetOffset(ref stamp, named);
            cursor = ahead;
            followsUtc = named == 0;
            if (!followsUtc)
            {
                return;
            }
        }

        // One digit is an offset only in the likes of GMT+1.
        bool needsMinutes = isApart && !followsUtc && !LooksLikeShortOffset(ahead);
        if (TakeOffset(ref ahead, needsMinutes, allowsOneDigit: stamp.Offset == 0, out int minutes))
        {
            SetOffset(ref stamp, minutes);
            cursor = ahead;
        }
    }

    /// <summary>
    /// Whether a time ends in the likes of " +03" or a zone's word, either of which could be a message.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EndsLoosely(ReadOnlySpan<char> time) =>
        time is [.., ' ', '+' or '-', _, _]
        || (char.IsLetter(time[^1]) && time[^1] != 'Z' && !time.EndsWith("UTC".AsSpan()));

    /// <summary>After a blank, -12 is as likely a reading. Few readings are written as +03, -03 or +12.</summary>
    private static bool LooksLikeShortOffset(Cursor cursor)
    {
        bool standsAlone = cursor.Peek(3) is ' ' or '\t' or '\0' or ']' or ')' or '>' or '"' or '|';
        bool precedesBracket = cursor.Peek(3) == ' ' && cursor.Peek(4) == '[';
        return standsAlone && (cursor.Next == '+' || cursor.Peek(1) == '0' || precedesBracket);
    }

    private static void SetOffset(ref Stamp stamp, int minutes)
    {
        stamp.Offset = (short)minutes;
        stamp.Detail++;
    }

    /// <summary>No offset if the word is unknown, or only begins a name such as EST01 or CET-gateway.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static short TakeAbbreviation(ref Cursor cursor)
    {
        ReadOnlySpan<char> word = cursor.TakeWord();
        if (cursor.Next == '/')
        {
            return TakeRestOfName(ref cursor, word);
        }

        short offset = CalendarWords.Offset(word);
        bool mayPrecedeOffset = offset == 0 && !char.IsLetter(cursor.Peek(1));
        bool continuesAsName =
            cursor.Next.IsDigit() || cursor.Next == '_' || (cursor.Next is '-' or '.' && !mayPrecedeOffset);
        return continuesAsName ? Stamp.NoOffset : offset;
    }

    /// <summary>As PHP writes Europe/Berlin. Any other word before a slash is a path's, and is not looked up.</summary>
    private static short TakeRestOfName(ref Cursor cursor, ReadOnlySpan<char> region)
    {
        if (
            region
            is not ("Africa" or "America" or "Asia" or "Atlantic" or "Australia" or "Europe" or "Indian" or "Pacific")
        )
        {
            return CalendarWords.Offset(region);
        }

        var name = new StringBuilder(region.ToString());
        for (; char.IsLetter(cursor.Next) || cursor.Next is '/' or '_' or '-'; cursor.Position++)
        {
            name.Append(cursor.Next);
        }

        return ZoneField.Named(name.ToString());
    }

    /// <summary>+01, +0100 or +01:00, in minutes ahead of UTC.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeOffset(ref Cursor cursor, bool needsMinutes, bool allowsOneDigit, out int offset)
    {
        offset = 0;
        bool isAhead = cursor.Take('+');
        if (!isAhead && !cursor.Take('-') && !cursor.Take('\u2212'))
        {
            return false;
        }

        int digits = cursor.CountDigits();
        bool isShortHour = digits == 1 && (allowsOneDigit || cursor.Peek(1) == ':');
        if (digits is not (2 or 4) && !isShortHour)
        {
            return false;
        }

        int hours = cursor.TakeDigits(Math.Min(2, digits));
        int minutes = 0;
        bool promisesMinutes = digits == 4 || cursor.Take(':');
        bool hasMinutes = promisesMinutes && cursor.TakeNumber(2, 2, out minutes);
        if (!hasMinutes && (needsMinutes || promisesMinutes))
        {
            return false;
        }

        offset = (isAhead ? 1 : -1) * (60 * hours + minutes);
        return hours <= MaxOffsetHours && minutes is 0 or 15 or 30 or 45;
    }
}
