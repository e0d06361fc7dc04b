using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Rates;

/// <summary>
/// Two counts, each with the exposure that makes it comparable, and their dispersion. With an infinite reference
/// exposure, the reference count is a known rate.
/// </summary>
internal sealed record Contrast(
    double Count,
    double Exposure,
    double ReferenceCount,
    double ReferenceExposure,
    PooledDispersion Noise
)
{
    private const double MinTail = 1e-250;

    public double Ratio => Count / Exposure / ReferenceRate;

    public double ReferenceRate => IsRateKnown ? ReferenceCount : ReferenceCount / ReferenceExposure;

    /// <summary>
    /// Two-sided. Given the total, the bursts fall on the two sides as a binomial, which has the skew of a short side.
    /// </summary>
    public double PValue => Math.Min(1, 2 * Noise.Studentize(Math.Min(ChanceOfAtLeast(1), ChanceOfAtMost(1))));

    private bool IsRateKnown => !ReferenceExposure.IsFinite();

    private double Dispersion => IsRateKnown ? Noise.Dispersion : Noise.WithEdges(ExpectedOnShorterSide);

    private double ExpectedOnShorterSide =>
        (Count + ReferenceCount) * Math.Min(Exposure, ReferenceExposure) / (Exposure + ReferenceExposure);

    private double Bursts => Count / Dispersion;

    private double ReferenceBursts => ReferenceCount / Dispersion;

    public static Contrast WithRate(double count, double exposure, double rate, PooledDispersion noise) =>
        new(count, exposure, rate, double.PositiveInfinity, noise);

    /// <summary>The ratios that the test would not reject. The upper is infinite if the reference is empty.</summary>
    public (double Lower, double Upper) Limits(double tail)
    {
        double poissonTail = Math.Max(MinTail, Tails.Normal(Quantiles.Student(tail, Noise.Freedom)));
        double guess = Ratio is > 0 and < double.PositiveInfinity ? Ratio : 1;
        double step = Math.Min(1, 1 / Math.Sqrt(Bursts + 1));
        double lower =
            Count == 0 ? 0 : Quantiles.SolveRising(ratio => ChanceOfAtLeast(ratio) - poissonTail, guess, step);
        double upper =
            ReferenceCount == 0
                ? double.PositiveInfinity
                : Quantiles.SolveRising(ratio => poissonTail - ChanceOfAtMost(ratio), guess, step);
        return (lower, upper);
    }

    /// <summary>The chance of so many bursts or more, if the rates have the given ratio.</summary>
    private double ChanceOfAtLeast(double ratio)
    {
        if (Bursts <= 0)
        {
            return 1;
        }

        return IsRateKnown
            ? Tails.GammaBelow(Bursts, ratio * ReferenceBursts * Exposure)
            : Tails.BetaBelow(Bursts, ReferenceBursts + 1, 1 / (1 + ReferenceExposure / (ratio * Exposure)));
    }

    private double ChanceOfAtMost(double ratio)
    {
        if (ReferenceCount <= 0)
        {
            return 1;
        }

        return IsRateKnown
            ? Tails.GammaAbove(Bursts + 1, ratio * ReferenceBursts * Exposure)
            : Tails.BetaBelow(ReferenceBursts, Bursts + 1, 1 / (1 + ratio * Exposure / ReferenceExposure));
    }
}
