namespace PointVar.Dispersion;

/// <summary>
/// The scale log(n + c) on which counts are compared. It is logarithmic for large counts, whose noise is a factor, and
/// linear for counts of a few bursts.
/// </summary>
internal readonly record struct CountScale(double BurstSize)
{
    /// <summary>
    /// Up to so many events, or half as many large bursts, are on the linear part. Studies: Changes, Streams.
    /// </summary>
    private const double LinearBursts = 3;

    /// <summary>
    /// Keeps a past outage from outweighing all else: it counts as a fall to this share. Study: Streams.
    /// </summary>
    private const double MinShareOfExpected = 0.05;

    /// <summary>The c for counts about an expected one.</summary>
    public double Offset(double expected) => LinearBursts * (BurstSize + 1) / 2 + MinShareOfExpected * expected;

    /// <summary>About count/expected − 1 where that is small, and the log of their ratio where it is not.</summary>
    public double Residual(double count, double expected)
    {
        double offset = Offset(expected);
        return Math.Log((count + offset) / (expected + offset)) * (expected + offset) / expected;
    }

    /// <summary>Residuals of nearly empty pieces are large and say little, so they count for less.</summary>
    public double Weight(double expected) => expected / (expected + LinearBursts * BurstSize);
}
