namespace PointVar.IO;

/// <summary>The fields that PointVar names, and what the usual formats call them.</summary>
internal static class FieldNames
{
    public const string File = "File";
    public const string Message = "Message";
    public const string Template = "Template";
    public const string SerilogLevel = "@l";
    public const string JournalLevel = "PRIORITY";

    /// <summary>The likeliest first, from W3C logs, journald, Serilog, Docker, OpenTelemetry and others.</summary>
    private static readonly Dictionary<string, string[]> UsualColumns = new(StringComparer.OrdinalIgnoreCase)
    {
        [Message] =
        [
            "message",
            "msg",
            "@m",
            "RenderedMessage",
            "@mt",
            "MessageTemplate",
            "@message",
            "short_message",
            "textPayload",
            "body.stringValue",
            "log",
            "content",
            "text",
            "description",
        ],
        ["Level"] =
        [
            SerilogLevel,
            "lvl",
            "levelname",
            "loglevel",
            "log_level",
            "severity",
            "severityText",
            JournalLevel,
        ],
        ["Host"] = ["_HOSTNAME", "hostname", "s-computername"],
        ["Program"] = ["SYSLOG_IDENTIFIER", "_COMM"],
        ["Client"] = ["c-ip"],
        ["Method"] = ["cs-method"],
        ["Path"] = ["cs-uri-stem"],
        ["Status"] = ["sc-status"],
        ["Bytes"] = ["sc-bytes"],
    };

    /// <summary>Every record has them.</summary>
    public static string[] Universal { get; } = [File, Message, Template];

    /// <summary>Those that stand for a column of another name.</summary>
    public static IEnumerable<string> WithUsualColumns => UsualColumns.Keys;

    /// <summary>Serilog writes the template with which the program made each message.</summary>
    public static string[] StatedTemplates { get; } = ["@mt", "MessageTemplate"];

    public static bool IsTemplate(string name) => name.AsSpan().IsLike(Template);

    public static bool IsUniversal(string name) => Universal.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The sampled columns that have a field's usual names, the likeliest first.</summary>
    public static int[] UsualColumnsOf(Table table, string name) =>
        UsualColumns.TryGetValue(name, out string[]? names) ? ColumnsNamed(table, names) : [];

    /// <summary>The sampled columns that have these names, in the names' order.</summary>
    public static int[] ColumnsNamed(Table table, string[] names)
    {
        int ColumnOf(string name) =>
            table.Columns.FindIndex(0, table.SampledWidth, column => column.AsSpan().IsLike(name));

        return [.. names.Select(ColumnOf).Where(column => column >= 0)];
    }
}
