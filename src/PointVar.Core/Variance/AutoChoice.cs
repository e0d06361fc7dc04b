using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Variance;

/// <summary>The estimator and bandwidth that suit a sample, with a warning if σ² may not exist.</summary>
/// <param name="Rung">The binned estimate at that bandwidth, when choosing has already produced it.</param>
/// <param name="LongScales">Gives the limits, if there is one; otherwise they are the estimator's own.</param>
internal sealed record AutoChoice(
    Estimator Estimator,
    double Bandwidth,
    CodedWarning? Warning,
    RawEstimate? Rung = null,
    LongScales? LongScales = null
)
{
    /// <summary>
    /// Below this dispersion a sharp kernel rings with the spacing of the events. Study: Variance, renewal.
    /// </summary>
    private const double StronglyRegular = 0.25;

    // So many blocks tell that dispersion from Poisson's, if each has room for events to even out.
    private const int RegularityBlocks = 64;
    private const int MinEventsPerBlock = 2;

    /// <summary>The cosines to fall back on: few, since the ladder has given no scale to trust.</summary>
    private const int FallbackWaves = 16;

    /// <summary>Under this many points, the exact pair sum is cheap at any bandwidth.</summary>
    private const int FewPoints = 20_000;

    /// <summary>
    /// Past this many neighbours the exact pair sum costs far more than the binned one, and adds nothing.
    /// </summary>
    private const double MaxNeighbours = 400;

    /// <summary>A trend would have pushed the climb to fewer terms than this.</summary>
    private const double MaxTermsUnderTrend = 200;

    /// <summary>The long waves are tested twice, so the second test has a stricter level.</summary>
    private const double LongWaveLevel = Reliability.WarningLevel / 2;

    /// <summary>The level at which the long waves exceed Poisson's. Study: Scales, hard core.</summary>
    private const double ExcessLevel = 0.05;

    public static AutoChoice For(Sample sample, bool isTime, Work work)
    {
        if (IsStronglyRegular(sample))
        {
            double frequency = FlatSpectrum.LastFrequency(sample.WithoutGaps(), work);
            return new AutoChoice(Estimator.Cosine, Math.PI / frequency, Warning: null);
        }

        var covariance = new BinnedCovariance(sample, work);
        var plateau = new Plateau(sample, covariance);
        if (sample.Dimension > 1 && plateau.IsCutShort)
        {
            return NeverNegative(sample, Warnings.NarrowWindow());
        }

        var longScales = LongScales.Of(sample, plateau, work);
        RawEstimate chosen = longScales?.Choose() ?? plateau.Chosen;
        CodedWarning? warning = WarningIfNoPlateau(sample, isTime, plateau, chosen, work);
        if (chosen.Variance <= 0)
        {
            return NeverNegative(sample, warning);
        }

        // Past the plateau, only Binned puts back the share of σ² that fitting the mean takes.
        bool canUsePairs = chosen == plateau.Chosen && sample.Region.FillsBounds && !covariance.IsRounded;
        bool usesPairs = canUsePairs && IsPairSumCheap(sample, chosen);
        Estimator estimator = usesPairs ? Estimator.Centered : Estimator.Binned;
        return new AutoChoice(estimator, chosen.Bandwidth, warning, chosen, longScales);
    }

    /// <summary>A choice that cannot give a negative estimate.</summary>
    public static AutoChoice NeverNegative(Sample sample, CodedWarning? warning) =>
        new(Estimator.Cosine, Math.PI / Spectrum.FrequencyOfTerm(sample.WithoutGaps().Region, FallbackWaves), warning);

    /// <summary>The estimator for bandwidths that the user gave.</summary>
    public static Estimator EstimatorFor(Sample sample, VarianceRequest request, double longest, Work work)
    {
        bool prefersBins = !sample.Region.FillsBounds || sample.Rounding is not null;
        if (request.Kernel == PairKernel.Cylinder && prefersBins && new BinnedCovariance(sample, work).Reach >= longest)
        {
            return Estimator.Binned;
        }

        return PairEstimatorFor(sample.Region);
    }

    /// <summary>The best sum over pairs that a region allows.</summary>
    public static Estimator PairEstimatorFor(Region region) =>
        region.FillsBounds || region.HasGaps ? Estimator.Centered : Estimator.Kernel;

    /// <summary>
    /// Theorem 3's rate for a tail of order r^−β, with the window's half side n measured in units of the constant c.
    /// </summary>
    public static double ByTheorem(Sample sample, double beta, double? constant)
    {
        int d = sample.Dimension;
        double c = constant ?? sample.Spacing;
        double n = Math.Pow(sample.Volume, 1.0 / d) / 2 / c;
        double exponent = Math.Min(d / (2 * beta + d), (d + 1) / (1 + 2 * d + 2 * beta));
        return c * Math.Pow(n, exponent);
    }

    private static bool IsStronglyRegular(Sample sample)
    {
        if (sample.Count < Reliability.MinEvents)
        {
            return false;
        }

        int blocks = (int)Math.Min(RegularityBlocks, sample.Count / MinEventsPerBlock);
        return BlockMoments.Of(sample.WithoutGaps().Interior(), blocks).Variance < StronglyRegular * sample.Intensity;
    }

    private static bool IsPairSumCheap(Sample sample, RawEstimate chosen)
    {
        // A point's neighbours are those that any ball would hold, and about φ from its own cluster.
        double neighbours = sample.Count / chosen.Terms + chosen.Variance / sample.Intensity;
        return sample.Dimension == 1 || sample.Points.Length < FewPoints || neighbours < MaxNeighbours;
    }

    private static CodedWarning? WarningIfNoPlateau(
        Sample sample,
        bool isTime,
        Plateau plateau,
        RawEstimate chosen,
        Work work
    )
    {
        if (sample.Count < Reliability.MinEvents)
        {
            return null;
        }

        if (isTime && CycleCheck.Find(sample) is { } cycle)
        {
            return Warnings.NoPlateau($"the rate follows a {CycleCheck.Describe(cycle)} cycle");
        }

        bool rises = RisesOn(sample, plateau, chosen, Burstiness.Of(sample, work));
        return rises ? Warnings.NoPlateau("the rate has a trend, a cycle or very long bursts") : null;
    }

    /// <summary>Whether the longest waves show a trend, or the variance goes on rising past the choice.</summary>
    private static bool RisesOn(Sample sample, Plateau plateau, RawEstimate chosen, Burstiness longWaves)
    {
        if (longWaves.HasTrend && chosen.Terms < MaxTermsUnderTrend)
        {
            return true;
        }

        // Regular events make the estimate swing about a low level, and a swing is no rise.
        double shape = longWaves.Freedom / 2;
        if (Tails.GammaAbove(shape, shape * longWaves.Dispersion) > ExcessLevel)
        {
            return false;
        }

        double ratio = longWaves.Dispersion * sample.Intensity / chosen.Variance;
        bool exceedsChoice =
            chosen.Variance > 0 && Tails.Fisher(ratio, longWaves.Freedom, chosen.Terms) < LongWaveLevel;
        return exceedsChoice || plateau.IsStillRising;
    }
}
