namespace PointVar.Rates;

internal static class RateEstimator
{
    public static EventRate Measure(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        var bursts = Burstiness.Of(sample, analysis.Work);
        var limits = CountLimits.Clustered(sample.Count, bursts.Dispersion, Quantiles.Student(analysis.Tail, bursts.Freedom));
        var poisson = CountLimits.Poisson(sample.Count, analysis.Tail);
        double size = analysis.Units.Length(sample.Volume), shortfall = Shortfall(analysis.Pattern, limits);
        return new(analysis)
        {
            Rate = sample.Count / size,
            Lower = limits.Lower / size / (1 + shortfall),
            Upper = limits.Upper / size,
            Dispersion = bursts.Freedom.IsFinite() ? bursts.Dispersion : null,
            EffectiveCount = sample.Count / bursts.Dispersion,
            DegreesOfFreedom = (int?)bursts.Freedom.OrNull(),
            PoissonLower = poisson.Lower / size,
            PoissonUpper = poisson.Upper / size,
            CodedWarning = CodedWarning.Join(WarningFor(analysis.Pattern, bursts), shortfall == 0 ? null : Warnings.WindowMayBeShort(Units.Duration(shortfall * sample.Volume), shortfall)),
        };
    }

    public static CodedWarning? WarningFor(PointPattern pattern, Burstiness bursts)
    {
        if (pattern.Count == 0) return Warnings.NoEvents();
        if (pattern.Count < Reliability.MinBursts) return Warnings.FewEventsForRate();
        if (bursts.HasTrend) return Warnings.RateDrifts();
        if (pattern.Count / bursts.Dispersion < Reliability.MinBursts) return Warnings.FewBurstsForRate();
        return pattern.Window.IsTime && CycleCheck.Find(pattern.Sample) is { } cycle
            ? Warnings.RateFollowsCycle(CycleCheck.Describe(cycle), cycle)
            : null;
    }

    /// <summary>The extent of rounded times can be a tick short of the truth, which matters when the interval is narrower still.</summary>
    private static double Shortfall(PointPattern pattern, CountLimits limits)
    {
        double share = pattern.Provenance.IsEndInferred && pattern.Window.IsTime ? pattern.Sample.KnownStep / pattern.Sample.Volume : 0;
        return share * pattern.Count > (limits.Upper - limits.Lower) / 4 ? share : 0;
    }
}
