using MathNet.Numerics.Distributions;
using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Intensity;

/// <summary>Limits for the expected value of a weighted count.</summary>
internal static class BandLimits
{
    /// <summary>Above this count the bootstrap's multiplier is the normal quantile.</summary>
    private const double MaxExactCount = 1e7;

    private const double LevelTolerance = 1e-12;

    /// <summary>Past this distance no mass is left, so a level that rounding kept out of reach is met.</summary>
    private const double MaxDistance = 50;

    /// <summary>
    /// Fay and Feuer's gamma interval, with each event standing for φ. The upper limit allows for one more at the
    /// kernel's centre. With equal weights and φ = 1 these are the exact Poisson limits.
    /// </summary>
    public static (double? Lower, double? Upper) Gamma(LocalCount local, double dispersion, double score)
    {
        double lower = GammaQuantile(local.Weight, dispersion * local.Square, -score);
        double upper = GammaQuantile(local.Weight + dispersion, dispersion * (local.Square + dispersion), score);
        return (lower, upper);
    }

    /// <summary>The binomial's limits, for as many equally weighted reference events as would tell as much.</summary>
    public static (double? Lower, double? Upper) Beta(LocalCount local, double dispersion, double score)
    {
        double trials = local.Exposure.Squared() / local.OutOf!.Value.Square;
        var share = ShareLimits.Of(local.Intensity * trials, trials, dispersion, score);
        return (share.Lower * local.Exposure, share.Upper * local.Exposure);
    }

    /// <summary>
    /// Snethlage's equation (5), p ± u√p, where p is the count or, for unequal weights, the Poisson count with the same
    /// relative variance. Null where the bootstrap gives no limit.
    /// </summary>
    public static (double? Lower, double? Upper) Bootstrap(LocalCount local, double level)
    {
        if (local.Weight <= 0)
        {
            return (null, null);
        }

        double unit = local.Square / local.Weight;
        double count = local.Weight / unit;
        double margin = Multiplier(count, level) * Math.Sqrt(count);
        return (unit * Math.Max(0, count - margin), (unit * (count + margin)).OrNull());
    }

    private static double GammaQuantile(double mean, double variance, double z) =>
        mean > 0 ? variance / mean * Quantiles.Gamma(mean * mean / variance, z) : 0;

    /// <summary>
    /// The least u with P(|P − p|/√P ≤ u) ≥ level. Values of P are taken in order of that distance, outward from p.
    /// </summary>
    private static double Multiplier(double count, double level)
    {
        if (count > MaxExactCount)
        {
            return Quantiles.Normal((1 - level) / 2);
        }

        // P = 0 is infinitely far, so only the rest of the mass can be reached.
        double reachable = 1 - Math.Exp(-count);
        if (reachable <= level + LevelTolerance)
        {
            return double.PositiveInfinity;
        }

        double Distance(int value) => value <= 0 ? double.PositiveInfinity : Math.Abs(value - count) / Math.Sqrt(value);
        int below = (int)count;
        int above = below + 1;
        double mass = 0;
        while (true)
        {
            int next = Distance(below) <= Distance(above) ? below : above;
            mass += Poisson.PMF(count, next);
            if (mass >= level || Distance(next) > MaxDistance + count)
            {
                return Distance(next);
            }

            if (next == below)
            {
                below--;
            }
            else
            {
                above++;
            }
        }
    }
}
