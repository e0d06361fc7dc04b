namespace PointVar.IO;

/// <summary>The catalogue of faults in files, records and times.</summary>
internal static class ReadErrors
{
    public static PointVarException MissingProperty(string source, string name, IEnumerable<string> present) => new("PropertyNotFound", Fault.ObjectNotFound,
        $"{source} has no property '{name}'. It has: {List(present)}.");

    public static PointVarException NoColumns(string source, PatternKind? wanted, IEnumerable<string> present) => new("PropertyNotFound", Fault.ObjectNotFound,
        $"{source} has no property that holds {(wanted is null ? "times or coordinates" : wanted == PatternKind.Time ? "times" : $"coordinates for a window of kind {wanted}")}. It has: {List(present)}. Name one with -Property, and give -TimeFormat for an unusual spelling, or Unix or Excel for numbers.");

    public static PointVarException NoTimestamps(string source, string firstLine) => new("NoTimestamps", Fault.InvalidData,
        $"{source} has no table of events, and no timestamp was recognised in its lines, such as '{Quote(firstLine)}'. Give the spelling with -TimeFormat, such as 'yyMMdd HHmmss' or Unix.{(source == Source.Piped ? " To read a file by its path, use Import-PointPattern." : "")}");

    public static PointVarException NotText(string source) => new("UnsupportedFormat", Fault.InvalidData,
        $"{source} is not text, gzip or an .xlsx workbook. Unpack or export it first, or give -Encoding. For an .evtx file, pipe Get-WinEvent -Path to New-PointPattern.");

    public static PointVarException Unreadable(string source, Exception cause) => new("FileUnreadable", Fault.ReadError,
        $"{source} cannot be read: {cause.Message}", cause);

    public static PointVarException MostlyUnreadable(string source, long unreadable, long all, string examples) => new("UnreadableRecords", Fault.InvalidData,
        $"{unreadable:N0} of the {all:N0} records in {source} cannot be read: {examples}. Check -Property, -TimeFormat, -Culture and -Delimiter.");

    public static PointVarException BadValue(string where, string value, string expected) => new("InvalidValue", Fault.InvalidData,
        $"{where} is '{Quote(value)}', which is not {expected}. Correct or remove it.");

    public static PointVarException AmbiguousDates(string source, string example) => new("AmbiguousDate", Fault.InvalidData,
        $"The dates in {source}, such as the one made of {example}, fit more than one order of day, month and year. Say which with -Culture (en-US for month first, en-GB for day first) or -TimeFormat.");

    public static PointVarException MixedDates(string source, long dayFirstLine, long monthFirstLine) => new("AmbiguousDate", Fault.InvalidData,
        $"{source} has the day first on line {dayFirstLine} and the month first on line {monthFirstLine}. Correct the file, or say which to keep with -Culture or -TimeFormat.");

    public static PointVarException AmbiguousNumbers(string source, string example) => new("AmbiguousNumber", Fault.InvalidData,
        $"The comma in numbers such as '{example}' in {source} may mark decimals or thousands. Say which with -Culture (de-DE for decimals, en-US for thousands).");

    public static PointVarException VagueZone(string source, long line) => new("AmbiguousTimeZone", Fault.InvalidData,
        $"Line {line} of {source} names its zone by an abbreviation, such as CST or IST, that several zones share. Give the zone with -TimeZone.");

    public static PointVarException UnknownZone(string name) => new("InvalidTimeZone", Fault.InvalidArgument,
        $"'{name}' is not a known time zone. Use a name such as Europe/Berlin or 'W. Europe Standard Time', or an offset such as +02:00.");

    public static PointVarException BadTimeFormat(string format) => new("InvalidTimeFormat", Fault.InvalidArgument,
        $"-TimeFormat '{format}' is not a .NET format with a month (M) and a day (d), such as 'dd.MM.yyyy HH:mm:ss', nor one of {string.Join(", ", NumericTimes.Names)}.");

    public static PointVarException BadMatch(Exception cause) => new("InvalidMatch", Fault.InvalidArgument,
        $"-Match is not a valid regular expression: {cause.Message}", cause);

    public static PointVarException MatchTimedOut(string source, long line) => new("MatchTimeout", Fault.OperationTimeout,
        $"-Match timed out after {Limits.MatchTime.TotalSeconds} seconds on line {line} of {source}. Simplify it; nested repeats such as (a+)+ are the usual cause.");

    public static PointVarException PastLimit(string source, FormattableString limit) => new("InputLimitExceeded", Fault.LimitsExceeded,
        $"{source} is past a limit: {limit}. Check that it is the right file, or split it.");

    public static PointVarException InvalidFile(string source, FormattableString reason) => new("InvalidFile", Fault.InvalidData,
        $"{source} cannot be used: {reason}.");

    /// <summary>A short, single-line excerpt with no control characters, which a terminal would obey.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        new string([.. text[..Math.Min(text.Length, 60)].ToArray().Select(letter => char.IsControl(letter) ? ' ' : letter)]) + (text.Length > 60 ? "..." : "");

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Take(60).Select(name => Quote(name.AsSpan())).DefaultIfEmpty("none"));
}
