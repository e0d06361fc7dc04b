namespace PointVar;

internal static class RateEstimator
{
    /// <summary>With fewer independent bursts than this, the size of a typical one is a guess.</summary>
    public const double FewBursts = 5;

    public static EventRate Measure(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        var bursts = Burstiness.Of(sample, analysis.Work);
        var limits = CountLimits.Clustered(sample.Count, bursts.Dispersion, Quantiles.Student(analysis.Tail, bursts.Freedom));
        var poisson = CountLimits.Poisson(sample.Count, analysis.Tail);
        double size = analysis.Units.Length(sample.Volume);
        return new(analysis)
        {
            Rate = sample.Count / size,
            Lower = limits.Lower / size,
            Upper = limits.Upper / size,
            Dispersion = bursts.Freedom.IsFinite() ? bursts.Dispersion : null,
            EffectiveCount = sample.Count / bursts.Dispersion,
            DegreesOfFreedom = (int?)bursts.Freedom.OrNull(),
            PoissonLower = poisson.Lower / size,
            PoissonUpper = poisson.Upper / size,
            Warning = Analysis.Warn(Doubt(analysis.Pattern, bursts), CoarseWindow(analysis.Pattern, limits)),
        };
    }

    public static string? Doubt(PointPattern pattern, Burstiness bursts)
    {
        if (pattern.Count == 0) return "There are no events. The upper limit assumes that they would come singly; for events in bursts, read it as a rate of bursts.";
        if (pattern.Count < FewBursts) return "There are too few events to tell whether they come in bursts, so the interval may be too narrow. Use a larger window.";
        if (bursts.HasTrend) return "The rate drifts or steps within the window, so this is only its average, with a wide interval. Use a smaller window, or look with Get-IntensityConfidence.";
        if (pattern.Count / bursts.Dispersion < FewBursts) return "The events fall in too few independent bursts for the interval to be trusted. Use a larger window.";
        return pattern.Window.IsTime && CycleCheck.Find(pattern.Sample) is { } cycle
            ? $"The rate follows a {CycleCheck.Describe(cycle)} cycle, so this is only its average. Use a window of whole cycles, or model it with Get-IntensityModel -Cycle {cycle}."
            : null;
    }

    /// <summary>The extent of rounded times can be a tick short of the truth, which matters when the interval is narrower still.</summary>
    private static string? CoarseWindow(PointPattern pattern, CountLimits limits)
    {
        if (!pattern.IsWindowInferred || !pattern.Window.IsTime || Rounding.Find(pattern.Sample) is not { } rounding) return null;
        double share = rounding.Step.X / pattern.Sample.Volume;
        return share * pattern.Count > (limits.Upper - limits.Lower) / 4
            ? Invariant($"The times are rounded to {Units.Duration(rounding.Step.X)}, so the window taken from them may be {100 * share:0.##}% short, and the rate as much too high. Give -Start and -End.")
            : null;
    }
}
