using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Rates;

/// <summary>
/// Two counts of independent bursts. With an infinite reference exposure, the reference count is a known rate.
/// </summary>
internal sealed record CountContrast(Counted Current, Counted Reference, PooledDispersion Noise) : Contrast
{
    private const double MinTail = 1e-250;

    public override double Dispersion => Noise.Dispersion;

    /// <summary>
    /// Given the total, the bursts fall on the two sides as a binomial, which has the skew of a short side.
    /// </summary>
    public override double PValue => Math.Min(1, 2 * Noise.Studentize(Math.Min(ChanceOfAtLeast(1), ChanceOfAtMost(1))));

    private bool IsRateKnown => !Reference.Exposure.IsFinite();

    private double BurstSize => IsRateKnown ? Noise.Dispersion : Noise.WithEdges(ExpectedOnShorterSide);

    private double ExpectedOnShorterSide =>
        (Current.Count + Reference.Count)
        * Math.Min(Current.Exposure, Reference.Exposure)
        / (Current.Exposure + Reference.Exposure);

    private double Bursts => Current.Count / BurstSize;

    private double ReferenceBursts => Reference.Count / BurstSize;

    public static CountContrast WithRate(Counted current, double rate, PooledDispersion noise) =>
        new(current, new Counted(rate, double.PositiveInfinity), noise);

    public override (double Lower, double Upper) Limits(double tail)
    {
        double poissonTail = Math.Max(MinTail, Tails.Normal(Quantiles.Student(tail, Noise.Freedom)));
        double estimate = Current.Rate / (IsRateKnown ? Reference.Count : Reference.Rate);
        double guess = estimate is > 0 and < double.PositiveInfinity ? estimate : 1;
        double step = Math.Min(1, 1 / Math.Sqrt(Bursts + 1));
        double lower =
            Current.Count == 0 ? 0 : Quantiles.SolveRising(ratio => ChanceOfAtLeast(ratio) - poissonTail, guess, step);
        double upper =
            Reference.Count == 0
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
            ? Tails.GammaBelow(Bursts, ratio * ReferenceBursts * Current.Exposure)
            : Tails.BetaBelow(Bursts, ReferenceBursts + 1, 1 / (1 + Reference.Exposure / (ratio * Current.Exposure)));
    }

    private double ChanceOfAtMost(double ratio)
    {
        if (Reference.Count <= 0)
        {
            return 1;
        }

        return IsRateKnown
            ? Tails.GammaAbove(Bursts + 1, ratio * ReferenceBursts * Current.Exposure)
            : Tails.BetaBelow(ReferenceBursts, Bursts + 1, 1 / (1 + ratio * Current.Exposure / Reference.Exposure));
    }
}
