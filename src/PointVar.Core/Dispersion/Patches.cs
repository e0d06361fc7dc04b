using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>
/// How few patches, or bursts, carry a sum over pairs. A patch of S events adds about S², so where sizes are uneven
/// the largest dominate, and most windows lack their share of them.
/// </summary>
/// <param name="Count">
/// (ΣS²)²/ΣS⁴: the number of equal patches that would leave as much noise. Its inverse is the sum's relative variance.
/// </param>
/// <param name="Unevenness">How many times fewer that is than if all had one size; at least 1.</param>
internal readonly record struct Patches(double Count, double Unevenness)
{
    /// <summary>Then few cells hold two patches, and few patches are cut. Study: Scales, log-normal bursts.</summary>
    private const double CellsPerPatch = 3;

    // Fewer cells show no third cumulant, and with more there are patches enough.
    private const double MinCells = 16;
    private const double MaxCells = 16_384;

    /// <summary>Up to this dispersion in the cells, the events come singly. Study: Variance, Poisson.</summary>
    private const double SingleDispersion = 1.5;

    /// <summary>With fewer patches no interval can hold. Study: Scales, log-Gaussian 2.</summary>
    private const double MinCount = 8;

    /// <summary>A lower count shows a great patch that was seen, and not more that are unseen. Study: Scales.</summary>
    private const double MinCountInLimits = 10;

    /// <summary>Of the noise that a lower count shows, the lower limit takes this. Study: Scales, log-normal.</summary>
    private const double GreatPatchShare = 0.6;

    public bool AreTooFew => Count < MinCount;

    /// <summary>The relative variance that the patches give a sum.</summary>
    public double Noise => 1 / Math.Max(MinCountInLimits, Count);

    /// <summary>As <see cref="Noise"/>, but more where a great patch was seen, which may have been luck.</summary>
    public double DownwardNoise => Math.Max(Noise, GreatPatchShare / Math.Max(1, Count));

    /// <param name="dispersion">σ²/λ, so that there are N/φ patches if all have one size.</param>
    public static Patches Of(Sample sample, double dispersion)
    {
        double ifEqual = sample.Count / Math.Max(1, dispersion);
        Sample interior = sample.WithoutGaps().Interior();
        var cells = BlockMoments.Of(interior, (int)(CellsPerPatch * ifEqual).Clamp(MinCells, MaxCells));
        if (!(cells.Variance > SingleDispersion * interior.Intensity))
        {
            return new Patches(ifEqual, Unevenness: 1);
        }

        // E S³ E S/(E S²)². The fourth moment is too noisy, but for log-normal sizes its like is the cube of this.
        double skew = cells.ThirdCumulant * interior.Intensity / cells.Variance.Squared();
        double unevenness = Math.Pow(Math.Max(1, skew), 3);
        return new Patches(ifEqual / unevenness, unevenness);
    }

    /// <summary>
    /// The share by which a sum may fall short for lack of its rarest patches. Those that are expected −ln(tail) times
    /// are all absent with that chance.
    /// </summary>
    public double UnseenShare(double tail) => -Math.Log(tail) * Noise;
}
