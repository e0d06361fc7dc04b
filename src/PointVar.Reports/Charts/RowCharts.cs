namespace PointVar.Reports;

/// <summary>The chart that fits each kind of result row.</summary>
internal static class RowCharts
{
    public static Chart Of(IReadOnlyList<object> rows) => rows[0] switch
    {
        EventRate => Rates([.. rows.Cast<EventRate>()]),
        RateComparison => Comparisons([.. rows.Cast<RateComparison>()]),
        RateChange => Steps([.. rows.Cast<RateChange>()]),
        TermEstimate => Terms([.. rows.Cast<TermEstimate>()]),
        IntensityBand { Y: null } => Band([.. rows.Cast<IntensityBand>()], TimeZoneInfo.Local).ToChart(),
        IntensityBand first => rows.All(row => ((IntensityBand)row).Name == first.Name)
            ? MapChart.OfIntensity([.. rows.Cast<IntensityBand>()])
            : throw Errors.InvalidParameter($"One map shows one pattern. Choose it with Where-Object Name."),
        KFunctionValue => KFunction([.. rows.Cast<KFunctionValue>()]),
        PairCorrelationValue => PairCorrelation([.. rows.Cast<PairCorrelationValue>()]),
        AsymptoticVariance => Variances([.. rows.Cast<AsymptoticVariance>()]),
        EstimatorError => EstimatorErrors([.. rows.Cast<EstimatorError>()]),
        BootstrapVarianceResult => Bootstrap([.. rows.Cast<BootstrapVarianceResult>()]),
        var other => throw Errors.InvalidParameter($"There is no chart for a {other.GetType().Name}. Pipe patterns, or the rows of an analysis as they come."),
    };

    public static string RateTitle(string? unit) => unit is null ? "Events per unit" : $"Events{Prose.Per(unit)}";

    public static string LengthTitle(string what, string? unit) => unit is null ? what : $"{what} ({(unit == "km2" ? "km" : unit.ToLowerInvariant() + "s")})";

    public static Chart Rates(EventRate[] rates) => new IntervalChart(
        $"{(rates.Length > 1 ? "Rates with their" : "The rate with its")} {Prose.Percent(rates[0].ConfidenceLevel)} interval{(rates.Length > 1 ? "s" : "")}",
        RateTitle(rates[0].Unit),
        [.. rates.OrderByDescending(rate => rate.Rate).Select(rate => new Interval(rates.Length > 1 ? rate.Name ?? "" : "", rate.Rate, rate.Lower, rate.Upper, (rate.PoissonLower, rate.PoissonUpper)))]).ToChart();

    public static CurveChart Band(IntensityBand[] rows, TimeZoneInfo zone) => new(
        $"The smoothed rate, with its {Prose.Percent(rows[0].ConfidenceLevel)} band",
        "x",
        RateTitle(rows[0].Unit),
        Curves(rows, row => row.Name ?? "Rate", row => new(Place(row), row.Intensity, row.Lower, row.Upper)))
    { Zone = rows[0].Time is null ? null : zone };

    public static Chart PairCorrelation(PairCorrelationValue[] rows) => new CurveChart(
        "The pair correlation: above 1, points cluster at that distance",
        LengthTitle("Distance", rows[0].Unit),
        "Pair correlation",
        [.. Curves(rows, row => row.Name ?? "Estimate", row => new(row.Distance, row.PairCorrelation, row.Lower, row.Upper)), new("Poisson", [.. rows.Select(row => new CurvePoint(row.Distance, 1))], true)]).ToChart();

    public static double Place(PlacedResult row) => row.Time?.Ticks ?? row.X ?? 0;

    private static Chart KFunction(KFunctionValue[] rows) => new CurveChart(
        "Ripley's K: above the Poisson line, points cluster",
        LengthTitle("Distance", rows[0].Unit),
        rows[0].Unit is { } unit ? $"K ({unit.ToLowerInvariant()})" : "K",
        [.. Curves(rows, row => row.Name ?? "Estimate", row => new(row.Distance, row.K, row.Lower, row.Upper)), new("Poisson", [.. rows.Select(row => new CurvePoint(row.Distance, row.PoissonK))], true)]).ToChart();

