namespace PointVar.Variance;

/// <summary>The estimator and bandwidth that suit a sample, and any reason to doubt that σ² exists.</summary>
/// <param name="Known">The estimate itself, when choosing has already produced it.</param>
/// <param name="Further">An estimate at a longer bandwidth, whose upper limit allows for stopping early.</param>
internal sealed record AutoChoice(Estimator Estimator, double Bandwidth, CodedWarning? Warning, RawEstimate? Known = null, RawEstimate? Further = null)
{
    /// <summary>Below this dispersion a sharp kernel rings with the spacing of the events.</summary>
    private const double StronglyRegular = 0.25;

    /// <summary>Past this many neighbours the exact pair sum costs far more than the binned one, and adds nothing.</summary>
    private const double MostNeighbours = 400;

    public static AutoChoice For(Sample sample, bool isTime, Work work)
    {
        Sample aligned = sample.Interior();
        if (sample.Count >= Reliability.MinEvents && BlockMoments.Of(aligned, (int)Math.Min(64, sample.Count / 2)).Variance < StronglyRegular * sample.Intensity)
            return new(Estimator.Cosine, Math.PI / FlatSpectrum.LastFrequency(sample, work), null);

        var covariance = new BinnedCovariance(sample, work);
        var plateau = new Plateau(sample, covariance);
        RawEstimate chosen = plateau.Chosen;
        if (sample.Dimension > 1 && plateau.IsCutShort)
            return Positive(sample, Warnings.NarrowWindow());
        string? cause = sample.Count < Reliability.MinEvents ? null
            : isTime && CycleCheck.Find(sample) is { } cycle ? $"the rate follows a {CycleCheck.Describe(cycle)} cycle"
            : plateau.IsStillRising || RisesLater(sample, chosen, work) ? "the rate has a trend, a cycle or very long bursts"
            : null;
        CodedWarning? warning = cause is null ? null : Warnings.NoPlateau(cause);
        if (chosen.Variance <= 0) return Positive(sample, warning);
        bool isExactCheap = sample.Dimension == 1 || sample.Points.Length < 20_000 || sample.Count / chosen.Terms + chosen.Variance / sample.Intensity < MostNeighbours;
        Estimator estimator = sample.Region.FillsBounds && !covariance.IsRounded && isExactCheap ? Estimator.Centered : Estimator.Binned;
        return new(estimator, chosen.Bandwidth, warning, chosen, plateau.Further);
    }

    /// <summary>A choice that cannot give a negative estimate.</summary>
    public static AutoChoice Positive(Sample sample, CodedWarning? warning) => new(Estimator.Cosine, Math.PI / Spectrum.FrequencyOfTerm(sample.Region, 16), warning);

    /// <summary>The estimator for bandwidths that the user gave.</summary>
    public static Estimator EstimatorFor(Sample sample, VarianceRequest request, double longest, Work work)
    {
        bool wantsBins = request.Kernel == PairKernel.Cylinder && (!sample.Region.FillsBounds || sample.Rounding is not null);
        if (wantsBins && new BinnedCovariance(sample, work).Reach >= longest) return Estimator.Binned;
        return sample.Region.FillsBounds ? Estimator.Centered : Estimator.Kernel;
    }

    /// <summary>Theorem 3's rate for a tail of order r^−β, with the window's half side n measured in units of the constant c.</summary>
    public static double ByTheorem(Sample sample, double beta, double? constant)
    {
        int d = sample.Dimension;
        double c = constant ?? sample.Spacing, n = Math.Pow(sample.Volume, 1.0 / d) / 2 / c;
        return c * Math.Pow(n, Math.Min(d / (2 * beta + d), (d + 1) / (1 + 2 * d + 2 * beta)));
    }

    /// <summary>Whether the longest waves show a trend, or far more variance than the plateau.</summary>
    private static bool RisesLater(Sample sample, RawEstimate chosen, Work work) => Burstiness.Of(sample, work) is var bursts
        && ((chosen.Terms < 200 && bursts.HasTrend) || (chosen.Variance > 0 && Tails.Fisher(bursts.Dispersion * sample.Intensity / chosen.Variance, bursts.Freedom, chosen.Terms) < Reliability.WarningLevel / 2));

}
