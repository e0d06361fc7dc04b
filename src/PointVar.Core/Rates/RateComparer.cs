using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>Compares a rate with that before a time, with another pattern's, or with a number.</summary>
internal static class RateComparer
{
    /// <summary>One cycle on each side leaves nothing but the comparison itself to judge the noise by.</summary>
    private const double MinFreedomForCycle = 4;

    private const double SiteSlack = 1e-6;

    public static Comparison At(Analysis analysis, double at, TimeUnit[] cycles)
    {
        PointWindow window = analysis.Pattern.Window;
        Sample sample = analysis.Sample;
        string Describe(double place) => window.IsTime ? Units.Instant(window.TimeAt(place)) : Invariant($"{place}");

        // Rounded times stand for the step that follows them, so an inferred end gains a step.
        double step = window.IsTime ? sample.KnownStep : 0;
        double start = sample.Region.Minimum.X;
        double end = sample.Region.Maximum.X + (analysis.Pattern.Provenance.IsEndInferred ? step : 0);
        if (at <= start || at >= end)
        {
            throw Errors.OutsideWindow(
                $"-At {Describe(at)}, which needs some of the window on each side,",
                window.ToString()
            );
        }

        double split = step > 0 ? OnSite(sample, at, end) : at;
        var after = new Side(sample.Between(split, end), window.StartTicks);
        var before = new Side(sample.Between(start, split), window.StartTicks);
        return Of(analysis, after, before, cycles, $"before {Describe(split)}");
    }

    public static Comparison WithReference(Analysis analysis, PointPattern reference, TimeUnit[] cycles)
    {
        PointPattern pattern = analysis.Pattern;
        if (reference.Kind != pattern.Kind)
        {
            throw Errors.NeedsKind("A comparison with this -Reference", reference.Kind, pattern.Window.PatternKind);
        }

        bool hasOwnName = reference.Name is not null && reference.Name != pattern.Name;
        string subject = hasOwnName ? $"in {reference.Name}" : "in the reference";
        return Of(analysis, Side.Of(pattern), Side.Of(reference), cycles, subject);
    }

    /// <summary>The test in section 1 of Heinrich and Prokešová, with the same limits as Measure-EventRate's.</summary>
    public static Comparison WithRate(Analysis analysis, double expected, TimeUnit[] cycles)
    {
        RequireTimes(analysis, cycles);
        Sample sample = analysis.Sample;
        double rate = expected / analysis.Units.Scale;
        if (cycles.Length > 0)
        {
            Contrast cyclic = CyclicContrast.WithRate(Side.Of(analysis.Pattern), rate, cycles.Max(), analysis.Zone);
            return new Comparison(analysis, cyclic, sample, null, "expected", FewBursts(sample.Count, cyclic));
        }

        var bursts = Burstiness.Of(sample, analysis.Work);
        var noise = new PooledDispersion(bursts.Dispersion, bursts.Freedom);
        var plain = Contrast.WithRate(sample.Count, sample.Volume, rate, noise);
        CodedWarning? warning = RateEstimator.WarningFor(analysis.Pattern, bursts);
        return new Comparison(analysis, plain, sample, null, "expected", warning);
    }

    public static void RequireTimes(Analysis analysis, TimeUnit[] cycles)
    {
        if (cycles.Length > 0 && !analysis.Units.IsTime)
        {
            throw Errors.NeedsKind("-Cycle", "Time", analysis.Pattern.Window.PatternKind);
        }
    }

    /// <summary>Holm's adjustment, which bounds the chance of any false alarm however the hosts are related.</summary>
    public static RateComparison[] Judge(IReadOnlyList<Comparison> comparisons)
    {
        double[] raw = [.. comparisons.Select(comparison => comparison.Contrast.PValue)];
        var adjusted = new double[raw.Length];
        double highest = 0;
        int remaining = raw.Length;
        foreach (int i in Enumerable.Range(0, raw.Length).OrderBy(i => raw[i]))
        {
            highest = Math.Min(1, Math.Max(highest, remaining * raw[i]));
            adjusted[i] = highest;
            remaining--;
        }

        return Arithmetic.Tabulate(raw.Length, i => new RateComparison(comparisons[i], adjusted[i], raw.Length));
    }

    /// <summary>The first site of rounded times at or after a place, or the last site before the end.</summary>
    private static double OnSite(Sample sample, double place, double end)
    {
        double step = sample.KnownStep;
        double known = sample.Points.Axis(0)[^1];
        double next = Math.Round(known + step * Math.Ceiling((place - known) / step - SiteSlack));
        double site = next < end ? next : Math.Round(next - step);
        if (site <= sample.Region.Minimum.X)
        {
            throw Errors.InvalidParameter(
                $"The times are rounded to {Units.Duration(step)}, which is too coarse to split this window."
            );
        }

        return site;
    }

    private static Comparison Of(Analysis analysis, Side current, Side reference, TimeUnit[] cycles, string subject)
    {
        RequireTimes(analysis, cycles);
        (Contrast contrast, CodedWarning? warning) =
            cycles.Length == 0
                ? (
                    PlainContrast.Of(current.Sample, reference.Sample, analysis.Work),
                    UnmatchedCycle(analysis, current, reference)
                )
                : MatchCycle(current, reference, cycles, analysis.Zone);
        warning ??= FewBursts(current.Sample.Count + reference.Sample.Count, contrast);
        return new Comparison(analysis, contrast, current.Sample, reference.Sample, subject, warning);
    }

    /// <summary>By the longest of the cycles that the two sides allow.</summary>
    private static (Contrast, CodedWarning?) MatchCycle(
        Side current,
        Side reference,
        TimeUnit[] cycles,
        TimeZoneInfo zone
    )
    {
        CodedWarning? warning = null;
        foreach (TimeUnit cycle in cycles.OrderByDescending(cycle => cycle))
        {
            Contrast? contrast = CyclicContrast.Of(current, reference, cycle, zone);
            if (contrast is not null && (contrast.Noise.Freedom >= MinFreedomForCycle || cycle == cycles.Min()))
            {
                return (contrast, warning);
            }

            warning = Warnings.SidesShareLittleOfWeek();
        }

        throw Errors.TooShortForCycle(cycles.Min(), "the two sides to cover the same part of the cycle");
    }

    private static CodedWarning? UnmatchedCycle(Analysis analysis, Side current, Side reference)
    {
        if (!analysis.Units.IsTime)
        {
            return null;
        }

        Side longer = current.Sample.Volume > reference.Sample.Volume ? current : reference;
        TimeUnit? found = CycleCheck.Find(longer.Sample) ?? CycleCheck.Find(analysis.Sample);
        return found is { } cycle && CyclicContrast.CoverUnequally(current, reference, cycle)
            ? Warnings.CycleCoveredUnequally(CycleCheck.Describe(cycle), cycle)
            : null;
    }

    private static CodedWarning? FewBursts(double events, Contrast contrast)
    {
        double bursts = events / Math.Max(1, contrast.Noise.Dispersion);
        return events > 0 && bursts < Reliability.MinBursts ? Warnings.FewBurstsToCompare() : null;
    }
}
