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
        int periods = (int)Math.Min(MaxPeriods, times.Volume / period + PeriodSlack);
        if (periods < 2 || times.Count < Reliability.MinEvents)
        {
            return false;
        }

        Complex[] amplitudes = Amplitudes(times, period, periods);
        double shared = Power(amplitudes.Aggregate(Complex.Add)) / periods;
        double scatter = (amplitudes.Sum(Power) - shared) / (periods - 1);
        scatter = Math.Max(scatter, MinScatter * times.Intensity * period);
        bool matters = shared / periods > MinShareOfNoise * scatter;
        bool isSure = Tails.Fisher(shared / scatter, 2, 2 * (periods - 1)) < Reliability.WarningLevel;

        // The step takes a pass to find, so it comes last.
        return matters && isSure && times.Step <= period / MinStepsPerPeriod;
    }

    private static Complex[] Amplitudes(Sample times, double period, int periods)
    {
        // One more cell takes whatever follows the last whole period.
        int cells = periods * PhasesPerPeriod + 1;
        var grid = new Grid(1, times.Region.Minimum, new Point(period / PhasesPerPeriod, 1, 1), [cells, 1, 1]);
        double[] counts = times.CountIn(grid).Counts;
        var amplitudes = new Complex[periods];
        for (int cell = 0; cell < cells - 1; cell++)
        {
            double angle = 2 * Math.PI * (cell % PhasesPerPeriod) / PhasesPerPeriod;
            amplitudes[cell / PhasesPerPeriod] += Complex.FromPolarCoordinates(counts[cell], angle);
        }

        return amplitudes;
    }

    private static double Power(Complex amplitude) => amplitude.Real.Squared() + amplitude.Imaginary.Squared();
}
