using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// One of the two ways to spell numbers, whatever the machine's culture: with a decimal point or a decimal comma.
/// <see cref="NumberColumn"/> settles which one a column has.
/// </summary>
internal sealed class Numbers
{
    /// <summary>A double holds every whole number up to this, and sums of several.</summary>
    private const double MaxCount = 1e15;

    /// <summary>Longer than any number with its thousands marked, so that a message is refused quickly.</summary>
    private const int MaxRespelledLength = 60;

    private const char MinusSign = '\u2212';

    /// <summary>What cultures put between thousands.</summary>
    private const string GroupMarks = ",.' \u00A0\u202F";

    /// <summary>Groups of three digits after the first, with the same mark before each.</summary>
    private const string GroupedDigits = @"^[-+]?[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$";

    private readonly char _decimalMark;
    private readonly char _thousandsMark;

    private Numbers(char decimalMark, char thousandsMark)
    {
        _decimalMark = decimalMark;
        _thousandsMark = thousandsMark;
    }

    public static Numbers WithPoint { get; } = new(decimalMark: '.', thousandsMark: ',');

    public static Numbers WithComma { get; } = new(decimalMark: ',', thousandsMark: '.');

    public Numbers Opposite => this == WithPoint ? WithComma : WithPoint;

    public static Numbers Of(CultureInfo culture) =>
        culture.NumberFormat.NumberDecimalSeparator == "," ? WithComma : WithPoint;

    /// <summary>In either spelling. The last character refuses most other text quickly.</summary>
    public static bool IsNumber(string? text) =>
        text is [.., var last] && (last.IsDigit() || last is ' ' or '.') && FitsEither(text.AsSpan());

    public static bool FitsEither(ReadOnlySpan<char> text) =>
        WithPoint.TryRead(text, out _) || WithComma.TryRead(text, out _);

    /// <summary>Whether it can be a number of events.</summary>
    public static bool IsCount(double value) => value is >= 0 and <= MaxCount && value == Math.Floor(value);

    /// <summary>Whether it has a point or a comma. Without one, both spellings read it alike.</summary>
    public static bool HasMark(ReadOnlySpan<char> text) => text.IndexOfAny(',', '.') >= 0;

    /// <summary>Whether it has the one of point and comma that is not this spelling's decimal mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasThousandsMark(ReadOnlySpan<char> text) => text.IndexOf(_thousandsMark) >= 0;

    /// <summary>False for NaN and infinities too.</summary>
    public bool TryRead(ReadOnlySpan<char> text, out double value)
    {
        bool mayBeInvariant = _decimalMark == '.' || !HasMark(text);
        if (mayBeInvariant && Portable.TryParseDouble(text, out value))
        {
            return value.IsFinite();
        }

        value = 0;
        if (text.Length > MaxRespelledLength || !NeedsRespelling(text))
        {
            return false;
        }

        return ToInvariant(text) is { } plain && Portable.TryParseDouble(plain.AsSpan(), out value) && value.IsFinite();
    }

    private static bool NeedsRespelling(ReadOnlySpan<char> text) =>
        text.IndexOfAny(GroupMarks.AsSpan()) >= 0 || text.IndexOf(MinusSign) >= 0;

    private static bool IsGroupMark(char letter) => GroupMarks.IndexOf(letter) >= 0;

    /// <summary>With a decimal point and no thousands marked. Null if they are marked wrongly.</summary>
    private string? ToInvariant(ReadOnlySpan<char> text)
    {
        string written = text.Trim().ToString().Replace(MinusSign, '-');
        int mark = written.IndexOf(_decimalMark);
        string whole = mark < 0 ? written : written.Substring(0, mark);
        string fraction = mark < 0 ? "" : "." + written.Substring(mark + 1);
        if (!whole.Any(IsGroupMark))
        {
            return whole + fraction;
        }

        if (!Regex.IsMatch(whole, GroupedDigits))
        {
            return null;
        }

        return new string([.. whole.Where(letter => !IsGroupMark(letter))]) + fraction;
    }
}
