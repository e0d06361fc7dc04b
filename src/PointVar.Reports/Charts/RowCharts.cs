using PointVar.Diagnostics;

namespace PointVar.Reports;

/// <summary>Chooses the chart that fits each kind of result row.</summary>
internal static class RowCharts
{
    /// <param name="rows">At least one, and all of one type.</param>
    public static Chart Of(IReadOnlyList<object> rows)
    {
        T[] As<T>() => [.. rows.Cast<T>()];

        return rows[0] switch
        {
            EventRate => RateCharts.Rates(As<EventRate>()),
            RateComparison => RateCharts.Comparisons(As<RateComparison>()),
            RateChange => RateCharts.Steps(As<RateChange>()),
            TermEstimate => RateCharts.Terms(As<TermEstimate>()),
            IntensityBand { Y: null } => RateCharts.Band(As<IntensityBand>(), TimeZoneInfo.Local).ToChart(),
            IntensityBand => Map(As<IntensityBand>()),
            KFunctionValue => SecondOrderCharts.KFunction(As<KFunctionValue>()),
            PairCorrelationValue => SecondOrderCharts.PairCorrelation(As<PairCorrelationValue>()),
            PatternTest => SecondOrderCharts.AgainstChance(As<PatternTest>()),
            AsymptoticVariance => SecondOrderCharts.Variances(As<AsymptoticVariance>()),
            EstimatorError => SecondOrderCharts.EstimatorErrors(As<EstimatorError>()),
            BootstrapVarianceResult => SecondOrderCharts.Bootstrap(As<BootstrapVarianceResult>()),
            var other => throw NoChartFor(other.GetType()),
        };
    }

    private static Chart Map(IntensityBand[] rows)
    {
        if (rows.Any(row => row.Name != rows[0].Name))
        {
            throw Errors.InvalidParameter($"One map shows one pattern. Choose it with Where-Object Name.");
        }

        return MapChart.OfIntensity(rows);
    }

    private static PointVarException NoChartFor(Type type) =>
        Errors.InvalidParameter(
            $"There is no chart for a {type.Name}. Pipe patterns, or the rows of an analysis as they come."
        );
}
