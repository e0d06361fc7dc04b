namespace PointVar.Dispersion;

/// <summary>
/// Variances of the means of a level that wanders at every scale, so that Allan's variance of pieces of length l is lᵝ.
/// The slope β is −1 for independent counts, 0 for flicker noise, and 1 for a random walk. The integral over l then has
/// the generalised covariance l²⁺ᵝ, from which each formula follows.
/// </summary>
internal static class Wander
{
    /// <summary>The formulas are 0/0 at a slope of 0, and smooth through it.</summary>
    private const double NearZero = 1e-4;

    /// <summary>The expected sample variance of so many pieces of length 1 in a row.</summary>
    public static double AboutMean(double pieces, double slope)
    {
        slope = AwayFromZero(slope);
        return pieces / (pieces - 1) * (1 - Math.Pow(pieces, slope)) / Normaliser(slope);
    }

    /// <summary>
    /// The variance of the difference between a piece of length 1 and a neighbour of the given length.
    /// </summary>
    public static double OfDifference(double length, double slope)
    {
        slope = AwayFromZero(slope);
        double Power(double x) => Math.Pow(x, 2 + slope);
        double covariance = (Power(1 + length) - 1 - Power(length)) / length;
        return (1 + Math.Pow(length, slope) - covariance) / Normaliser(slope);
    }

    private static double AwayFromZero(double slope) => Math.Abs(slope) < NearZero ? NearZero : slope;

    private static double Normaliser(double slope) => 2 - Math.Pow(2, 1 + slope);
}
