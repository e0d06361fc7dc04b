using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>Reads numbers whatever the machine's culture. Which mark is the decimal one is settled once for a source.</summary>
internal sealed class Numbers(bool hasDecimalComma)
{
    public static Numbers WithPoint { get; } = new(false);

    public static Numbers WithComma { get; } = new(true);

    public static bool IsNumber(string? text) => text is [_, ..] && (text[^1].IsDigit() || text[^1] is ' ' or '.') && (WithPoint.TryRead(text.AsSpan(), out _) || WithComma.TryRead(text.AsSpan(), out _));

    /// <param name="presumesComma">Whether the layout hints at decimal commas, as semicolons between fields do.</param>
    public static Numbers For(string source, IEnumerable<string?> sample, CultureInfo? culture, bool presumesComma)
    {
        string[] marked = [.. sample.OfType<string>().Where(text => text.IndexOfAny([',', '.']) >= 0)];
        int onlyPoint = marked.Count(text => WithPoint.TryRead(text.AsSpan(), out _) && !WithComma.TryRead(text.AsSpan(), out _));
        int onlyComma = marked.Count(text => WithComma.TryRead(text.AsSpan(), out _) && !WithPoint.TryRead(text.AsSpan(), out _));
        if (onlyPoint != onlyComma) return onlyComma > onlyPoint ? WithComma : WithPoint;
        if (culture is not null) return culture.NumberFormat.NumberDecimalSeparator == "," ? WithComma : WithPoint;
        if (Array.Find(marked, text => text.Contains(",") && IsNumber(text)) is not { } example) return presumesComma && marked.Length == 0 ? WithComma : WithPoint;
        return presumesComma ? WithComma : throw ReadErrors.AmbiguousNumbers(source, example);
    }

    /// <summary>A whole number of events, which may have its thousands marked.</summary>
    public bool TryReadCount(ReadOnlySpan<char> text, out double count) =>
        (TryRead(text, out count) && IsCount(count)) || ((hasDecimalComma ? WithPoint : WithComma).TryRead(text, out count) && IsCount(count));

    public static bool IsCount(double value) => value is >= 0 and <= 1e15 && value == Math.Floor(value);

    /// <summary>False for NaN and infinities too.</summary>
    public bool TryRead(ReadOnlySpan<char> text, out double value)
    {
        if ((!hasDecimalComma || text.IndexOfAny(',', '.') < 0) && Portable.TryParseDouble(text, out value)) return value.IsFinite();
        value = 0;
        if (text.Length is 0 or > 60 || text.IndexOfAny(",.' \u00A0\u202F\u2212".AsSpan()) < 0) return false;
        string written = text.Trim().ToString().Replace('\u2212', '-');
        int mark = written.IndexOf(hasDecimalComma ? ',' : '.');
        string whole = mark < 0 ? written : written.Substring(0, mark), fraction = mark < 0 ? "" : "." + written.Substring(mark + 1);
        if (whole.Any(IsGroupMark))
        {
            if (!Regex.IsMatch(whole, @"^[-+]?[1-9]\d{0,2}(\D\d{3})+$")) return false;
            whole = new([.. whole.Where(letter => !IsGroupMark(letter))]);
        }

        return Portable.TryParseDouble((whole + fraction).AsSpan(), out value) && value.IsFinite();
    }

    private static bool IsGroupMark(char letter) => letter is ',' or '.' or '\'' or ' ' or '\u00A0' or '\u202F';
}