    private static Chart Variances(AsymptoticVariance[] rows) => new CurveChart(
        "The asymptotic variance against the bandwidth",
        LengthTitle("Bandwidth", rows[0].Unit),
        $"σ²{Prose.Per(rows[0].Unit)}",
        Curves(rows, row => $"{row.Name} {row.Estimator} {row.Kernel}".Trim(), row => new(row.Bandwidth, row.Variance, row.Lower, row.Upper))).ToChart();

    private static Chart EstimatorErrors(EstimatorError[] rows) => new CurveChart(
        "The error of the estimators of σ²",
        LengthTitle("Bandwidth", rows[0].Unit),
        "Relative MSE",
        Curves(rows, row => $"{row.Name} {row.Estimator} {row.Kernel}".Trim(), row => new(row.Bandwidth, row.RelativeMse)))
    { IsLogY = true }.ToChart();

    private static Chart Steps(RateChange[] rows)
    {
        double margin = Math.Max(rows.Max(Place) - rows.Min(Place), rows.Max(row => (row.TimeUpper - row.TimeLower)?.Ticks ?? row.XUpper - row.XLower ?? 0) * 8) / 4;
        Curve Levels(IGrouping<string, RateChange> steps) => new(steps.Key,
        [
            new(rows.Min(Place) - margin, steps.First().RateBefore),
            .. steps.SelectMany(row => new CurvePoint[] { new(Place(row), row.RateBefore), new(Place(row), row.RateAfter) }),
            new(rows.Max(Place) + margin, steps.Last().RateAfter),
        ]);
        return new CurveChart("Steps in the rate", "x", RateTitle(rows[0].Unit), [.. rows.OrderBy(Place).GroupBy(row => row.Name ?? "Rate").Select(Levels)]) { Zone = rows[0].Time is null ? null : TimeZoneInfo.Local }.ToChart();
    }

    private static Chart Comparisons(RateComparison[] rows) =>
        new IntervalChart("The rate relative to its reference", "Ratio (1 is no change)", [.. rows.OrderByDescending(row => row.Lower).Select(row => new Interval(row.Name ?? "", row.Ratio, row.Lower, row.Upper))], 1).ToChart();

    /// <summary>Terms have different units, so each is drawn in its own standard errors.</summary>
    private static Chart Terms(TermEstimate[] rows)
    {
        bool hasSeveral = rows.Any(row => row.Name != rows[0].Name);
        Interval Scaled(TermEstimate row, double error, double margin) => new(
            $"{(hasSeveral ? row.Name + " " : "")}{row.Term}", row.Estimate / error, (row.Lower ?? row.Estimate) / error, row.Upper / error, ((row.Estimate - margin) / error, (row.Estimate + margin) / error));
        TermEstimate[] effects = rows.Any(row => row.Term != Term.Intercept) ? [.. rows.Where(row => row.Term != Term.Intercept)] : rows;
        return new IntervalChart(
            "Coefficients: an interval clear of 0 shows an effect",
            "Estimate, in standard errors",
            [.. effects.Select(row => Scaled(row, row.StandardError ?? row.PoissonStandardError, Quantiles.Normal((1 - row.ConfidenceLevel) / 2) * row.PoissonStandardError))],
            0).ToChart();
    }

    private static Chart Bootstrap(BootstrapVarianceResult[] rows)
    {
        Curve[] Of(string name, Func<BootstrapVarianceResult, double> variance) => Curves(rows, row => $"{row.Name} {name}".Trim(), row => new(row.Distance ?? 0, variance(row)));
        return new CurveChart("Estimates of the variance", LengthTitle("Distance", rows[0].Unit), "Variance",
            [.. Of("blocks", row => row.BlockVariance), .. Of("bootstrap", row => row.BootstrapVariance), .. Of("Poisson", row => row.PoissonVariance)])
        { IsLogY = true }.ToChart();
    }

    private static Curve[] Curves<T>(T[] rows, Func<T, string> name, Func<T, CurvePoint> point) => [.. rows.GroupBy(name).Select(group => new Curve(group.Key, [.. group.Select(point)]))];
}
