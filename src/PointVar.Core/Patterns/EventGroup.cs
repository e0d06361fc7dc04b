using System.Collections.ObjectModel;
using System.Globalization;

namespace PointVar.Patterns;

/// <summary>The values of -GroupBy that a pattern's events share, by name and ignoring its case.</summary>
/// <param name="texts">The values as they were written; null for a missing one.</param>
internal sealed class EventGroup(string[] names, string?[] texts)
    : ReadOnlyDictionary<string, object?>(ByName(names, texts))
{
    internal string[] Names => names;

    internal string?[] Texts => texts;

    /// <summary>What a cell of a CSV file gets.</summary>
    public override string ToString() => string.Join("; ", names.Select((name, i) => $"{name}={texts[i]}"));

    /// <summary>Whether it has every value of another, as "web1, 500" has of "web1".</summary>
    internal bool IsWithin(EventGroup other) =>
        other.All(entry => TryGetValue(entry.Key, out object? value) && Equals(value, entry.Value));

    private static Dictionary<string, object?> ByName(string[] names, string?[] texts)
    {
        var values = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < names.Length; i++)
        {
            values[names[i]] = NumberOrText(texts[i]);
        }

        return values;
    }

    /// <summary>A number only if that loses nothing of the text, as it would of 007 or 1.10.</summary>
    private static object? NumberOrText(string? text)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int whole))
        {
            return Invariant($"{whole}") == text ? whole : text;
        }

        const NumberStyles Decimals = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        bool isNumber = double.TryParse(text, Decimals, CultureInfo.InvariantCulture, out double number);
        return isNumber && char.IsDigit(text![^1]) && Invariant($"{number:G15}") == text ? number : text;
    }
}
