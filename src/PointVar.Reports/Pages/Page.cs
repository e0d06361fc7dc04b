using System.Net;
using System.Reflection;
using System.Text;

namespace PointVar.Reports;

/// <summary>One self-contained HTML page. Every text that goes in is escaped, and its policy allows no script and no request.</summary>
internal sealed class Page(string title)
{
    private const int MostRows = 300, LongestText = 600;

    private const string Style = """
        body{font:16px/1.5 system-ui,Arial,sans-serif;color:#1a1a1a;background:#fff;margin:0 auto;padding:12px;max-width:760px;overflow-wrap:anywhere}
        h1{font-size:1.5rem;margin:.4em 0}h2{font-size:1.1rem;margin:1.6em 0 .3em}svg{width:100%;height:auto;display:block}
        .finding{font-size:1.15rem;background:#eaf3fa;border-left:5px solid #0072B2;padding:12px}
        .warning{background:#fdf3e7;border-left:5px solid #D55E00;padding:8px 12px}.note{color:#555;font-size:.9rem;margin:.3em 0}
        .table{overflow-x:auto;margin-top:1em}table{border-collapse:collapse;font-size:.85rem;overflow-wrap:normal}
        th,td{padding:4px 8px;border-bottom:1px solid #ddd;text-align:right;white-space:nowrap}.text{text-align:left}td.long{white-space:normal;min-width:22em}
        .narrow{display:none}@media(max-width:560px){.wide{display:none}.narrow{display:block}}
        """;

    private readonly StringBuilder _body = new();
    private int _charts;

    public void AddFinding(string text) => Paragraph("finding", text);

    public void AddNote(string text) => Paragraph("note", text);

    public void AddWarnings(IEnumerable<string?> warnings)
    {
        foreach (string warning in warnings.OfType<string>().Distinct().Take(5)) Paragraph("warning", "Caution: " + warning);
    }

    public void AddChart(Chart chart, string? note = null)
    {
        _body.Append(Invariant($"<h2>{Escape(chart.Title)}</h2>\n<div class=\"wide\">{chart.ToSvg(Chart.Wide, Invariant($"w{++_charts}"))}</div>\n<div class=\"narrow\">{chart.ToSvg(Chart.Narrow, Invariant($"n{_charts}"))}</div>\n"));
        if (note is not null) AddNote(note);
    }

    /// <summary>The rows' properties, without those that are empty throughout.</summary>
    public void AddTable(IReadOnlyList<object> rows, params string[] only)
    {
        object[] shown = [.. rows.Take(MostRows)];
        PropertyInfo[] columns = [.. rows[0].GetType().GetProperties()
            .Where(property => (only.Length == 0 ? property.Name is not (nameof(AnalysisResult.Warning) or nameof(AnalysisResult.WarningCode)) : only.Contains(property.Name)) && shown.Any(row => property.GetValue(row) is not null))
            .OrderBy(property => property.Name switch { "Name" => 0, "Time" or "X" or "Y" or "Z" or "Distance" => 1, _ => 2 })];
        string Cell(string tag, PropertyInfo column, string text) => $"<{tag}{(column.PropertyType != typeof(string) ? "" : text.Length > 60 ? " class=\"text long\"" : " class=\"text\"")}>{Escape(text)}</{tag}>";
        _body.Append("<div class=\"table\"><table>\n<tr>").Append(string.Concat(columns.Select(column => Cell("th", column, column.Name)))).Append("</tr>\n");
        foreach (object row in shown) _body.Append("<tr>").Append(string.Concat(columns.Select(column => Cell("td", column, ToText(column.GetValue(row)))))).Append("</tr>\n");
        _body.Append("</table></div>\n");
        if (shown.Length < rows.Count) AddNote(Invariant($"The table shows the first {shown.Length} of {rows.Count:N0} rows. Export-Csv keeps them all."));
    }

    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Escape(title)}</title>
        <style>{Style}</style>
        </head>
        <body>
        <h1>{Escape(title)}</h1>
        {_body}</body>
        </html>

        """;

    private static string Escape(string text) => WebUtility.HtmlEncode(Chart.Label(text, LongestText).Replace("\u200B", ""));

    private static string ToText(object? value) => value switch
    {
        double number => Prose.Number(number, 4),
        long count => Prose.Number(count),
        DateTime time => Units.Instant(time),
        _ => Invariant($"{value}"),
    };

    private void Paragraph(string kind, string text) => _body.Append("<p class=\"").Append(kind).Append("\">").Append(WebUtility.HtmlEncode(text)).Append("</p>\n");
}
