using PointVar.Patterns;

namespace PointVar.Variance;

/// <summary>
/// Climbs a ladder of bandwidths to the first at which the estimate of σ² has levelled off. Rungs are compared by their
/// kernel's volume, to which their terms are inversely proportional, so that the rules hold in every dimension.
/// </summary>
internal sealed class Plateau
{
    /// <summary>
    /// From one bandwidth to the next: fine enough that the choice loses little. Study: Variance, MSE.
    /// </summary>
    private const double StepRatio = 1.2;

    /// <summary>Below half the mean spacing there are too few pairs to judge by. Study: Variance, 20 bursts.</summary>
    private const double MinBandwidthInSpacings = 0.5;

    /// <summary>The first rung takes in the neighbouring cells, since one cell alone is no ball.</summary>
    private const double MinBandwidthInCells = 1.5;

    /// <summary>However few the events, the ladder spans this ratio of bandwidths.</summary>
    private const double MinSpan = 4;

    /// <summary>A rung with fewer terms is mostly noise. Study: Variance, Hawkes 0.5.</summary>
    private const double MinTerms = 3;

    /// <summary>In standard errors, how far the next two rungs may stray. Study: Variance, Matérn II bias.</summary>
    private const double NearLimit = 2.5;
    private const int NearRungs = 2;

    /// <summary>How far any later rung may stray. They are many, so the limit is wider.</summary>
    private const double FarLimit = 3.6;

    /// <summary>In standard errors, the excess over Poisson that shows clusters. Study: Variance, Poisson.</summary>
    private const double ClusteredLimit = 3.6;

    /// <summary>
    /// The estimate still climbs if it had under half its excess at about a third of the volume.
    /// Study: Variance, Thomas.
    /// </summary>
    private const double LookBackVolumeRatio = 2.9;
    private const double MinEarlierExcessShare = 0.5;

    /// <summary>With fewer terms, noise looks like a climb. Study: Variance, delay 0.01.</summary>
    private const double MinTermsToClimb = 12;

    /// <summary>
    /// Noise hides the end of a rise, so on a line the choice goes on to this many times the volume.
    /// Study: Variance, on/off.
    /// </summary>
    private const double ExtensionVolumeRatio = 1.5;

    /// <summary>With fewer terms, going on adds more noise than it removes bias. Study: Variance, Hawkes 0.9.</summary>
    private const double MinTermsToExtend = 20;

    /// <summary>With more terms the error is under a fifth, so it was not noise that ended the climb.</summary>
    private const double PreciseTerms = 60;

    /// <summary>
    /// Under a trend the estimate grows as the volume, and on a plateau not at all. It is still rising if it beats this
    /// power, up to four times the volume. Study: Variance, delay 0.01, where a lower power draws false warnings.
    /// </summary>
    private const double RisingExponent = 0.6;
    private const double LookAheadVolumeRatio = 4;

    private readonly Sample _sample;
    private readonly int _chosen;

    public Plateau(Sample sample, BinnedCovariance covariance)
    {
        _sample = sample;
        Rungs = Ladder(sample, covariance);
        _chosen = Choose();
    }

    /// <summary>By rising bandwidth, and strictly falling terms.</summary>
    public RawEstimate[] Rungs { get; }

    public RawEstimate Chosen => Rungs[_chosen];

    public bool ShowsClusters => IsClustered(Chosen);

    /// <summary>
    /// Whether the ladder ended at the narrow side of a long window, while the estimate was still precise.
    /// </summary>
    public bool IsCutShort
    {
        get
        {
            int rungsLeft = Rungs.Length - 1 - _chosen;
            return rungsLeft < NearRungs && Chosen.Terms > PreciseTerms && ShowsClusters;
        }
    }

    /// <summary>
    /// Near the window's size the noise hides any rise, so the climb always ends. It ended for that reason alone if the
    /// estimate goes on growing with the kernel's volume, as under a trend.
    /// </summary>
    public bool IsStillRising
    {
        get
        {
            if (_chosen == 0 || Chosen.Terms > PreciseTerms)
            {
                return false;
            }

            int ahead = RungAfter(_chosen, LookAheadVolumeRatio, minTerms: 0);
            bool isLastRung = ahead == _chosen;
            double growth = Rungs[ahead].Variance / Chosen.Variance;
            double volumeRatio = Chosen.Terms / Rungs[ahead].Terms;
            return isLastRung || growth > Math.Pow(volumeRatio, RisingExponent);
        }
    }

