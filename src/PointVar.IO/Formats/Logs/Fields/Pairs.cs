using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Walks the pairs of a record: key=value, key="quoted value", and JSON's "key":value. What stands within double
/// quotes or in an address's query is no pair. auditd's pairs within single quotes are.
/// </summary>
internal ref struct Pairs(ReadOnlySpan<char> record)
{
    private readonly ReadOnlySpan<char> _record = record;
    private int _position;

    public ReadOnlySpan<char> Key { get; private set; }

    /// <summary>Without its quotes, but with its escapes.</summary>
    public ReadOnlySpan<char> Value { get; private set; }

    /// <summary>The value of the first pair with the key, ignoring its case.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static bool TryFind(ReadOnlySpan<char> record, string key, out ReadOnlySpan<char> value)
    {
        var pairs = new Pairs(record);
        while (pairs.Next())
        {
            if (pairs.Key.IsLike(key))
            {
                value = pairs.Value.IndexOf("\\\"".AsSpan()) < 0 ? pairs.Value : Unescaped(pairs.Value);
                return true;
            }
        }

        value = default;
        return false;
    }

    public static List<string> KeysOf(string record)
    {
        var keys = new List<string>();
        for (var pairs = new Pairs(record.AsSpan()); pairs.Next(); )
        {
            keys.Add(pairs.Key.ToString());
        }

        return keys;
    }

    /// <summary>Whether a text starts with a pair.</summary>
    public static bool Lead(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (IsKeyLetter(text.At(length)))
        {
            length++;
        }

        return length > 0 ? text.At(length) == '=' : text.StartsWith("{\"".AsSpan());
    }

    /// <summary>Up to the first quote that is not escaped, or else the line's end.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int QuotedLength(ReadOnlySpan<char> inside, char quote)
    {
        int length = 0;
        while (length < inside.Length && inside[length..].IndexOfAny(quote, '\\', '\n') is >= 0 and var found)
        {
            length += found;
            if (inside[length] != '\\')
            {
                return length;
            }

            length += 2;
        }

        return inside.Length;
    }

    [MethodImpl(Arithmetic.Hot)]
    public bool Next()
    {
        while (_record[_position..].IndexOfAny('=', '"') is >= 0 and var found)
        {
            int mark = _position + found;
            _position = mark + 1;
            if (_record[mark] == '=' ? TakeKeyBefore(mark) : TakeJsonKey(mark))
            {
                TakeValue();
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsKeyLetter(char letter) =>
        letter is >= 'a' and <= 'z' or '_' or '.' or '-' or '@' || char.IsLetterOrDigit(letter);

    private static ReadOnlySpan<char> Unescaped(ReadOnlySpan<char> value) =>
        Escapes.OfJsonString($"\"{value.ToString()}\"".AsSpan()).AsSpan();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakeKeyBefore(int equals)
    {
        int start = equals;
        while (IsKeyLetter(_record.At(start - 1)))
        {
            start--;
        }

        Key = _record[start..equals].TrimStart('-');
        bool isInAddress = _record.At(start - 1) is '?' or '&' or '/' or '%';
        bool isName = char.IsLetter(Key.At(0)) || Key.At(0) is '_' or '@';
        return isName && !isInAddress && _record.At(equals + 1) != '=';
    }

    private bool TakeJsonKey(int quote)
    {
        if (_record[..quote].TrimEnd(' ') is not [.., '{' or ','])
        {
            return false;
        }

        int close = _position + QuotedLength(_record[_position..], '"');
        if (_record.At(close + 1) != ':')
        {
            return false;
        }

        Key = _record[_position..close];
        _position = _record.Length - _record[(close + 2)..].TrimStart(' ').Length;
        return true;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void TakeValue()
    {
        char first = _record.At(_position);
        if (first is '"' or '\'')
        {
            int length = QuotedLength(_record[(_position + 1)..], first);
            Value = _record.Slice(_position + 1, length);
            _position = first == '"' ? Math.Min(_record.Length, _position + length + 2) : _position + 1;
            return;
        }

        // The members of an object are pairs themselves.
        int end = first == '{' ? _position : BareValueEnd();
        Value = _record[_position..end];
        _position = end;
    }

    /// <summary>At a blank, a bracket that it did not open, or punctuation before a blank or a key.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private readonly int BareValueEnd()
    {
        int depth = 0;
        int end = _position;
        for (; _record.At(end) > ' '; end++)
        {
            char letter = _record[end];
            depth += letter is '(' or '[' or '{' ? 1 : 0;
            depth -= letter is ')' or ']' or '}' ? 1 : 0;
            bool isLast = _record.At(end + 1) is <= ' ' or '"';
            bool parts = letter is ',' or ';' or '|' && (isLast || (depth == 0 && Lead(_record[(end + 1)..])));
            if (depth < 0 || parts || letter == '"' || (letter is '.' or '\'' && isLast))
            {
                break;
            }
        }

        return end;
    }
}
