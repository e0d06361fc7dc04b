using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>
/// The noise in the log of the ratio of a stretch's rate to a longer history's. Part of it is a count of independent
/// bursts, and the rest a factor by which the level wanders, whose rises and falls have tails of their own.
/// </summary>
/// <param name="Dispersion">The whole variance, over Poisson's.</param>
internal sealed record StretchNoise(double Dispersion, BurstNoise Bursts, FactorNoise Rise, FactorNoise Fall)
{
    /// <summary>The Student tail of a real level, until its own pieces say more. Study: Streams.</summary>
    private const double UsualTailFreedom = 4;

    /// <summary>With less, even a fourfold rise could not stand out among 500 hosts. Study: Streams.</summary>
    private const double MinUnaidedFreedom = 5;

    /// <summary>So many pieces say as much about the tails as that experience does. Study: Streams.</summary>
    private const double PiecesToLearnTails = 100;

    /// <summary>
    /// Geometric sizes add this multiple of (φ − 1)/N to 1/ν, for φ from N events. Study: Changes, 20 bursts.
    /// </summary>
    private const double Unevenness = 1.5;

    /// <param name="profile">Null if there is no cycle.</param>
    /// <param name="poisson">The variance of the log ratio for Poisson events.</param>
    public static StretchNoise Of(EventSeries stretch, EventSeries history, CycleProfile? profile, double poisson)
    {
        double events = stretch.Count + history.Count;
        var ladder = new Ladder(stretch, history, profile);
        if (events < 2 || ladder.Rungs.Count == 0)
        {
            return new StretchNoise(Dispersion: 1, BurstNoise.Poisson, FactorNoise.None, FactorNoise.None);
        }

        double lengthRatio = history.Length / stretch.Length;
        var curve = new ScaleCurve(ladder.Rungs, poisson: (1 + lengthRatio) / events);
        (double variance, double countShare, double freedom) = curve.Predict(poisson, slope =>
            Wander.OfDifference(lengthRatio, slope)
        );
        double dispersion = Math.Max(WaveRule.Comparison.Floor(events), variance / poisson);

        // The silences prove bursts that the curve may take for a wandering level.
        double ofBursts = Math.Max(countShare * dispersion, Math.Min(ladder.BurstDispersion, dispersion));
        double factorShare = 1 - ofBursts / dispersion;

        FactorNoise Factor(double? kurtosis)
        {
            double tailFreedom = TailFreedom(kurtosis ?? 0, ladder.Spread?.Rung.Freedom ?? 0);
            return new FactorNoise(
                Scale: Math.Sqrt(factorShare * dispersion * poisson * (1 - 2 / tailFreedom)),
                Freedom: 1 / (1 / freedom + 1 / tailFreedom),
                Centre: factorShare * (ladder.Spread?.Mean ?? 0)
            );
        }

        // Busy hours may have larger bursts rather than more of them.
        double excess = Math.Max(0, ofBursts - 1);
        double atPeak = excess * Math.Max(0, Busyness(stretch, profile) / Busyness(history, profile) - 1);
        double burstFreedom = 1 / (1 / curve.Freedom + Unevenness * (excess + atPeak) / events);
        var bursts = new BurstNoise(ofBursts + atPeak, Math.Min(ofBursts, ladder.BurstSize), burstFreedom)
        {
            UnaidedFreedom = UnaidedFreedom(ladder, ofBursts),
        };
        return new StretchNoise(
            dispersion + atPeak,
            bursts,
            Rise: Factor(ladder.Spread?.UpperKurtosis),
            Fall: Factor(ladder.Spread?.LowerKurtosis)
        );
    }

    /// <summary>
    /// The pieces at the stretch's own length limit the freedom. So does a dispersion that the silences do not explain:
    /// it is a level's quick wandering, which falls with the scale like a count's but has a level's tails.
    /// </summary>
    private static double UnaidedFreedom(Ladder ladder, double dispersion)
    {
        if (ladder.Spread is not { } spread)
        {
            return double.PositiveInfinity;
        }

        double pieces = spread.Rung.Freedom;
        double unexplained = Math.Max(0, 1 - ladder.BurstDispersion / dispersion);
        double ofTails = TailFreedom(Math.Max(spread.UpperKurtosis, spread.LowerKurtosis), pieces) / unexplained;
        return Math.Max(MinUnaidedFreedom, Math.Min(pieces, ofTails));
    }

    /// <summary>
    /// Under more traffic, an outage fails more requests and a bad session does not. Which kind a share has is not
    /// known, so its traffic counts by the root. Study: Shares.
    /// </summary>
    private static double Busyness(EventSeries side, CycleProfile? profile) =>
        (profile?.ExposureOf(side).Total / side.Length ?? 1) * Math.Sqrt(side.Length / side.Duration);

    /// <summary>Student's t with ν degrees of freedom has an excess kurtosis of 6/(ν − 4).</summary>
    private static double TailFreedom(double kurtosis, double pieces)
    {
        double excess = Math.Max(0, kurtosis - 3);
        double heaviness = excess / (6 + 4 * excess);
        return (PiecesToLearnTails + pieces) / (PiecesToLearnTails / UsualTailFreedom + pieces * heaviness);
    }
}
