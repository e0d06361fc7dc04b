using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>Limits for the expected number of events.</summary>
internal readonly record struct CountLimits(double Lower, double Upper)
{
    /// <summary>The exact Poisson limits, Γ⁻¹(tail; N) and Γ⁻¹(1 − tail; N + 1).</summary>
    public static CountLimits Poisson(double count, double tail) => Clustered(count, 1, Quantiles.Normal(tail));

    /// <summary>
    /// The Poisson limits for N/φ independent bursts of φ events each. A Student quantile as the
    /// <paramref name="score"/> allows for φ being an estimate.
    /// </summary>
    public static CountLimits Clustered(double count, double dispersion, double score)
    {
        double bursts = count / dispersion;
        double lower = dispersion * Quantiles.Gamma(bursts, -score);
        double upper = dispersion * Quantiles.Gamma(bursts + 1, score);
        return new CountLimits(lower, upper);
    }
}
