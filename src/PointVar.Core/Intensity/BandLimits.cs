using MathNet.Numerics.Distributions;

namespace PointVar.Intensity;

/// <summary>Limits for the expected value of a weighted count.</summary>
internal static class BandLimits
{
    /// <summary>
    /// Fay and Feuer's gamma interval, with each event standing for φ. The upper limit allows for one more at the kernel's
    /// centre. With equal weights and φ = 1 these are the exact Poisson limits.
    /// </summary>
    public static (double? Lower, double? Upper) Gamma(LocalCount local, double dispersion, double score)
    {
        static double Quantile(double mean, double variance, double z) => mean > 0 ? variance / mean * Quantiles.Gamma(mean * mean / variance, z) : 0;
        return (Quantile(local.Weight, dispersion * local.Square, -score), Quantile(local.Weight + dispersion, dispersion * (local.Square + dispersion), score));
    }

    /// <summary>
    /// Snethlage's equation (5), p ± u√p, where p is the count or, for unequal weights, the Poisson count with the same
    /// relative variance. Null where the bootstrap gives no limit.
    /// </summary>
    public static (double? Lower, double? Upper) Bootstrap(LocalCount local, double level)
    {
        if (local.Weight <= 0) return (null, null);
        double unit = local.Square / local.Weight, count = local.Weight / unit, margin = Multiplier(count, level) * Math.Sqrt(count);
        return (unit * Math.Max(0, count - margin), (unit * (count + margin)).OrNull());
    }

    /// <summary>The least u with P(|P − p|/√P ≤ u) ≥ level. Values of P are taken in order of that distance, outward from p.</summary>
    private static double Multiplier(double count, double level)
    {
        if (count > 1e7) return Quantiles.Normal((1 - level) / 2);
        double Distance(int value) => value <= 0 ? double.PositiveInfinity : Math.Abs(value - count) / Math.Sqrt(value);
        if (1 - Math.Exp(-count) <= level + 1e-12) return double.PositiveInfinity;
        int below = (int)count, above = below + 1;
        for (double mass = 0; ;)
        {
            int next = Distance(below) <= Distance(above) ? below-- : above++;
            mass += Poisson.PMF(count, next);
            if (mass >= level || Distance(next) > 50 + count) return Distance(next);
        }
    }
}
