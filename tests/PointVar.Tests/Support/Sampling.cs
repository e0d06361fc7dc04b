using MathNet.Numerics.Statistics;
using PointVar.Numerics;

namespace PointVar.Tests;

/// <summary>
/// Assertions on independent seeded runs. Each takes the range in which the long-run value should lie, and widens it by
/// three standard errors. A check whose runs are too few for it ever to fail is itself a failure.
/// </summary>
internal static class Sampling
{
    private const double StandardErrors = 3;

    /// <summary>The width of a 95% normal interval, in standard errors.</summary>
    private const double NormalWidth = 2 * 1.959964;

    /// <summary>
    /// 95% intervals hold the truth as often as they should, and are no wider or narrower than that takes.
    /// </summary>
    /// <param name="width">The mean width, over that of a normal interval with the true standard error.</param>
    /// <param name="trueError">The estimate's standard error; null takes the spread of the estimates.</param>
    public static void Intervals(
        IEnumerable<Interval> intervals,
        double truth,
        (double Low, double High) coverage,
        (double Low, double High) width,
        double? trueError = null
    )
    {
        Interval[] runs = [.. intervals];
        Chance(coverage, runs.Select(run => run.Covers(truth)));

        IEnumerable<double> errors = runs.Select(run => run.Width / NormalWidth);
        if (trueError is { } known)
        {
            Mean(width, errors.Select(error => error / known));
        }
        else
        {
            RatioToSpread(width, errors, runs.Select(run => run.Estimate));
        }
    }

    public static void Chance((double Low, double High) range, IEnumerable<bool> outcomes)
    {
        bool[] runs = [.. outcomes];
        Within("share", ShareOf(runs), LowestShare(range.Low, runs.Length), HighestShare(range.High, runs.Length));
    }

    /// <summary>For the false alarms of a test that may be cautious. Another test must show its power.</summary>
    public static void ChanceAtMost(double limit, IEnumerable<bool> outcomes)
    {
        bool[] runs = [.. outcomes];
        Within("share", ShareOf(runs), 0, HighestShare(limit, runs.Length));
    }

    /// <summary>For the power of a test. Another test must show its false alarms.</summary>
    public static void ChanceAtLeast(double limit, IEnumerable<bool> outcomes)
    {
        bool[] runs = [.. outcomes];
        Within("share", ShareOf(runs), LowestShare(limit, runs.Length), 1);
    }

    public static void Mean((double Low, double High) range, IEnumerable<double> values)
    {
        double[] runs = [.. values];
        double margin = StandardErrors * ErrorOfMean(runs);
        Within("mean", runs.Average(), range.Low - margin, range.High + margin);
    }

    /// <summary>The mean of the reported standard errors, over the standard deviation of the estimates.</summary>
    public static void RatioToSpread(
        (double Low, double High) range,
        IEnumerable<double> errors,
        IEnumerable<double> estimates
    ) => RatioToMoment(range, [.. errors], [.. estimates], power: 0.5);

    /// <summary>The mean of the reported variances, over the variance of the estimates.</summary>
    public static void RatioToVariance(
        (double Low, double High) range,
        IEnumerable<double> variances,
        IEnumerable<double> estimates
    ) => RatioToMoment(range, [.. variances], [.. estimates], power: 1);

    /// <summary>
    /// The error of the ratio's logarithm is the delta method's, so it holds for skewed estimates too.
    /// </summary>
    private static void RatioToMoment(
        (double Low, double High) range,
        double[] reported,
        double[] estimates,
        double power
    )
    {
        double meanReported = reported.Average();
        double centre = estimates.Average();
        double variance = estimates.Variance();
        double Influence(int run) =>
            reported[run] / meanReported - power * (estimates[run] - centre).Squared() / variance;

        double factor = Math.Exp(StandardErrors * ErrorOfMean(Arithmetic.Tabulate(reported.Length, Influence)));
        Within("ratio", meanReported / Math.Pow(variance, power), range.Low / factor, range.High * factor);
    }

    private static double LowestShare(double chance, int runs)
    {
        double lowest = chance - ShareMargin(chance, runs);
        Assert.True(lowest > 0, Invariant($"{runs} runs are too few to show a chance under {chance}."));
        return lowest;
    }

    private static double HighestShare(double chance, int runs)
    {
        double highest = chance + ShareMargin(chance, runs);
        Assert.True(highest < 1, Invariant($"{runs} runs are too few to show a chance over {chance}."));
        return highest;
    }

    private static double ShareMargin(double chance, int runs) =>
        StandardErrors * Math.Sqrt(chance * (1 - chance) / runs);

    private static double ShareOf(bool[] runs) => runs.Average(happened => happened ? 1.0 : 0);

    private static double ErrorOfMean(double[] runs) => Math.Sqrt(runs.Variance() / runs.Length);

    private static void Within(string subject, double value, double low, double high)
    {
        bool isWithin = low <= value && value <= high;
        Assert.True(isWithin, Invariant($"The {subject} {value:G4} is outside {low:G4} to {high:G4}."));
    }
}
