using System.Numerics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>Looks for a daily or weekly rhythm in times.</summary>
internal static class CycleCheck
{
    private const int PhasesPerPeriod = 12;
    private const int MaxPeriods = 20_000;

    /// <summary>A window that was taken from its events is a little short of its last whole period.</summary>
    private const double PeriodSlack = 1e-3;

    /// <summary>
    /// A rhythm with less than this share of one period's noise misleads no result, however surely many periods show
    /// it.
    /// </summary>
    private const double MinShareOfNoise = 0.02;

    /// <summary>
    /// A timer's periods are all alike, so the scatter is never taken as under this share of Poisson's.
    /// </summary>
    private const double MinScatter = 0.25;

    /// <summary>Times that were rounded to days all fall at midnight, which is no rhythm.</summary>
    private const double MinStepsPerPeriod = 3;

    /// <summary>As a share of the period: less is rounding error.</summary>
    private const double MinExposure = 1e-9;

    /// <summary>With this share of a period's exposure, the two directions are nearly as noisy as each other.</summary>
    private const double MinShareForTwoDirections = 0.8;

    /// <summary>The first of Day and Week whose rhythm repeats beyond chance, if any.</summary>
    public static TimeUnit? Find(Sample times)
    {
        if (Repeats(times, (long)TimeUnit.Day))
        {
            return TimeUnit.Day;
        }

        return Repeats(times, (long)TimeUnit.Week) ? TimeUnit.Week : null;
    }

    public static string Describe(TimeUnit cycle) => cycle == TimeUnit.Day ? "daily" : "weekly";

    /// <summary>
    /// Each whole period gives the complex amplitude of its first harmonic. Bursts scatter these about 0, and a cycle
    /// about some other value, so an F test of their mean holds however bursty the events are.
    /// </summary>
    private static bool Repeats(Sample times, double period)
    {
        int periods = (int)Math.Min(MaxPeriods, times.Region.Side(0) / period + PeriodSlack);
        if (periods < 2 || times.Count < Reliability.MinEvents)
        {
            return false;
        }

        Harmonic[] harmonics = Harmonics(CountByPhase(times, period, periods), period);
        int seen = harmonics.Length;
        if (seen < 2)
        {
            return false;
        }

        Complex[] amplitudes = Array.ConvertAll(harmonics, harmonic => harmonic.Amplitude);
        double shared = Power(amplitudes.Aggregate(Complex.Add)) / seen;
        double scatter = (amplitudes.Sum(Power) - shared) / (seen - 1);
        scatter = Math.Max(scatter, MinScatter * times.Intensity * harmonics.Average(harmonic => harmonic.Exposure));
        bool matters = shared / seen > MinShareOfNoise * scatter;

        // Over part of a period, the amplitudes scatter mostly along one line.
        int directions = harmonics.Average(harmonic => harmonic.Exposure) < MinShareForTwoDirections * period ? 1 : 2;
        bool isSure = Tails.Fisher(shared / scatter, directions, directions * (seen - 1)) < Reliability.WarningLevel;

        // The step takes a pass to find, so it comes last.
        return matters && isSure && times.Step <= period / MinStepsPerPeriod;
    }

    private static BinnedCounts CountByPhase(Sample times, double period, int periods)
    {
        // One more cell takes whatever follows the last whole period.
        int cells = periods * PhasesPerPeriod + 1;
        var grid = new Grid(1, times.Region.Minimum, new Point(period / PhasesPerPeriod, 1, 1), [cells, 1, 1]);
        if (!times.Region.HasGaps)
        {
            return new BinnedCounts(times.CountIn(grid).Counts, Arithmetic.Tabulate(cells, _ => grid.Step.X));
        }

        if (times.Rounding?.OnFirstAxis is not { } lattice)
        {
            return times.CountIn(grid);
        }

        // A cell that cut a step would have the same excess in every period, which would pass for a rhythm.
        double[] edges = Array.ConvertAll(grid.Edges()[0], edge => lattice.SiteFrom(edge) - lattice.Step / 2);
        return times.Interior().CountBetween(edges);
    }

    /// <summary>Those of the periods that were watched in more than one phase.</summary>
    private static Harmonic[] Harmonics(BinnedCounts cells, double period)
    {
        IEnumerable<Harmonic> harmonics = Enumerable
            .Range(0, cells.Counts.Length / PhasesPerPeriod)
            .Select(index => HarmonicOf(cells, index * PhasesPerPeriod));
        return [.. harmonics.Where(harmonic => harmonic.Exposure > MinExposure * period)];
    }

    /// <summary>The wave is taken about its mean over the watched time, so that a steady rate gives 0.</summary>
    private static Harmonic HarmonicOf(BinnedCounts cells, int firstCell)
    {
        (double[] counts, double[] exposures) = cells;
        Complex ofEvents = 0;
        Complex ofTime = 0;
        double events = 0;
        double time = 0;
        for (int phase = 0; phase < PhasesPerPeriod; phase++)
        {
            var wave = Complex.FromPolarCoordinates(1, 2 * Math.PI * phase / PhasesPerPeriod);
            ofEvents += counts[firstCell + phase] * wave;
            ofTime += exposures[firstCell + phase] * wave;
            events += counts[firstCell + phase];
            time += exposures[firstCell + phase];
        }

        return time > 0 ? new Harmonic(ofEvents - events / time * ofTime, time - Power(ofTime) / time) : default;
    }

    private static double Power(Complex amplitude) => amplitude.Real.Squared() + amplitude.Imaginary.Squared();

    /// <param name="Exposure">The amplitude's variance under Poisson events of rate 1: the period, if whole.</param>
    private readonly record struct Harmonic(Complex Amplitude, double Exposure);
}
