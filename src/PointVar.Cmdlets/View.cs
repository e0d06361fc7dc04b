using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PointVar.Cmdlets;

/// <summary>The text of the default tables. Public only so that the format file can call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class View
{
    public static string Number(double? value) => value is { } number ? (Math.Abs(number) >= 1e9 ? Invariant($"{number:0.###e0}") : Prose.Number(number, 4)) : "";

    public static string Level(double level) => Prose.Percent(level);

    public static string Chance(double? chance) => chance < 0.0001 ? "<0.0001" : Invariant($"{chance:0.0000}");

    /// <summary>The words allow for the estimate's own noise.</summary>
    public static string Dispersion(double? value) => value is { } dispersion
        ? $"{(dispersion < 0.01 ? "<0.01" : dispersion > 9999 ? ">9,999" : Prose.Number(dispersion, 2))} ({(dispersion > 2.2 ? "bursty" : dispersion < 0.3 ? "regular" : "random")})"
        : "";

    public static string Time(DateTime? utc) => Invariant($"{utc?.ToLocalTime():yyyy-MM-dd HH:mm:ss}");

    /// <summary>A time, or else the coordinates.</summary>
    public static string Place(DateTime? utc, double? x, double? y, double? z) =>
        utc is null ? string.Join(", ", new[] { x, y, z }.Where(value => value.HasValue).Select(value => Invariant($"{value:G7}"))) : Time(utc);

    /// <summary>A length in a row's unit.</summary>
    public static string Length(double? length, string? unit) =>
        length is { } value && Enum.TryParse(unit, out TimeUnit per) ? Units.Duration(value * (long)per) : Number(length) + (string.IsNullOrEmpty(unit) || length is null ? "" : " km");

    public static string Window(PointWindow? window) => window?.IsTime == true ? $"{Time(window.Start)} to {Time(window.End)}" : $"{window}";

    /// <summary>Blocks where the console speaks Unicode, and otherwise ASCII.</summary>
    public static string Bar(double share, int width)
    {
        bool isUnicode = Console.OutputEncoding.CodePage is 65001 or 1200;
        return new(isUnicode ? '█' : '#', (int)Math.Ceiling(share.Clamp(0, 1) * width));
    }

    /// <summary>Broken between words. PowerShell does that itself for some languages, but cuts words and numbers apart in the others.</summary>
    public static string Sentence(string? text) => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName is "en" or "de" or "es" or "fr" or "it" or "pt"
        ? Text(text)
        : Regex.Replace(Text(text), "(.{1,40}|[^ ]+)( |$)", "$1\n").TrimEnd();

    /// <summary>A name from a log, with no control character that a terminal would obey.</summary>
    public static string Text(string? text) => new([.. (text ?? "").Select(letter => char.IsControl(letter) ? ' ' : letter)]);
}
