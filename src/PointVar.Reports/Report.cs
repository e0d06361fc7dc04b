namespace PointVar.Reports;

/// <summary>Turns patterns or result rows into the text of an HTML page or an SVG chart.</summary>
internal static class Report
{
    public static string OfPatterns(IReadOnlyList<Analysis> analyses, bool isPage)
    {
        if (analyses is [var only]) return isPage ? new PatternReport(only).ToPage().ToString() : Standalone(new PatternReport(only).MainChart());
        if (analyses.Any(analysis => analysis.Pattern.Kind != analyses[0].Pattern.Kind)) throw Errors.InvalidParameter($"Patterns of different kinds cannot be ranked. Make a report for each kind.");
        return OfRows([.. analyses.Select(RateEstimator.Measure).OrderByDescending(rate => rate.Rate)], isPage);
    }

    public static string OfRows(IReadOnlyList<object> rows, bool isPage)
    {
        if (rows.FirstOrDefault(row => row.GetType() != rows[0].GetType() || (row as AnalysisResult)?.Unit != (rows[0] as AnalysisResult)?.Unit) is { } other)
            throw Errors.InvalidParameter($"One report shows one kind of row in one unit, but a {other.GetType().Name} differs from the first, a {rows[0].GetType().Name}. Make a report for each.");
        Chart chart = RowCharts.Of(rows);
        if (!isPage) return Standalone(chart);

        bool isRanking = rows is [EventRate, _, ..];
        var page = new Page(isRanking ? Invariant($"{rows.Count:N0} rates compared") : SharedName(rows) ?? "Results");
        if (isRanking) page.AddFinding(Ranking([.. rows.Cast<EventRate>().OrderByDescending(rate => rate.Rate)]));
        foreach (RateComparison comparison in rows.OfType<RateComparison>().OrderBy(row => row.AdjustedPValue).Take(3)) page.AddFinding($"{Chart.Label(comparison.Name ?? "Events")}: {comparison.Summary}");
        page.AddWarnings(rows.OfType<AnalysisResult>().Where(row => row.Warning is not null).GroupBy(row => row.Warning, row => row.Name)
            .Select(names => $"{names.Key} ({string.Join(", ", names.Distinct().Take(5).Select(name => Chart.Label(name ?? "all")))}{(names.Distinct().Count() > 5 ? ", ..." : "")})"));
        page.AddChart(chart);
        page.AddTable(rows, isRanking ? ["Name", "Count", "Rate", "Lower", "Upper", "Dispersion"] : []);
        return page.ToString();
    }

    private static string? SharedName(IReadOnlyList<object> rows) => rows.OfType<AnalysisResult>().Select(row => row.Name).Distinct().ToArray() is [var name] ? name : null;

    private static string Standalone(Chart chart) => "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + chart.ToSvg(Chart.Wide, null) + "\n";

    private static string Ranking(EventRate[] ranked)
    {
        EventRate top = ranked[0];
        int rivals = ranked.Skip(1).Count(rate => rate.Upper >= top.Lower);
        return $"{Chart.Label(top.Name ?? "The first")} has the highest rate: {Prose.Number(top.Rate)}{Prose.Per(top.Unit)} ({Prose.Percent(top.ConfidenceLevel)} interval {Prose.Number(top.Lower)} to {Prose.Number(top.Upper)}). "
            + (rivals == 0 ? "Its interval is clear of all the others." : Invariant($"Its interval overlaps {rivals} of the other {ranked.Length - 1}, so the order may be chance."));
    }
}
