using PointVar.Numerics;

namespace PointVar.Calibration;

/// <summary>How every study judges its runs: 95% intervals, and tests at the 5% level.</summary>
internal static class Scoring
{
    public const double ConfidenceLevel = 0.95;

    public const double TestLevel = 0.05;

    /// <summary>The half-width of a normal interval, in standard errors.</summary>
    public static double NormalQuantile { get; } = Quantiles.Normal(TestLevel / 2);

    /// <summary>The share of the runs in which something happened; NaN if there were no runs.</summary>
    public static double Share<T>(this IEnumerable<T> runs, Func<T, bool> happened) =>
        runs.Select(run => happened(run) ? 1.0 : 0).DefaultIfEmpty(double.NaN).Average();

    /// <summary>The upper of the two middle values, if there are two.</summary>
    public static double Median<T>(this T[] runs, Func<T, double> value) =>
        value(runs.OrderBy(value).ElementAt(runs.Length / 2));

    /// <summary>Both limits are included. An interval that lacks one covers nothing.</summary>
    public static bool Covers(double? lower, double? upper, double truth) => lower <= truth && truth <= upper;
}
