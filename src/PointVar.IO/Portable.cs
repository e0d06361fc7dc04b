using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>What the two target frameworks do differently.</summary>
internal static class Portable
{
#if NET
    public static bool TryParseDouble(ReadOnlySpan<char> text, out double value) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool Matches(this Regex regex, ReadOnlySpan<char> text) => regex.IsMatch(text);

    public static int ToUtf8(ReadOnlySpan<char> text, byte[] bytes) => Encoding.UTF8.GetBytes(text, bytes);

    public static TimeZoneInfo? FindZone(string name) => TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone) ? zone : null;
#else
    public static bool TryParseDouble(ReadOnlySpan<char> text, out double value) => double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool Matches(this Regex regex, ReadOnlySpan<char> text) => regex.IsMatch(text.ToString());

    public static int ToUtf8(ReadOnlySpan<char> text, byte[] bytes) => Encoding.UTF8.GetBytes(text.ToArray(), 0, text.Length, bytes, 0);

    public static TimeZoneInfo? FindZone(string name) => TimeZoneConverter.TZConvert.TryGetTimeZoneInfo(name, out TimeZoneInfo? zone) ? zone : null;
#endif

    public static bool IsDigit(this char letter) => (uint)(letter - '0') <= 9;

    /// <summary>The character at an index, or NUL outside the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char At(this ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';
}
