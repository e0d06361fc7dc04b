using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Variance;

/// <summary>
/// What the long waves say of σ². The first plateau may be only the first of several, or a slow rise lost in noise.
/// </summary>
internal sealed class LongScales
{
    /// <summary>Fewer waves show no curve.</summary>
    private const int MinWaves = 12;

    /// <summary>
    /// The plateau is a rung of its own once it has this many times as many terms as there are waves.
    /// </summary>
    private const double MinTermsPerWave = 2;

    /// <summary>A cylinder of radius h sees as much of a Gaussian cluster as a wave of frequency 0.68 d/h.</summary>
    private const double FrequencyPerDimension = 0.68;

    /// <summary>In the curve's standard errors, the shortfall that ends a plateau. Study: Variance, Poisson.</summary>
    private const double MinShortfall = 2;

    /// <summary>
    /// The window's edges add to the waves' power, which can raise the curve of regular events by this share.
    /// Study: Scales, hard core.
    /// </summary>
    private const double UnclusteredMisfit = 0.2;

    /// <summary>A rung with fewer terms adds more noise than it removes bias. Study: Variance, Thomas.</summary>
    private const double MinTerms = 20;

    private readonly Sample _sample;
    private readonly Plateau _plateau;
    private readonly LevellingCurve _curve;

    private LongScales(Sample sample, Plateau plateau, WaveRungs waves)
    {
        _sample = sample;
        _plateau = plateau;
        _curve = new LevellingCurve(waves, FinerRung(waves), plateau.ShowsClusters);
    }

    /// <summary>Null if the events, or their distinct places, are too few.</summary>
    public static LongScales? Of(Sample sample, Plateau plateau, Work work)
    {
        if (sample.Count < Reliability.MinEvents)
        {
            return null;
        }

        var waves = new WaveRungs(sample, work);
        return waves.Waves < MinWaves ? null : new LongScales(sample, plateau, waves);
    }

    /// <summary>
    /// The plateau, or if that falls short of the curve's σ², the rung that comes nearest on the way up.
    /// </summary>
    public RawEstimate Choose()
    {
        double target = _curve.Estimate;
        RawEstimate chosen = _plateau.Chosen;
        double misfit = _plateau.ShowsClusters ? 0 : UnclusteredMisfit;
        if (target <= chosen.Variance * (1 + misfit + MinShortfall * _curve.FitError))
        {
            return chosen;
        }

        bool IsCandidate(RawEstimate rung) => rung.Bandwidth > _plateau.Chosen.Bandwidth && rung.Terms >= MinTerms;
        foreach (RawEstimate rung in _plateau.Rungs.Where(IsCandidate))
        {
            if (Math.Abs(rung.Variance - target) < Math.Abs(chosen.Variance - target))
            {
                chosen = rung;
            }

            if (rung.Variance >= target)
            {
                break;
            }
        }

        return chosen;
    }

    /// <summary>
    /// Limits for σ² itself, which allow for any rise that the waves leave open. The estimator's own limit stands
    /// where that leaves the estimate out. Without clusters the plateau is precise, and its own limits are held too.
    /// </summary>
    public VarianceInterval Limits(double estimate, VarianceInterval own, Patches patches, double tail)
    {
        double lower = _curve.Quantile(tail, patches.DownwardNoise);
        double upper = _curve.Quantile(1 - tail, patches.Noise) * (1 + patches.UnseenShare(tail));
        if (!_plateau.ShowsClusters)
        {
            return own with { Lower = Math.Min(lower, own.Lower), Upper = Math.Max(upper, own.Upper) };
        }

        return own with
        {
            Lower = lower < estimate ? lower : own.Lower,
            Upper = upper > estimate ? upper : own.Upper,
        };
    }

    private Rung? FinerRung(WaveRungs waves)
    {
        RawEstimate plateau = _plateau.Chosen;
        if (plateau.Terms < MinTermsPerWave * waves.Waves || plateau.Variance <= 0)
        {
            return null;
        }

        double scale = plateau.Bandwidth / (FrequencyPerDimension * _sample.Dimension);
        return new Rung(scale, plateau.Variance, _sample.Intensity, Freedom: plateau.Terms - waves.Waves);
    }
}
