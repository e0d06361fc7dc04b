using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>Round places within a window.</summary>
internal static class WindowSteps
{
    /// <summary>
    /// The multiples of a step within an axis of a window. Times are round on the zone's clock; steps of hours or more
    /// stay so when it changes.
    /// </summary>
    public static double[] Within(PointWindow window, int axis, double step, TimeZoneInfo zone)
    {
        double low = window.Region.Minimum[axis];
        double high = window.Region.Maximum[axis];
        if (!window.IsTime)
        {
            return Multiples(0, step, low, high);
        }

        long startOffset = Zones.OffsetAt(zone, window.StartTicks);
        double origin = -((window.StartTicks + startOffset) % (long)step);
        double[] times = Multiples(origin, step, low, high);
        if (step <= TimeSpan.TicksPerHour)
        {
            return times;
        }

        double OnClock(double time) => time + startOffset - Zones.OffsetAt(zone, window.StartTicks + (long)time);
        return [.. times.Select(OnClock).Where(time => time >= low && time <= high)];
    }

    private static double[] Multiples(double origin, double step, double low, double high)
    {
        double first = Math.Ceiling((low - origin) / step - Grid.Snap);
        double last = Math.Floor((high - origin) / step + Grid.Snap);
        return Arithmetic.Tabulate((int)(last - first + 1), i => (origin + (first + i) * step).Clamp(low, high));
    }
}
