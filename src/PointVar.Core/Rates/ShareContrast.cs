using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Rates;

/// <summary>A proportion against a known one, with the limits that Measure-EventRate gives it.</summary>
/// <param name="Noise">Its dispersion is the variance over the binomial's.</param>
internal sealed record ShareContrast(Counted Current, double Expected, PooledDispersion Noise) : Contrast
{
    public override double Dispersion => Noise.Dispersion;

    public override double PValue
    {
        get
        {
            double hits = Current.Count / Dispersion;
            double misses = (Current.Exposure - Current.Count) / Dispersion;
            double odds = Expected / Math.Max(0, 1 - Expected);
            double ofRise = ShareLimits.ChanceOfAtLeast(hits, misses, odds);
            double ofFall = ShareLimits.ChanceOfAtLeast(misses, hits, 1 / odds);
            return Math.Min(1, 2 * Noise.Studentize(Math.Min(ofRise, ofFall)));
        }
    }

    public override (double Lower, double Upper) Limits(double tail)
    {
        var limits = ShareLimits.Of(
            Current.Count,
            Current.Exposure,
            Dispersion,
            Quantiles.Student(tail, Noise.Freedom)
        );
        return (limits.Lower / Expected, limits.Upper / Expected);
    }
}
