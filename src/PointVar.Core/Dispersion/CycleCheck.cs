namespace PointVar.Dispersion;

/// <summary>Looks for a daily or weekly rhythm in times.</summary>
internal static class CycleCheck
{
    private const int PhasesPerPeriod = 12;
    private const int MostPeriods = 20_000;

    /// <summary>A rhythm with less than this share of one period's noise misleads no result, however surely many periods show it.</summary>
    private const double LeastShare = 0.02;

    /// <summary>The first of Day and Week whose rhythm repeats beyond chance, if any.</summary>
    public static TimeUnit? Find(Sample times) => Repeats(times, (long)TimeUnit.Day) ? TimeUnit.Day : Repeats(times, (long)TimeUnit.Week) ? TimeUnit.Week : null;

    public static string Describe(TimeUnit cycle) => cycle == TimeUnit.Day ? "daily" : "weekly";

    /// <summary>
    /// Each whole period gives the complex amplitude of its first harmonic. Bursts scatter these about 0, and a cycle
    /// about some other value, so an F test of their mean holds however bursty the events are.
    /// </summary>
    private static bool Repeats(Sample times, double period)
    {
        int periods = (int)Math.Min(MostPeriods, times.Volume / period + 1e-3);
        if (periods < 2 || times.Count < Reliability.MinEvents) return false;

        var grid = new Grid(1, times.Region.Minimum, new(period / PhasesPerPeriod, 1, 1), [periods * PhasesPerPeriod + 1, 1, 1]);
        double[] counts = times.CountIn(grid).Counts;
        double sumCos = 0, sumSin = 0, sumSquares = 0;
        for (int i = 0; i < periods; i++)
        {
            double cos = 0, sin = 0;
            for (int phase = 0; phase < PhasesPerPeriod; phase++)
            {
                cos += counts[i * PhasesPerPeriod + phase] * Math.Cos(2 * Math.PI * phase / PhasesPerPeriod);
                sin += counts[i * PhasesPerPeriod + phase] * Math.Sin(2 * Math.PI * phase / PhasesPerPeriod);
            }

            (sumCos, sumSin, sumSquares) = (sumCos + cos, sumSin + sin, sumSquares + cos * cos + sin * sin);
        }

        // The floor keeps a timer, whose periods are all alike, from passing as a cycle for a rounding's sake.
        double shared = (sumCos.Squared() + sumSin.Squared()) / periods;
        double scatter = Math.Max((sumSquares - shared) / (periods - 1), 0.25 * times.Intensity * period);
        bool hasRhythm = shared / periods > LeastShare * scatter && Tails.Fisher(shared / scatter, 2, 2 * (periods - 1)) < Reliability.WarningLevel;

        // Times that were rounded to days all fall at midnight, which is no rhythm. That takes a pass to find, so it comes last.
        return hasRhythm && times.Step <= period / 3;
    }
}
