using PointVar.Diagnostics;

namespace PointVar.Reports;

/// <summary>Makes text from the user's data fit to show, and words the axes' titles.</summary>
internal static class Labels
{
    /// <summary>Goes inside OxyPlot's markup, to break it without showing.</summary>
    public const string ZeroWidthSpace = "\u200B";

    private const int DefaultMaxLength = 40;

    /// <summary>
    /// Shortens the text and makes it safe. OxyPlot would read ^{ and _{ as markup, and XML has no control characters
    /// or lone surrogates.
    /// </summary>
    public static string ForChart(string? text, int maxLength = DefaultMaxLength)
    {
        string shortened = Shorten(text ?? "", maxLength);
        char[] letters = [.. shortened.Select((letter, i) => IsPrintable(shortened, i) ? letter : ' ')];
        return new string(letters).Replace("^{", "^" + ZeroWidthSpace + "{").Replace("_{", "_" + ZeroWidthSpace + "{");
    }

    public static string RateAxis(string? unit) =>
        unit switch
        {
            null => "Events per unit",
            Prose.ShareUnit => "Share",
            _ => $"Events{Prose.Per(unit)}",
        };

    public static string VarianceAxis(string? unit) => $"σ²{Prose.Per(unit)}";

    /// <param name="unit">The unit that the rows' rates are per.</param>
    public static string LengthAxis(string quantity, string? unit) =>
        unit switch
        {
            null => quantity,
            "km2" => $"{quantity} (km)",
            _ => $"{quantity} ({unit.ToLowerInvariant()}s)",
        };

    /// <summary>Cuts out the middle, since names often differ only at one end.</summary>
    private static string Shorten(string text, int maxLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        string head = text.Substring(0, maxLength / 2);
        string tail = text.Substring(text.Length - (maxLength - 1) / 2);
        return head + "…" + tail;
    }

    private static bool IsPrintable(string text, int index)
    {
        char letter = text[index];
        if (!char.IsSurrogate(letter))
        {
            bool isNonCharacter = letter >= '\uFFFE';
            return !char.IsControl(letter) && !isNonCharacter;
        }

        bool startsPair = char.IsSurrogatePair(text, index);
        bool endsPair = index > 0 && char.IsSurrogatePair(text, index - 1);
        return startsPair || endsPair;
    }
}
