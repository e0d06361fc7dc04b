using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>The usual spellings, and whatever the culture that the user named writes, in its own calendar.</summary>
internal sealed class CultureTimes(CultureInfo culture) : StampReader
{
    /// <summary>A number, then a number or a name, then a number that is no hour.</summary>
    private const string ThreeDateParts = @"^\D*\d+[^\d:]+(\d+[^\d:]+|\p{L}\S* \D*)\d{2,4}(?![\d:])";

    private readonly bool _isGregorian = culture.DateTimeFormat.Calendar is GregorianCalendar;

    public override bool IsUsual => true;

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp) => Usual.Scan(text, out stamp);

    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        if (Usual.TryRead(text, out stamp) && IsGregorian(stamp))
        {
            return true;
        }

        if (text.Length > MaxLength || !TryParse(text.ToString(), out DateTime time))
        {
            return false;
        }

        stamp = Stamp.Of(time);
        return true;
    }

    /// <summary>A modern year is Gregorian whatever the culture.</summary>
    private bool IsGregorian(in Stamp stamp) =>
        _isGregorian || Stamp.IsModernYear(stamp.Year) || stamp.Style == DateStyle.Number;

    private bool TryParse(string text, out DateTime time)
    {
        const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal;
        time = default;

        // .NET would fill in a missing part from today's date, so all three must be there.
        bool isWholeDate = Regex.IsMatch(text, ThreeDateParts) && !Numbers.IsNumber(text);
        return isWholeDate && DateTime.TryParse(text, culture, Styles, out time);
    }
}
