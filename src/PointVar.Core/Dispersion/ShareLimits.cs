using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>Limits for a proportion.</summary>
internal readonly record struct ShareLimits(double Lower, double Upper)
{
    /// <summary>
    /// Clopper and Pearson's limits for as many independent trials as would tell as much (Korn and Graubard, 1998). A
    /// Student quantile as the <paramref name="score"/> allows for the dispersion being an estimate.
    /// </summary>
    /// <param name="dispersion">The variance over the binomial's.</param>
    public static ShareLimits Of(double events, double outOf, double dispersion, double score)
    {
        double hits = events / dispersion;
        double misses = Math.Max(0, outOf - events) / dispersion;
        return new ShareLimits(1 / (1 + 1 / LeastOdds(hits, misses, score)), 1 / (1 + LeastOdds(misses, hits, score)));
    }

    /// <summary>The chance of so many hits or more, at the given odds.</summary>
    public static double ChanceOfAtLeast(double hits, double misses, double odds) =>
        hits > 0 ? Tails.BetaBelow(hits, misses + 1, 1 / (1 + 1 / odds)) : 1;

    private static double LeastOdds(double hits, double misses, double score)
    {
        double Excess(double odds) => score - Tails.ScoreOf(Math.Min(0.5, ChanceOfAtLeast(hits, misses, odds)));
        return hits > 0
            ? Quantiles.SolveRising(Excess, guess: hits / (misses + 1), 1 / Math.Sqrt(Math.Min(hits, misses) + 1))
            : 0;
    }
}
