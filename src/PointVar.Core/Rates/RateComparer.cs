namespace PointVar.Rates;

/// <summary>A comparison that has been computed, but not yet judged among the others in its pipeline.</summary>
/// <param name="Subject">What the rate is compared with, as it reads in a sentence.</param>
internal sealed record Comparison(Analysis Analysis, Contrast Contrast, Sample Current, Sample? Reference, string Subject, CodedWarning? Warning);

internal static class RateComparer
{
    public static Comparison At(Analysis analysis, double at, TimeUnit[] cycles)
    {
        PointWindow window = analysis.Pattern.Window;
        Region region = window.Region;
        string place = window.IsTime ? Units.Instant(window.TimeAt(at)) : Invariant($"{at}");

        // Rounded times stand for the step that follows them, so an inferred end gains a step, and the split moves to a site.
        double step = window.IsTime ? analysis.Pattern.Sample.KnownStep : 0, end = region.Maximum.X + (analysis.Pattern.Provenance.IsEndInferred ? step : 0);
        if (at <= region.Minimum.X || at >= end) throw Errors.OutsideWindow($"-At {place}, which needs some of the window on each side,", window.ToString());
        if (step > 0)
        {
            double known = analysis.Sample.Points.Axis(0)[^1], next = Math.Round(known + step * Math.Ceiling((at - known) / step - 1e-6));
            at = next < end ? next : Math.Round(next - step);
            place = at > region.Minimum.X ? Units.Instant(window.TimeAt(at)) : throw Errors.InvalidParameter($"The times are rounded to {Units.Duration(step)}, which is too coarse to split this window.");
        }

        return Of(analysis, new(analysis.Sample.Between(at, end), window.StartTicks), new(analysis.Sample.Between(region.Minimum.X, at), window.StartTicks), cycles, $"before {place}");
    }

    public static Comparison WithReference(Analysis analysis, PointPattern reference, TimeUnit[] cycles) => reference.Kind == analysis.Pattern.Kind
        ? Of(analysis, Side.Of(analysis.Pattern), Side.Of(reference), cycles, reference.Name is null || reference.Name == analysis.Pattern.Name ? "in the reference" : $"in {reference.Name}")
        : throw Errors.NeedsKind("A comparison with this -Reference", reference.Kind, analysis.Pattern.Window.PatternKind);

    /// <summary>The test in section 1 of Heinrich and Prokešová, with the same limits as Measure-EventRate's.</summary>
    public static Comparison WithRate(Analysis analysis, double expected, TimeUnit[] cycles)
    {
        Sample sample = analysis.Sample;
        double rate = expected / analysis.Units.Scale;
        RequireTimes(analysis, cycles);
        var bursts = Burstiness.Of(sample, analysis.Work);
        Contrast contrast = cycles.Length > 0
            ? Contrasts.CyclicWithRate(Side.Of(analysis.Pattern), rate, cycles.Max(), analysis.Zone)
            : Contrast.WithRate(sample.Count, sample.Volume, rate, new(bursts.Dispersion, bursts.Freedom));
        return new(analysis, contrast, sample, null, "expected", cycles.Length > 0 ? FewBursts(sample.Count, contrast) : RateEstimator.WarningFor(analysis.Pattern, bursts));
    }

    public static void RequireTimes(Analysis analysis, TimeUnit[] cycles)
    {
        if (cycles.Length > 0 && !analysis.Units.IsTime) throw Errors.NeedsKind("-Cycle", "Time", analysis.Pattern.Window.PatternKind);
    }

    /// <summary>Holm's adjustment, which keeps the chance of any false alarm at the level however the hosts depend on each other.</summary>
    public static RateComparison[] Judge(IReadOnlyList<Comparison> comparisons)
    {
        double[] raw = [.. comparisons.Select(comparison => comparison.Contrast.PValue)], adjusted = new double[raw.Length];
        double highest = 0;
        int left = raw.Length;
        foreach (int i in Enumerable.Range(0, raw.Length).OrderBy(i => raw[i])) adjusted[i] = highest = Math.Min(1, Math.Max(highest, left-- * raw[i]));
        return Arithmetic.Tabulate(raw.Length, i => new RateComparison(comparisons[i], adjusted[i], raw.Length));
    }

    private static Comparison Of(Analysis analysis, Side current, Side reference, TimeUnit[] cycles, string subject)
    {
        RequireTimes(analysis, cycles);
        CodedWarning? warning = null;
        Contrast? contrast = cycles.Length == 0 ? Contrasts.Plain(current.Sample, reference.Sample, analysis.Work) : null;
        foreach (TimeUnit cycle in cycles.OrderByDescending(cycle => cycle))
        {
            // One cycle on each side leaves nothing but the comparison itself to judge the noise by.
            contrast = Contrasts.Cyclic(current, reference, cycle, analysis.Zone);
            if (contrast is not null && (contrast.Noise.Freedom >= 4 || cycle == cycles.Min())) break;
            warning = Warnings.SidesShareLittleOfWeek();
        }

        if (contrast is null) throw Errors.TooShortForCycle(cycles.Min(), "the two sides to cover the same part of the cycle");
        Side longer = current.Sample.Volume > reference.Sample.Volume ? current : reference;
        if (cycles.Length == 0 && analysis.Units.IsTime && (CycleCheck.Find(longer.Sample) ?? CycleCheck.Find(analysis.Sample)) is { } found && Contrasts.CoverUnequally(current, reference, found))
            warning = Warnings.CycleCoveredUnequally(CycleCheck.Describe(found), found);
        return new(analysis, contrast, current.Sample, reference.Sample, subject, warning ?? FewBursts(current.Sample.Count + reference.Sample.Count, contrast));
    }

    private static CodedWarning? FewBursts(double events, Contrast contrast) => events > 0 && events / Math.Max(1, contrast.Noise.Dispersion) < Reliability.MinBursts
        ? Warnings.FewBurstsToCompare()
        : null;
}
