using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>
/// Compares a window's rate with a number. No other stretch is as long, so the noise is the window's own.
/// </summary>
internal static class ExpectedRateComparer
{
    private const string Subject = "expected";

    /// <summary>The test in section 1 of Heinrich and Prokešová, with the same limits as Measure-EventRate's.</summary>
    /// <param name="expected">In the analysis's units. With a cycle, the mean over a whole one.</param>
    public static Comparison Compare(Analysis analysis, double expected, CycleChoice cycles)
    {
        cycles.RequireFit(analysis);
        Sample sample = analysis.Sample;
        double rate = expected / analysis.Units.RateScale;
        if (analysis.Units.IsTime && OverCycle(analysis, rate, cycles) is { } cyclic)
        {
            return cyclic;
        }

        var bursts = Burstiness.Of(sample, analysis.Work);
        var noise = new PooledDispersion(bursts.Dispersion, bursts.Freedom);
        var plain = new Counted(sample.Count, sample.Exposure);
        Contrast contrast = sample.Population is { HoldsEvents: true }
            ? new ShareContrast(plain, rate, noise)
            : CountContrast.WithRate(plain, rate, noise);
        return new Comparison(analysis, contrast, plain, Reference: null, Subject)
        {
            Rate = plain.Rate,
            ReferenceRate = rate,
            Warning = RateEstimator.WarningFor(analysis, bursts),
        };
    }

    /// <summary>Null if there is no cycle to allow for.</summary>
    private static Comparison? OverCycle(Analysis analysis, double rate, CycleChoice cycles)
    {
        var series = EventSeries.Of(analysis.Pattern);
        bool FitsTwice(TimeUnit cycle) => series.End - series.Start >= 2 * (long)cycle;
        if (cycles.Named.Length > 0 && !FitsTwice(cycles.Named.Max()))
        {
            throw Errors.TooShortForCycle(cycles.Named.Max(), "two whole cycles to compare with -ExpectedRate");
        }

        TimeUnit[] usable = Array.FindAll(cycles.For(series, analysis), FitsTwice);
        if (usable.Length == 0)
        {
            return null;
        }

        double[] cuts = Timeline.PhaseCuts(usable.Max(), analysis.Zone, series);
        var line = Timeline.Cyclic(series, analysis.Zone, cuts);
        var plain = new Counted(analysis.Sample.Count, analysis.Sample.Exposure);

        // A target for a share counts every request alike, at whatever hour.
        Counted even = series.IsShare ? plain : EvenInAllPhases(line, cuts);
        var contrast = CountContrast.WithRate(even, rate, PooledDispersion.AboutCycle([line], cuts.Length - 1));
        bool wanders = WanderCheck.Wanders(series, CycleProfile.Named([series], analysis.Zone, usable.Max()));
        return new Comparison(analysis, contrast, plain, Reference: null, Subject)
        {
            Rate = cycles.IsAutomatic ? plain.Rate : even.Rate,
            ReferenceRate = cycles.IsAutomatic ? rate * plain.Rate / even.Rate : rate,
            Cycle = usable.Max(),
            Warning = wanders ? Warnings.LevelWanders() : null,
        };
    }

    /// <summary>The mean rate over the watched parts of a cycle, as the count that would be as precise.</summary>
    private static Counted EvenInAllPhases(Timeline line, double[] cuts)
    {
        int phases = cuts.Length - 1;
        double[] counts = line.ByPhase(line.Counts, phases);
        double[] lengths = line.ByPhase(line.Lengths, phases);

        // A phase that is watched only in part, as at closing time, counts for that part.
        double StartsVisit(int piece) => piece == 0 || line.Phases[piece] != line.Phases[piece - 1] ? 1 : 0;
        double[] visits = line.ByPhase(Arithmetic.Tabulate(line.Phases.Length, StartsVisit), phases);
        double Width(int phase) => Math.Min(lengths[phase] / Math.Max(1, visits[phase]), cuts[phase + 1] - cuts[phase]);

        double[] widths = Arithmetic.Tabulate(phases, Width);
        double period = widths.Sum();
        double[] weights = Arithmetic.Tabulate(phases, phase =>
            lengths[phase] > 0 ? widths[phase] / period / lengths[phase] : 0
        );
        double mean = Vectors.Dot(weights, counts);
        double variance = Vectors.Dot(Vectors.Product(weights, weights), counts);
        double exposure = mean > 0 ? mean / variance : lengths.Sum();
        return new Counted(mean * exposure, exposure);
    }
}
