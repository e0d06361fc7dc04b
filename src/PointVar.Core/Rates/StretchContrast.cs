using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Rates;

/// <summary>
/// A stretch against a longer history, when the noise is a count and a factor. A difference is put down to the two in
/// whatever parts make it least surprising, and their squared normal scores are added.
/// </summary>
/// <param name="IsStretchCurrent">
/// False if the stretch is the reference, so that the ratio is the history's to it.
/// </param>
internal sealed record StretchContrast(Counted Stretch, Counted History, StretchNoise Noise, bool IsStretchCurrent)
    : Contrast
{
    /// <summary>A count is no surprise at all once this much of an event is expected of an empty side.</summary>
    private const double TraceOfEvent = 0.1;

    public override double Dispersion => Noise.Dispersion;

    public override double BurstDispersion => Noise.Bursts.Dispersion;

    public override double PValue => 2 * Tails.Normal(Stretch.Rate > History.Rate ? RiseScore(1) : FallScore(1));

    public override (double Lower, double Upper) Limits(double tail)
    {
        double score = Quantiles.Normal(tail);
        double ratio = Stretch.Rate / History.Rate;
        double guess = ratio is > 0 and < double.PositiveInfinity ? ratio : 1;
        double step = Math.Min(1, Math.Sqrt(Dispersion / (Stretch.Count + 1)));
        double lower = Stretch.Count == 0 ? 0 : Quantiles.SolveRising(trial => score - RiseScore(trial), guess, step);
        double upper =
            History.Count == 0
                ? double.PositiveInfinity
                : Quantiles.SolveRising(trial => FallScore(trial) - score, guess, step);
        return IsStretchCurrent ? (lower, upper) : (1 / upper, 1 / lower);
    }

    /// <summary>The evidence that the stretch's rate is more than a multiple of the history's.</summary>
    private double RiseScore(double ratio) => Score(Stretch, History, Noise.Rise, Math.Log(ratio), Noise.Rise.Centre);

    private double FallScore(double ratio) => Score(History, Stretch, Noise.Fall, -Math.Log(ratio), -Noise.Fall.Centre);

    /// <summary>
    /// The normal score, or 0, for one rate being more than e^<paramref name="logRatio"/> times another.
    /// </summary>
    private double Score(Counted higher, Counted lower, FactorNoise factor, double logRatio, double centre)
    {
        if (!(higher.Rate > Math.Exp(logRatio) * lower.Rate))
        {
            return 0;
        }

        BurstNoise bursts = WithEdges(Noise.Bursts);
        double logOdds = Math.Log(higher.Exposure / lower.Exposure) + logRatio + centre;
        double CountScore(double logFactor) =>
            bursts.Score(higher.Count, lower.Count, share: 1 / (1 + Math.Exp(-logOdds - logFactor)));

        double excess = Math.Log(higher.Count / (lower.Count + TraceOfEvent)) - logOdds;
        if (factor.Scale <= 0 || excess <= 0)
        {
            return CountScore(logFactor: 0);
        }

        double Surprise(double logFactor) => CountScore(logFactor).Squared() + factor.Score(logFactor).Squared();
        return Math.Sqrt(Minimum.Between(Surprise, 0, excess));
    }

    private BurstNoise WithEdges(BurstNoise bursts)
    {
        double expected = (Stretch.Count + History.Count) * Stretch.Exposure / (Stretch.Exposure + History.Exposure);
        double dispersion = new PooledDispersion(bursts.Dispersion, bursts.Freedom).WithEdges(expected);
        return dispersion > bursts.Dispersion ? bursts with { Dispersion = dispersion, MeanSize = dispersion } : bursts;
    }
}
