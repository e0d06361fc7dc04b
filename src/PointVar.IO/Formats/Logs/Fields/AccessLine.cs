using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// A line of an access log: client identity user [time] "request" status bytes "referrer" "agent". Any line counts
/// that has a quoted request with a status after it.
/// </summary>
/// <param name="Start">Where the client's address may start.</param>
/// <param name="Open">The request's first quote.</param>
/// <param name="Close">Its second; 0 if the line has no request.</param>
internal readonly record struct AccessLine(int Start, int Open, int Close)
{
    private const int StatusDigits = 3;

    /// <summary>A quote, a blank and the status.</summary>
    private int StatusEnd => Close + 2 + StatusDigits;

    [MethodImpl(Arithmetic.Hot)]
    public static AccessLine Of(ReadOnlySpan<char> record, int start, int timeEnd)
    {
        int open = After(record, timeEnd, '"');
        if (open < 0)
        {
            return default;
        }

        // A request may hold quotes that were not escaped.
        int close = After(record, open + 1, '"');
        while (close >= 0 && !IsStatusAt(record, close + 1))
        {
            close = After(record, close + 1, '"');
        }

        bool isRequest = close > 0 && (FollowsTime(record, open) || record[open..close].IndexOf(" HTTP/".AsSpan()) > 0);
        return isRequest ? new AccessLine(start, open, close) : default;
    }

    /// <summary>Empty if the line lacks the part.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public ReadOnlySpan<char> Read(ReadOnlySpan<char> record, LinePart part)
    {
        if (Close == 0)
        {
            return default;
        }

        ReadOnlySpan<char> request = record[(Open + 1)..Close];
        return part switch
        {
            LinePart.Status => record[(StatusEnd - StatusDigits)..StatusEnd],
            LinePart.Bytes => Bytes(FirstWord(record[StatusEnd..].TrimStart(' '))),
            LinePart.Method => Target(request).IsEmpty ? default : FirstWord(request),
            LinePart.Path => Before(Target(request), '?'),
            LinePart.Query => Behind(Target(request), '?'),
            LinePart.Client => FollowsTime(record, Open) ? Client(record[Start..Open].TrimStart()) : default,
            LinePart.Referrer => Quoted(record[StatusEnd..], skipped: 0),
            _ => Quoted(record[StatusEnd..], skipped: 1),
        };
    }

    private static bool FollowsTime(ReadOnlySpan<char> record, int open) => record.At(open - 2) == ']';

    private static bool IsStatusAt(ReadOnlySpan<char> record, int blank) =>
        record.At(blank) == ' '
        && record.At(blank + 1).IsDigit()
        && record.At(blank + 2).IsDigit()
        && record.At(blank + 3).IsDigit()
        && record.At(blank + 4) <= ' ';

    /// <summary>A dash stands for no bytes.</summary>
    private static ReadOnlySpan<char> Bytes(ReadOnlySpan<char> word) => word is "-" ? "0".AsSpan() : word;

    /// <summary>What lies between the method and the protocol. It may hold blanks.</summary>
    private static ReadOnlySpan<char> Target(ReadOnlySpan<char> request)
    {
        ReadOnlySpan<char> rest = Behind(request, ' ');
        int last = rest.LastIndexOf(' ');
        return last >= 0 && rest[last..].StartsWith(" HTTP/".AsSpan()) ? rest[..last] : rest;
    }

    /// <summary>The first word, or the second if a virtual host comes first and two more follow.</summary>
    private static ReadOnlySpan<char> Client(ReadOnlySpan<char> lead)
    {
        ReadOnlySpan<char> second = FirstWord(Behind(lead, ' '));
        ReadOnlySpan<char> first = FirstWord(lead);
        bool hasVirtualHost = second.IndexOfAny('.', ':') >= 0 && second[0] != '[' && first[^1] != ',';
        return hasVirtualHost ? second : first.TrimEnd(',');
    }

    /// <summary>What stands in a pair of quotes.</summary>
    private static ReadOnlySpan<char> Quoted(ReadOnlySpan<char> rest, int skipped)
    {
        ReadOnlySpan<char> inside = Behind(rest, '"');
        int length = Pairs.QuotedLength(inside, '"');
        if (skipped > 0)
        {
            return Quoted(inside[Math.Min(inside.Length, length + 1)..], skipped - 1);
        }

        return inside[..length];
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text) =>
        text.IndexOfAny(' ', '\r', '\n') is >= 0 and var end ? text[..end] : text;

    private static ReadOnlySpan<char> Before(ReadOnlySpan<char> text, char mark) =>
        text.IndexOf(mark) is >= 0 and var index ? text[..index] : text;

    private static ReadOnlySpan<char> Behind(ReadOnlySpan<char> text, char mark) =>
        text.IndexOf(mark) is >= 0 and var index ? text[(index + 1)..] : default;

    /// <summary>The index of a character from a place on; −1 if there is none.</summary>
    private static int After(ReadOnlySpan<char> record, int from, char mark) =>
        record[from..].IndexOf(mark) is >= 0 and var index ? from + index : -1;
}
