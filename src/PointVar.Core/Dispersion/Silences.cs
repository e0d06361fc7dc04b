using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>What the silences of a series say of its bursts, whatever its level does.</summary>
internal static class Silences
{
    /// <summary>Among Poisson events, the median moment lies in a silence of this many expected events.</summary>
    private const double PoissonMedian = 1.678;

    /// <summary>Enough moments to give their median to a few percent.</summary>
    private const int Moments = 1001;

    /// <summary>
    /// The mean size of independent bursts that would leave silences as long as these, and at least 1. A steady
    /// background gives 1, however large the bursts on top of it.
    /// </summary>
    public static double BurstSize(EventSeries series, Exposure exposure)
    {
        double ExposureOfSilence(int moment)
        {
            // The golden ratio spreads the moments evenly, and never in step with a timer.
            const double Golden = 0.6180339887498949;
            double watched = series.Length * ((moment + 0.5) * Golden % 1);
            (double from, double to) = series.SilenceAbout(series.PlaceAfter(watched));
            return exposure.Before(to) - exposure.Before(from);
        }

        double[] silences = Arithmetic.Tabulate(Moments, ExposureOfSilence);
        Array.Sort(silences);
        double expectedEvents = silences[Moments / 2] * series.Count / exposure.Total;
        return Math.Max(1, expectedEvents / PoissonMedian);
    }
}
