using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>A window's rate or share, with the Poisson limits for as many independent bursts.</summary>
internal static class RateEstimator
{
    /// <summary>An error in the window's length matters once it is this share of the interval's width.</summary>
    private const double MinShareOfWidth = 0.25;

    public static EventRate Measure(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        var bursts = Burstiness.Of(sample, analysis.Work);
        double score = Quantiles.Student(analysis.Tail, bursts.Freedom);
        CountLimits limits = Limits(sample, bursts.Dispersion, score);
        CountLimits poisson = Limits(sample, dispersion: 1, Quantiles.Normal(analysis.Tail));
        double size = sample.Exposure / analysis.Units.RateScale;
        double shortfall = Shortfall(analysis.Pattern, limits);
        CodedWarning? mayBeShort =
            shortfall == 0 ? null : Warnings.WindowMayBeShort(Units.Duration(shortfall * sample.Volume), shortfall);
        return new EventRate(analysis)
        {
            Rate = sample.Count / size,
            Lower = limits.Lower / size / (1 + shortfall),
            Upper = limits.Upper / size,
            Dispersion = bursts.Freedom.IsFinite() ? bursts.Dispersion : null,
            EffectiveCount = sample.Count / bursts.Dispersion,
            DegreesOfFreedom = (int?)bursts.Freedom.OrNull(),
            PoissonLower = poisson.Lower / size,
            PoissonUpper = poisson.Upper / size,
            CodedWarning = CodedWarning.Join(WarningFor(analysis, bursts), mayBeShort, CutSteps(sample, limits)),
        };
    }

    public static CodedWarning? WarningFor(Analysis analysis, Burstiness bursts)
    {
        double events = analysis.Sample.RarerCount;
        if (events < Reliability.MinBursts)
        {
            return analysis.Sample.Count == 0 ? Warnings.NoEvents() : Warnings.FewEventsForRate();
        }

        if (bursts.HasTrend)
        {
            return Warnings.RateDrifts();
        }

        if (events / bursts.Dispersion < Reliability.MinBursts)
        {
            return Warnings.FewBurstsForRate();
        }

        (TimeUnit? cycle, bool wanders) = WanderCheck.BeyondCycle(analysis);
        return CodedWarning.Join(
            wanders ? Warnings.LevelWanders() : null,
            cycle is { } found ? Warnings.RateFollowsCycle(CycleCheck.Describe(found), found) : null
        );
    }

    /// <summary>A proportion has the binomial's limits, which never pass 1.</summary>
    private static CountLimits Limits(Sample sample, double dispersion, double score)
    {
        if (sample.Population is not { HoldsEvents: true })
        {
            return CountLimits.Clustered(sample.Count, dispersion, score);
        }

        var share = ShareLimits.Of(sample.Count, sample.Exposure, dispersion, score);
        return new CountLimits(share.Lower * sample.Exposure, share.Upper * sample.Exposure);
    }

    /// <summary>Times that came rounded count for whole steps, whatever part of them the intervals hold.</summary>
    private static CodedWarning? CutSteps(Sample sample, CountLimits limits)
    {
        if (sample.Population is not null || sample.Step <= (sample.StatedTicks?.Step ?? 0))
        {
            return null;
        }

        double share = Math.Abs(sample.WithoutGaps().Volume / sample.Volume - 1);
        return Matters(share, sample, limits) ? Warnings.GapsCutSteps(Units.Duration(sample.Step), share) : null;
    }

    private static bool Matters(double share, Sample sample, CountLimits limits) =>
        share * sample.Count > MinShareOfWidth * (limits.Upper - limits.Lower);

    /// <summary>The share by which the extent of rounded times may be short of the truth; 0 if it is slight.</summary>
    private static double Shortfall(PointPattern pattern, CountLimits limits)
    {
        if (!pattern.Provenance.IsEndInferred || !pattern.Window.IsTime || pattern.Sample.Population is not null)
        {
            return 0;
        }

        double share = pattern.Sample.KnownStep / pattern.Sample.Volume;
        return Matters(share, pattern.Sample, limits) ? share : 0;
    }
}
