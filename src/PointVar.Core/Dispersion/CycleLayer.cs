using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>One part of a cycle's shape: an effect for each block of hours on each kind of day.</summary>
/// <param name="KindsOfDay">1 for all days alike, 2 for working days and the weekend, or 7.</param>
/// <param name="Hours">The length of a block.</param>
internal sealed record CycleLayer(int KindsOfDay, int Hours)
{
    public const int HoursPerDay = 24;

    public const int HoursPerWeek = HoursPerDay * DaysPerWeek;
    private const int DaysPerWeek = 7;

    /// <summary>Four effects show a smooth daily cycle in far fewer events than 24 do. Study: Cycles.</summary>
    private const int QuarterOfDay = 6;

    /// <summary>Days count from Monday.</summary>
    private const int Saturday = 5;

    /// <summary>From coarse to fine, so that each is fitted to what those before it leave.</summary>
    public static readonly CycleLayer[] All =
    [
        new(KindsOfDay: 1, Hours: QuarterOfDay),
        new(KindsOfDay: 1, Hours: 1),
        new(KindsOfDay: 2, HoursPerDay),
        new(DaysPerWeek, HoursPerDay),
        new(KindsOfDay: 2, Hours: 1),
        new(DaysPerWeek, Hours: 1),
    ];

    public TimeUnit Cycle => KindsOfDay == 1 ? TimeUnit.Day : TimeUnit.Week;

    public bool IsWithinDay => Hours < HoursPerDay;

    public int Groups => KindsOfDay * HoursPerDay / Hours;

    /// <param name="hour">Hours on the clock since some Monday's midnight.</param>
    public int KindOf(int hour)
    {
        int weekday = hour / HoursPerDay % DaysPerWeek;
        return KindsOfDay switch
        {
            1 => 0,
            2 => weekday < Saturday ? 0 : 1,
            _ => weekday,
        };
    }

    /// <summary>
    /// An hour's effect, from those of the groups. Quarters stand for the sine wave that has their means, since their
    /// steps would leave a sawtooth that passes for noise.
    /// </summary>
    public double EffectAt(int hour, double[] effects)
    {
        if (Hours != QuarterOfDay)
        {
            return effects[GroupOf(hour)];
        }

        const double RadiansPerHour = 2 * Math.PI / HoursPerDay;
        double meanOfPeak = Math.Sin(RadiansPerHour * Hours / 2) / (RadiansPerHour * Hours / 2);
        double wave = 0;
        for (int quarter = 0; quarter < Groups; quarter++)
        {
            wave += effects[quarter] * Math.Cos(RadiansPerHour * (hour % HoursPerDay + 0.5 - (quarter + 0.5) * Hours));
        }

        return 2 * wave / Groups / meanOfPeak;
    }

    public int GroupOf(int hour) => (KindOf(hour) * HoursPerDay + hour % HoursPerDay) / Hours;
}
