using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.Tests;

/// <summary>The logs of hosts that write an event a minute between two hours of <see cref="Make.Monday"/>.</summary>
internal static class Hosts
{
    public static Period Hours(double from, double to) =>
        new(Make.Monday + (long)(from * TimeSpan.TicksPerHour), Make.Monday + (long)(to * TimeSpan.TicksPerHour));

    /// <summary>With those hours as its given window.</summary>
    public static PointPattern Watched(int fromHour, int toHour)
    {
        var options = new CollectOptions
        {
            Start = Make.Monday + fromHour * TimeSpan.TicksPerHour,
            End = Make.Monday + toHour * TimeSpan.TicksPerHour,
        };
        return Collect(options, fromHour, toHour);
    }

    /// <summary>With a window that is inferred from the events.</summary>
    public static PointPattern Inferred(int fromHour, int toHour) => Collect(new CollectOptions(), fromHour, toHour);

    private static PointPattern Collect(CollectOptions options, int fromHour, int toHour)
    {
        var collector = new TimeCollector(options);
        for (int minute = 60 * fromHour; minute < 60 * toHour; minute++)
        {
            collector.Add(Make.Monday + minute * TimeSpan.TicksPerMinute);
        }

        return collector.Build("host", 0, _ => { })[0];
    }
}
