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
            Warning = Analysis.Warn(Doubt(analysis.Pattern, bursts), shortfall == 0 ? null : Invariant(
                $"The times are rounded to {Units.Duration(shortfall * sample.Volume)}, so the window taken from them may be {100 * shortfall:0.##}% short, and the rate as much too high. Give -Start and -End.")),
        };
    }

    public static string? Doubt(PointPattern pattern, Burstiness bursts)
    {
        if (pattern.Count == 0) return "There are no events. The upper limit assumes that they would come singly; for events in bursts, read it as a rate of bursts.";
        if (pattern.Count < FewBursts) return "There are too few events to tell whether they come in bursts, so the interval may be too narrow. Use a larger window.";
        if (bursts.HasTrend) return "The rate drifts or steps within the window, so this is only its average, with a wide interval. Use a smaller window, or look with Get-IntensityConfidence.";
        if (pattern.Count / bursts.Dispersion < FewBursts) return "The events fall in too few bursts, or the rate changes too much, for the interval to be trusted. Look with Get-IntensityConfidence, and choose a window with many bursts and a steady rate.";
        return pattern.Window.IsTime && CycleCheck.Find(pattern.Sample) is { } cycle
            ? $"The rate follows a {CycleCheck.Describe(cycle)} cycle, so this is only its average. Use a window of whole cycles, or model it with Get-IntensityModel -Cycle {cycle}."
            : null;
    }

    /// <summary>The extent of rounded times can be a tick short of the truth, which matters when the interval is narrower still.</summary>
    private static double Shortfall(PointPattern pattern, CountLimits limits)
    {
        double share = pattern.Provenance.IsEndInferred && pattern.Window.IsTime ? Rounding.StepOf(pattern) / pattern.Sample.Volume : 0;
        return share * pattern.Count > (limits.Upper - limits.Lower) / 4 ? share : 0;
    }
}
