using PointVar.Diagnostics;
using PointVar.Patterns.Collecting;

namespace PointVar.Tests;

/// <summary>Windows with gaps, and logs to collect in them. Hours count from <see cref="Make.Monday"/>.</summary>
internal static class Gaps
{
    public const double Hour = TimeSpan.TicksPerHour;

    /// <summary>Intervals and gaps of unequal lengths, so that γ has many kinks.</summary>
    public static PointWindow Uneven { get; } = Window((0, 7), (7.5, 9), (11, 20), (20.25, 31));

    public static PointWindow Window(params (double From, double To)[] hours) =>
        PointWindow.OfTimes(hours.Select(part => Hosts.Hours(part.From, part.To)));

    /// <summary>Nine to five on weekdays, in UTC.</summary>
    public static PointWindow OfficeHours(int weeks)
    {
        IEnumerable<int> weekdays = Enumerable.Range(0, 7 * weeks).Where(day => day % 7 < 5);
        return PointWindow.OfTimes(weekdays.Select(day => Hosts.Hours(24 * day + 9, 24 * day + 17)));
    }

    public static long At(double hours) => Make.Monday + (long)(hours * Hour);

    /// <summary>The hours of Poisson records, in order.</summary>
    public static double[] Records(double perHour, double hours, int seed = 1) =>
        [.. Make.Times(hours / 24, 24 * perHour, _ => 24 * perHour, seed).Events().Select(time => time.X / Hour)];

    public static PointPattern Collect(IEnumerable<double> hours, CollectOptions? options = null)
    {
        var collector = new TimeCollector((options ?? new CollectOptions()) with { Zone = TimeZoneInfo.Utc });
        foreach (double hour in hours)
        {
            collector.Add(At(hour));
        }

        var codes = new WarningLog(_ => { });
        return collector.Build("log", unreadable: 0, codes.Add)[0].WithWarning(codes.All);
    }

    public static PointPattern Collect(IEnumerable<double> hours, PointWindow window) =>
        Collect(hours, new CollectOptions { Window = window });
}