    private static RawEstimate[] Ladder(Sample sample, BinnedCovariance covariance)
    {
        double cell = Enumerable.Range(0, sample.Dimension).Max(axis => covariance.Grid.Step[axis]);
        double shortestUseful = Math.Max(MinBandwidthInSpacings * sample.Spacing, MinBandwidthInCells * cell);
        double first = Math.Min(covariance.Reach / MinSpan, shortestUseful);

        var rungs = new List<RawEstimate> { covariance.Estimate(first) };
        for (double bandwidth = first * StepRatio; bandwidth <= covariance.Reach; bandwidth *= StepRatio)
        {
            RawEstimate rung = covariance.Estimate(bandwidth);
            bool hasNewLags = rung.Terms < rungs[^1].Terms;
            if (hasNewLags && rung.Terms >= MinTerms)
            {
                rungs.Add(rung);
            }
        }

        return [.. rungs];
    }

    private int Choose()
    {
        int rung = 0;
        while (rung < Rungs.Length - 1 && (!IsLevelFrom(rung) || IsClimbingAt(rung)))
        {
            rung++;
        }

        bool shouldExtend = _sample.Dimension == 1 && IsClustered(Rungs[rung]);
        return shouldExtend ? RungAfter(rung, ExtensionVolumeRatio, MinTermsToExtend) : rung;
    }

    /// <summary>
    /// The last rung within a ratio of a rung's volume that has enough terms, or else that rung itself.
    /// </summary>
    private int RungAfter(int rung, double volumeRatio, double minTerms)
    {
        double terms = Math.Max(minTerms, Rungs[rung].Terms / volumeRatio);
        return Math.Max(rung, LastRungWith(terms));
    }

    /// <summary>−1 if none has so many terms.</summary>
    private int LastRungWith(double terms) => Array.FindLastIndex(Rungs, rung => rung.Terms >= terms);

    private bool IsClustered(RawEstimate rung)
    {
        double dispersion = rung.Variance / _sample.Intensity;
        double poissonError = Math.Sqrt(2 / rung.Terms);
        return dispersion - 1 > ClusteredLimit * poissonError;
    }

    /// <summary>
    /// A slow rise is lost in the noise of single steps. It shows in the curve's shape: much of the excess over Poisson
    /// came late.
    /// </summary>
    private bool IsClimbingAt(int rung)
    {
        RawEstimate here = Rungs[rung];
        if (here.Terms <= MinTermsToClimb || !IsClustered(here))
        {
            return false;
        }

        int earlier = LastRungWith(LookBackVolumeRatio * here.Terms);
        return earlier < 0 || Excess(Rungs[earlier]) < MinEarlierExcessShare * Excess(here);
    }

    private double Excess(RawEstimate rung) => rung.Variance - _sample.Intensity;

    /// <summary>Whether every later rung agrees with this one.</summary>
    private bool IsLevelFrom(int rung)
    {
        if (Rungs[rung].Variance <= 0)
        {
            return false;
        }

        for (int later = rung + 1; later < Rungs.Length; later++)
        {
            double limit = later - rung <= NearRungs ? NearLimit : FarLimit;
            if (StandardisedChange(Rungs[rung], Rungs[later]) > limit)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The size of the change between two rungs, in standard errors, if σ² is the first's estimate.</summary>
    private double StandardisedChange(RawEstimate from, RawEstimate to)
    {
        // The change comes only from the shell between the two kernels.
        RawEstimate shell = to with { Terms = 1 / (1 / to.Terms - 1 / from.Terms) };
        double error = Math.Sqrt(VarianceNoise.Gaussian(_sample, from.Variance, shell, isSmooth: false));

        // A rise is skewed like a χ² variable, which the cube root evens out. Study: Variance, Poisson.
        double change = to.Variance / from.Variance - 1;
        double size = change > 0 ? 3 * (Math.Pow(1 + change, 1.0 / 3) - 1) : -change;
        return size * from.Variance / error;
    }
}
