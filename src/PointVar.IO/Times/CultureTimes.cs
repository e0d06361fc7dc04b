using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>The usual spellings, and also whatever the culture that the user named writes, in its own calendar.</summary>
internal sealed class CultureTimes(CultureInfo culture) : StampReader
{
    private readonly bool _isGregorian = culture.DateTimeFormat.Calendar is GregorianCalendar;

    public override bool IsUsual => true;

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp) => Usual.Scan(text, out stamp);

    /// <summary>A year between 1900 and 2199 is Gregorian whatever the culture.</summary>
    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp)
    {
        if (Usual.TryRead(text, out stamp) && (_isGregorian || stamp.Year is >= 1900 and < 2200 || stamp.Style == DateStyle.Number)) return true;

        // .NET would fill in a missing part from today's date, so all three must be there.
        string written = text.Length < 100 ? text.ToString() : "";
        if (!Regex.IsMatch(written, @"^\D*\d+[^\d:]+(\d+[^\d:]+|\p{L}\S* \D*)\d{2,4}(?![\d:])") || Numbers.IsNumber(written)
            || !DateTime.TryParse(written, culture, DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal, out DateTime time))
        {
            return false;
        }

        stamp = Stamp.Of(time);
        return true;
    }
}
