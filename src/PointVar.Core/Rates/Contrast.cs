namespace PointVar.Rates;

/// <summary>Two counts, each with the exposure that makes it comparable, and their dispersion. An infinite exposure is a known rate.</summary>
internal sealed record Contrast(double Count, double Exposure, double ReferenceCount, double ReferenceExposure, PooledDispersion Noise)
{
    public double Ratio => Count / Exposure / ReferenceRate;

    /// <summary>Two-sided. Given the total, the bursts fall on the two sides as a binomial, which has the skew of a short side.</summary>
    public double PValue => Math.Min(1, 2 * Noise.Temper(Math.Min(AtLeast(Bursts, 1), AtMost(Bursts, 1))));

    private double ReferenceRate => ReferenceExposure.IsFinite() ? ReferenceCount / ReferenceExposure : ReferenceCount;

    private double Dispersion => ReferenceExposure.IsFinite() ? Noise.WithEdges((Count + ReferenceCount) * Math.Min(Exposure, ReferenceExposure) / (Exposure + ReferenceExposure)) : Noise.Dispersion;

    private double Bursts => Count / Dispersion;

    private double ReferenceBursts => ReferenceCount / Dispersion;

    public static Contrast WithRate(double count, double exposure, double rate, PooledDispersion noise) => new(count, exposure, rate, double.PositiveInfinity, noise);

    /// <summary>The ratios that the test would not reject. The upper is infinite if the reference has no events.</summary>
    public (double Lower, double Upper) Limits(double tail)
    {
        double strict = Math.Max(1e-250, Tails.Normal(Quantiles.Student(tail, Noise.Freedom)));
        double guess = Ratio is > 0 and < double.PositiveInfinity ? Ratio : 1, step = Math.Min(1, 1 / Math.Sqrt(Bursts + 1));
        return (Count == 0 ? 0 : Quantiles.SolveRising(ratio => AtLeast(Bursts, ratio) - strict, guess, step),
            ReferenceCount == 0 ? double.PositiveInfinity : Quantiles.SolveRising(ratio => strict - AtMost(Bursts, ratio), guess, step));
    }

    private double AtLeast(double bursts, double ratio) => bursts <= 0 ? 1
        : ReferenceExposure.IsFinite() ? Tails.BetaBelow(bursts, ReferenceBursts + 1, 1 / (1 + ReferenceExposure / (ratio * Exposure)))
        : Tails.GammaBelow(bursts, ratio * ReferenceBursts * Exposure);

    private double AtMost(double bursts, double ratio) => ReferenceCount <= 0 ? 1
        : ReferenceExposure.IsFinite() ? Tails.BetaBelow(ReferenceBursts, bursts + 1, 1 / (1 + ratio * Exposure / ReferenceExposure))
        : Tails.GammaAbove(bursts + 1, ratio * ReferenceBursts * Exposure);
}
