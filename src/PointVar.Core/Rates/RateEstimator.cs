using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>A window's rate, with the Poisson limits for as many independent bursts.</summary>
internal static class RateEstimator
{
    /// <summary>An error in the window's length matters once it is this share of the interval's width.</summary>
    private const double MinShareOfWidth = 0.25;

    public static EventRate Measure(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        var bursts = Burstiness.Of(sample, analysis.Work);
        double score = Quantiles.Student(analysis.Tail, bursts.Freedom);
        var limits = CountLimits.Clustered(sample.Count, bursts.Dispersion, score);
        var poisson = CountLimits.Poisson(sample.Count, analysis.Tail);
        double size = analysis.Units.Length(sample.Volume);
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
        PointPattern pattern = analysis.Pattern;
        if (pattern.Count < Reliability.MinBursts)
        {
            return pattern.Count == 0 ? Warnings.NoEvents() : Warnings.FewEventsForRate();
        }

        if (bursts.HasTrend)
        {
            return Warnings.RateDrifts();
        }

        if (pattern.Count / bursts.Dispersion < Reliability.MinBursts)
        {
            return Warnings.FewBurstsForRate();
        }

        (TimeUnit? cycle, bool wanders) = WanderCheck.BeyondCycle(analysis);
        return CodedWarning.Join(
            wanders ? Warnings.LevelWanders() : null,
            cycle is { } found ? Warnings.RateFollowsCycle(CycleCheck.Describe(found), found) : null
        );
    }

    /// <summary>Times that came rounded count for whole steps, whatever part of them the intervals hold.</summary>
    private static CodedWarning? CutSteps(Sample sample, CountLimits limits)
    {
        if (sample.Step <= (sample.StatedTicks?.Step ?? 0))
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
        if (!pattern.Provenance.IsEndInferred || !pattern.Window.IsTime)
        {
            return 0;
        }

        double share = pattern.Sample.KnownStep / pattern.Sample.Volume;
        return Matters(share, pattern.Sample, limits) ? share : 0;
    }
}
